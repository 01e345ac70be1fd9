package org.inkstave.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Something to say, not yet in any language.
 *
 * @param key names an ICU pattern. Its first word names the bundle: {@code marking.praise} is
 *     {@code praise} in {@code org/inkstave/messages/marking.properties}
 * @param arguments numbers, messages, lists that are read as "a, b and c", and text that is the
 *     same in every language
 */
public record Message(String key, List<Object> arguments) {
  /** The language that the bundles are written in. */
  public static final Locale BRITISH = Locale.UK;

  /** Quarter notes and measures. */
  public static final Locale AMERICAN = Locale.US;

  /** Says nothing. */
  public static final Message EMPTY = verbatim("");

  static final String CAPITALISED = "text.capitalised";

  public Message {
    arguments = arguments.stream().map(Message::storable).toList();
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, Arrays.asList(arguments));
  }

  /** Words that are never translated: a user's own, or a sentence that was stored finished. */
  public static Message verbatim(String text) {
    return of("text.verbatim", text);
  }

  /** The items with commas between them, and no "and". */
  public static Message series(List<Message> items) {
    return items.stream().reduce((a, b) -> of("text.series", a, b)).orElse(EMPTY);
  }

  /** Whether there is a pattern with this key. */
  public static boolean exists(String key) {
    return Bundles.has(key, Locale.ROOT);
  }

  /** This sentence, and then another. */
  public Message then(Message next) {
    return equals(EMPTY) ? next : next.equals(EMPTY) ? this : of("text.then", this, next);
  }

  /** The same, starting with a capital. */
  public Message capitalised() {
    return of(CAPITALISED, this);
  }

  /** In words. A pattern that the locale lacks is taken from British English. */
  public String in(Locale locale) {
    return Bundles.format(this, locale);
  }

  /** In British English, for logs and the command line. */
  @Override
  public String toString() {
    return in(BRITISH);
  }

  /** Keeps what JSON can hold, and takes back a nested message that JSON has made a map. */
  private static Object storable(Object argument) {
    if (argument instanceof List<?> items) {
      return items.stream().map(Message::storable).toList();
    }
    if (argument instanceof Map<?, ?> map && map.get("key") instanceof String key) {
      return new Message(
          key, map.get("arguments") instanceof List<?> items ? List.copyOf(items) : List.of());
    }
    return argument instanceof Message || argument instanceof Number
        ? argument
        : argument.toString();
  }
}
