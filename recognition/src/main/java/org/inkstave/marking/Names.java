package org.inkstave.marking;

import java.util.Comparator;
import java.util.Locale;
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

  static String of(Sign sign) {
    return Accidentals.isOne(sign) || sign == Sign.DOT ? words(sign) : Phrases.text("name.unknown");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
