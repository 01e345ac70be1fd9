package org.inkstave.ink;

import java.util.List;
import java.util.Set;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Mark;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.jspecify.annotations.Nullable;

/**
 * Notation that was entered by tapping or by keyboard, and so needs no reading. It holds symbols
 * and not pitches, since a wrong stem, beam or key signature must be as easy to enter as a right
 * one. Both lists run from stave to stave, and along each from left to right.
 *
 * @param given what the drawing's strokes showed already
 * @param items the music as it now stands: the given items, perhaps added to, and the new ones
 * @param millis how long it took
 */
public record Entry(List<Item> given, List<Item> items, double millis) {
  public Entry {
    given = List.copyOf(given);
    items = List.copyOf(items);
  }

  /** The position of a stave, and a symbol's middle in spaces from that stave's left end. */
  public record Spot(int stave, double x) {}

  /** One symbol, with all that belongs to it. */
  public sealed interface Item permits EventItem, ClefItem, KeySignItem, TimeItem, BarlineItem {
    Spot spot();
  }

  /** A head's step above the middle line, and the alteration that is written before it. */
  public record Notehead(int step, @Nullable Integer accidental) {}

  /** Which way a stem points. */
  public enum StemWay {
    /** As the rules of notation have it. */
    USUAL,
    UP,
    DOWN,
    NONE
  }

  /**
   * A note or a chord, or with no heads a rest.
   *
   * @param heads from low to high
   * @param beamed whether a beam joins it to the next note
   * @param tied whether a tie does
   * @param tuplet the figure of the tuplet that starts here, or 0
   */
  public record EventItem(
      Spot spot,
      Value value,
      List<Notehead> heads,
      StemWay stem,
      boolean beamed,
      boolean tied,
      Set<Mark> marks,
      int tuplet,
      boolean endsTuplet)
      implements Item {
    /** The marks that can be entered. */
    public static final Set<Mark> MARKS =
        Set.of(
            Mark.STACCATO,
            Mark.ACCENT,
            Mark.TENUTO,
            Mark.PAUSE,
            Mark.SLUR_START,
            Mark.SLUR_END,
            Mark.CRESCENDO_START,
            Mark.DIMINUENDO_START,
            Mark.HAIRPIN_END,
            Mark.PP,
            Mark.P,
            Mark.MP,
            Mark.MF,
            Mark.F,
            Mark.FF,
            Mark.TRILL,
            Mark.TURN,
            Mark.MORDENT,
            Mark.LOWER_MORDENT);

    public EventItem {
      heads = List.copyOf(heads);
      marks = Set.copyOf(marks);
    }
  }

  /** A clef, on its own line. */
  public record ClefItem(Spot spot, Clef clef) implements Item {}

  /** One sharp, flat or natural of a key signature. */
  public record KeySignItem(Spot spot, int step, int accidental) implements Item {}

  /** A time signature. */
  public record TimeItem(Spot spot, Time time) implements Item {}

  /** A barline of any style. */
  public record BarlineItem(Spot spot, Barline barline) implements Item {}
}
