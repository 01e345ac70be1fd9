package org.inkstave.marking.internal.words;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.inkstave.assemble.Accidentals;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.shape.Sign;
import org.inkstave.text.Message;

/** Finds the names that the marker's sentences quote. A name's key is its symbol's label. */
public final class SymbolNames {
  private static final List<String> VALUES =
      List.of(
          "semibreve",
          "minim",
          "crotchet",
          "quaver",
          "semiquaver",
          "demisemiquaver",
          "hemidemisemiquaver");
  private static final Map<String, String> FRACTIONS =
      Map.of("0", "", "1/2", "½", "1/4", "¼", "3/4", "¾");
  private static final Set<String> NO_SYMBOL = Set.of("", "unknown", "scribble", "fragment");

  /** Labels that say how a symbol looks, and what it most often is. */
  private static final Map<String, String> MEANINGS =
      Map.of("block-rest", "minim-rest", "arc", "slur", "three", "figure-3");

  private SymbolNames() {}

  /** The key of an undotted value's name. */
  public static String keyOf(int base) {
    return "names."
        + (base == Value.BREVE ? "breve" : VALUES.get(Integer.numberOfTrailingZeros(base)));
  }

  /** The name of a mark or a span. */
  public static Message ofConstant(Enum<?> constant) {
    return Message.of("names." + constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** The name of a sign that belongs to a note; any other is unread ink. */
  public static Message of(Sign sign) {
    return Accidentals.isOne(sign) || sign == Sign.DOT
        ? ofConstant(sign)
        : Message.of("names.unread");
  }

  /** The name for a rival reading's label; none for one that is no symbol. */
  public static Optional<Message> ofLabel(String label) {
    String written = label.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    String id = MEANINGS.getOrDefault(written, written);
    if (NO_SYMBOL.contains(id)) {
      return Optional.empty();
    }
    String figures = id.substring(id.indexOf('-') + 1).replace('-', '/');
    if (id.matches("time-\\d+-\\d+")) {
      return Optional.of(Message.of("names.time", figures));
    }
    if (id.matches("figure-\\d")) {
      return Optional.of(Message.of("names.figure", figures));
    }
    String key = "names." + id;
    return Optional.of(
        Message.exists(key) ? Message.of(key) : Message.verbatim(id.replace('-', ' ')));
  }

  /** Sharps or flats, whichever a key has. */
  public static Message signsOf(Key key) {
    return Message.of(key.fifths() > 0 ? "names.sharps" : "names.flats");
  }

  /** The letters of a key's signs, in order. */
  public static Message lettersOf(Key key) {
    return Message.series(
        key.steps(Clef.TREBLE).stream()
            .map(step -> Names.letter(Clef.TREBLE.pitchAt(step, 0)))
            .toList());
  }

  /** A length in the units of a time signature's lower figure, such as {@code 3½ crotchets}. */
  public static Message beats(Fraction length, Time time) {
    Fraction count = length.times(Fraction.of(time.unit(), 1));
    long whole = count.floor();
    Fraction part = count.minus(Fraction.of(whole, 1));
    String fraction = FRACTIONS.getOrDefault(part.toString(), " " + part);
    String number = ((whole == 0 ? "" : Long.toString(whole)) + fraction).strip();
    return Message.of(keyOf(time.unit()) + ".counted", number, (int) Math.ceil(count.toDouble()));
  }
}
