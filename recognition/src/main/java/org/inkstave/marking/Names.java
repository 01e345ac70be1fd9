package org.inkstave.marking;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.inkstave.assemble.Accidentals;
import org.inkstave.assemble.BarlineEntity;
import org.inkstave.assemble.ClefEntity;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.LooseEntity;
import org.inkstave.assemble.MarkEntity;
import org.inkstave.assemble.SpanEntity;
import org.inkstave.assemble.TimeEntity;
import org.inkstave.assemble.Timed;
import org.inkstave.music.Clef;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.shape.Sign;

/** What things are called: British names, which {@link #american} translates. */
public final class Names {
  private static final ResourceBundle AMERICAN =
      ResourceBundle.getBundle("org.inkstave.marking.american", Locale.ROOT);
  private static final Pattern BRITISH =
      Pattern.compile(
          AMERICAN.keySet().stream()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .collect(Collectors.joining("|", "\\b(", ")(s?)\\b")),
          Pattern.CASE_INSENSITIVE);

  private static final Map<String, String> FRACTIONS =
      Map.of("0", "", "1/2", "½", "1/4", "¼", "3/4", "¾");

  private Names() {}

  /** The same text with quarter notes for crotchets, measures for bars, and so on. */
  public static String american(String text) {
    return BRITISH
        .matcher(text)
        .replaceAll(
            found -> {
              String word = AMERICAN.getString(found.group(1).toLowerCase(Locale.ROOT));
              if (Character.isUpperCase(found.group(1).charAt(0))) {
                word = Character.toUpperCase(word.charAt(0)) + word.substring(1);
              }
              return Matcher.quoteReplacement(word + found.group(2));
            });
  }

  /** A value's name, such as {@code dotted crotchet}. */
  public static String of(Value value) {
    String name = Phrases.text("name.value." + value.base());
    return value.dots() == 0 ? name : Phrases.text("name.dots." + value.dots(), name);
  }

  /** An entity's name, such as {@code quaver rest} or {@code bass clef}. */
  public static String of(Entity entity) {
    if (entity instanceof Timed timed) {
      String value = of(timed.value());
      return timed.event().isRest() ? Phrases.text("name.rest", value) : value;
    } else if (entity instanceof ClefEntity clef) {
      return Phrases.text("name.clef", clef.clef().id());
    } else if (entity instanceof KeyEntity) {
      return Phrases.text("name.key");
    } else if (entity instanceof TimeEntity time) {
      return Phrases.text("name.time", time.time());
    } else if (entity instanceof BarlineEntity) {
      return Phrases.text("name.barline");
    } else if (entity instanceof SpanEntity span) {
      return words(span.kind());
    } else if (entity instanceof MarkEntity mark) {
      return words(mark.mark());
    }
    return of(((LooseEntity) entity).shape().sign());
  }

  /** A key signature's name, such as {@code 2 sharps}. */
  public static String of(Key key) {
    int count = Math.abs(key.fifths());
    String sign = key.fifths() > 0 ? "sharp" : "flat";
    return Phrases.text("name.signs." + Math.min(2, count), count, sign);
  }

  /** The letters of a key's signs, in order. */
  static String lettersOf(Key key) {
    return key.steps(Clef.TREBLE).stream()
        .map(step -> String.valueOf(Clef.TREBLE.pitchAt(step, 0).letter()))
        .collect(Collectors.joining(", "));
  }

  /** A length in the units of a time signature's lower figure, such as {@code 3½ crotchets}. */
  static String beats(Fraction length, Time time) {
    Fraction count = length.times(Fraction.of(time.unit(), 1));
    long whole = count.numerator() / count.denominator();
    Fraction part = count.minus(Fraction.of(whole, 1));
    String fraction = FRACTIONS.getOrDefault(part.toString(), " " + part);
    String number = ((whole == 0 ? "" : Long.toString(whole)) + fraction).strip();
    String key = count.toDouble() > 1 ? "name.beats" : "name.beat";
    return Phrases.text(key, number, of(Value.of(time.unit())));
  }

  /** The name for a rival reading's label; none for one that is no symbol. */
  static List<String> ofLabel(String label) {
    String words = label.toLowerCase(Locale.ROOT).replaceAll("[-_]", " ");
    String key = "name.label." + words.replace(' ', '-');
    String name = Phrases.has(key) ? Phrases.text(key) : words;
    if (words.matches("time \\d+ \\d+")) {
      name = Phrases.text("name.time", words.substring("time ".length()).replace(' ', '/'));
    }
    return name.isEmpty() ? List.of() : List.of(name);
  }

  static String of(Sign sign) {
    return Accidentals.isOne(sign) || sign == Sign.DOT ? words(sign) : Phrases.text("name.unknown");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
