package org.inkstave.marking;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.inkstave.assemble.BarlineEntity;
import org.inkstave.assemble.ClefEntity;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.GraceEntity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.LooseEntity;
import org.inkstave.assemble.MarkEntity;
import org.inkstave.assemble.SpanEntity;
import org.inkstave.assemble.TimeEntity;
import org.inkstave.assemble.Timed;
import org.inkstave.marking.internal.words.SymbolNames;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.text.Message;

/** What things are called: as messages, and by the methods named {@code of} in British English. */
public final class Names {
  private static final List<String> PITCH_KEYS =
      List.of("notes.doubleflat", "notes.flat", "notes.step", "notes.sharp", "notes.doublesharp");
  private static final ResourceBundle AMERICAN =
      ResourceBundle.getBundle("org.inkstave.marking.american", Locale.ROOT);
  private static final Pattern BRITISH =
      Pattern.compile(
          AMERICAN.keySet().stream()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .collect(Collectors.joining("|", "\\b(", ")(s?)\\b")),
          Pattern.CASE_INSENSITIVE);

  private Names() {}

  /**
   * The same text with quarter notes for crotchets, measures for bars, and so on.
   *
   * @deprecated put a {@link Message} into words for {@link Message#AMERICAN}
   */
  @Deprecated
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
  public static Message value(Value value) {
    return dotted(value, Message.of(SymbolNames.keyOf(value.base())));
  }

  /** A rest's name, such as {@code quaver rest}. */
  public static Message rest(Value value) {
    return dotted(value, Message.of(SymbolNames.keyOf(value.base()) + "-rest"));
  }

  /** A pitch without its octave, such as {@code F sharp}. */
  public static Message pitch(Pitch pitch) {
    return Message.of(PITCH_KEYS.get(pitch.alter() + 2), pitch.letter());
  }

  /** A pitch without its octave or its sign, such as {@code F} for F sharp. */
  public static Message letter(Pitch pitch) {
    return pitch(new Pitch(pitch.diatonic(), 0));
  }

  /** Where a step lies, such as {@code on the top line}. */
  public static Message place(int step) {
    int reach = Math.abs(step);
    if (reach <= 5) {
      return Message.of("names.place." + step);
    }
    return Message.of(
        "names.place."
            + (reach % 2 == 0 ? "ledger" : "past-ledger")
            + (step > 0 ? "-above" : "-below"),
        reach / 2 - 2);
  }

  /** Such as {@code bass clef}. */
  public static Message clef(Clef clef) {
    return Message.of("names." + clef.id() + "-clef");
  }

  /** Such as {@code 3/4 time signature}. */
  private static Message time(Time time) {
    return Message.of("names.time", time);
  }

  /** What a key signature holds, such as {@code 2 sharps}. */
  public static Message signs(Key key) {
    int fifths = key.fifths();
    return fifths == 0
        ? Message.of("names.signs.none")
        : Message.of(fifths > 0 ? "names.signs.sharps" : "names.signs.flats", Math.abs(fifths));
  }

  /** An entity's name, such as {@code quaver rest} or {@code bass clef}. */
  public static Message entity(Entity entity) {
    if (entity instanceof Timed timed) {
      return timed.event().isRest() ? rest(timed.value()) : value(timed.value());
    } else if (entity instanceof ClefEntity clef) {
      return clef(clef.clef());
    } else if (entity instanceof KeyEntity) {
      return Message.of("names.key");
    } else if (entity instanceof TimeEntity time) {
      return time(time.time());
    } else if (entity instanceof BarlineEntity) {
      return Message.of("names.barline");
    } else if (entity instanceof SpanEntity span) {
      return SymbolNames.ofConstant(span.kind());
    } else if (entity instanceof GraceEntity small) {
      return Message.of(small.grace().slashed() ? "names.acciaccatura" : "names.appoggiatura");
    } else if (entity instanceof MarkEntity mark) {
      return SymbolNames.ofConstant(mark.mark());
    }
    return SymbolNames.of(((LooseEntity) entity).shape().sign());
  }

  /** One of these names with its article: {@code a quaver}, or {@code an eighth note}. */
  public static Message withArticle(Message name) {
    String own = name.key() + ".a";
    return Message.exists(own) ? new Message(own, name.arguments()) : Message.of("names.a", name);
  }

  public static String of(Value value) {
    return value(value).in(Message.BRITISH);
  }

  public static String of(Entity entity) {
    return entity(entity).in(Message.BRITISH);
  }

  public static String of(Key key) {
    return signs(key).in(Message.BRITISH);
  }

  private static Message dotted(Value value, Message name) {
    return value.dots() == 0 ? name : Message.of("names.dots." + value.dots(), name);
  }
}
