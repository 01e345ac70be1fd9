package org.inkstave.shape;

import java.util.Arrays;
import java.util.Optional;

/** What a {@link SignShape} looks like. Its place among other shapes gives its meaning. */
public enum Sign {
  TREBLE_CLEF,
  /** With its dots, where it has any. */
  BASS_CLEF,
  /** Alto or tenor, by its anchor. */
  C_CLEF,
  DOUBLE_FLAT,
  FLAT,
  NATURAL,
  SHARP,
  DOUBLE_SHARP,
  /** The block that is a semibreve rest when it hangs and a minim rest when it sits. */
  BLOCK_REST,
  CROTCHET_REST,
  QUAVER_REST,
  SEMIQUAVER_REST,
  DEMISEMIQUAVER_REST,
  HEMIDEMISEMIQUAVER_REST,
  /** After a note, a staccato, or one of a repeat's pair. */
  DOT,
  /** One upright line: a double barline is two of them. */
  BARLINE,
  /** One straight line across: a beam or a piece of one, a ledger line, a triplet's bracket. */
  LINE,
  /** A tie or a slur. */
  ARC,
  /** A lone figure 3, as over a triplet. */
  THREE,
  ACCENT,
  PAUSE,
  CRESCENDO,
  DIMINUENDO,
  LETTER_P,
  LETTER_M,
  LETTER_F,
  UNKNOWN,
  /** The uprights on either side of a breve's head, which is a note of its own. */
  BREVE_BARS,
  BREVE_REST,
  /** The stroke through an acciaccatura's stem. */
  SLASH,
  /** A second voice's stem, on a head that it shares. */
  SECOND_STEM,
  TENUTO,
  TRILL,
  TURN,
  MORDENT,
  /** A mordent with a line through it. */
  LOWER_MORDENT,
  /** This and the five after it are tuplets' figures, as {@link #THREE} is. */
  TWO,
  FOUR,
  FIVE,
  SIX,
  SEVEN,
  NINE,
  /** A tick, an arrow, a bracket or a picture, which is passed over. */
  DOODLE,
  /** A crossing-out with all that it covers, which is passed over. */
  CROSSED_OUT;

  /** The number that a tuplet's figure shows, or 0 for any other sign. */
  public int figure() {
    return switch (this) {
      case TWO -> 2;
      case THREE -> 3;
      case FOUR -> 4;
      case FIVE -> 5;
      case SIX -> 6;
      case SEVEN -> 7;
      case NINE -> 9;
      default -> 0;
    };
  }

  /** The tuplet's figure that shows this number, if there is one. */
  public static Optional<Sign> ofFigure(long number) {
    return Arrays.stream(values())
        .filter(sign -> number > 0 && sign.figure() == number)
        .findFirst();
  }
}
