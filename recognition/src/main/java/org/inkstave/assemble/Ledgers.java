package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Sign;

/** Gives ledger lines to their notes, and reads a head's step from them as a musician does. */
public final class Ledgers {
  /** A line nearer than this to the stave is one of the stave's own, gone over. */
  private static final double CLEAR_OF_STAVE = 0.35;

  /** Lines closer together than this are one ledger line. */
  private static final double ONE_LINE = 0.3;

  /** Counting is trusted until it parts from the head's real height by this many steps. */
  private static final double MOST_DRIFT = 1.5;

  private static final double WIDEST = 4.5;

  /**
   * One ledger line, which may be drawn in pieces.
   *
   * @param out how far it lies beyond the stave's outer line, in spaces
   */
  public record Rung(double out, Ink ink) {}

  private Ledgers() {}

  /** How far a height lies above (side 1) or below (side -1) the stave; negative short of that. */
  public static double out(double y, int side) {
    return side > 0 ? -y : y - 4;
  }

  /** The ledger lines on one side of the stave, from the stave outwards. */
  public static List<Rung> rungs(List<Ink> ledgers, int side) {
    List<Rung> pieces = new ArrayList<>();
    for (Ink ledger : ledgers) {
      Slope slope = Slope.of(ledger);
      pieces.add(new Rung(out((slope.left().y() + slope.right().y()) / 2, side), ledger));
    }
    pieces.removeIf(piece -> piece.out < CLEAR_OF_STAVE);
    pieces.sort(Comparator.comparingDouble(Rung::out));
    List<Rung> rungs = new ArrayList<>();
    for (Rung piece : pieces) {
      int last = rungs.size() - 1;
      if (last >= 0 && piece.out - rungs.get(last).out < ONE_LINE) {
        Rung begun = rungs.get(last);
        rungs.set(last, new Rung((begun.out + piece.out) / 2, begun.ink.plus(piece.ink)));
      } else {
        rungs.add(piece);
      }
    }
    return rungs;
  }

  static void attach(StaveDraft stave) {
    for (SignDraft line : stave.free(Sign.LINE)) {
      if (line.box.width() < WIDEST && line.box.height() < 0.3 + 0.35 * line.box.width()) {
        EventDraft note = Row.cheapest(stave.events.near(line.x(), 3), near -> cost(line, near));
        if (note != null) {
          note.ledgers.add(line.take().ink());
        }
      }
    }
    for (EventDraft note : stave.events.all()) {
      if (!note.ledgers.isEmpty()) {
        note.heads.forEach(head -> count(head, note.ledgers));
      }
    }
  }

  private static double cost(SignDraft line, EventDraft note) {
    double y = line.box.centre().y();
    int side = y < 2 ? 1 : -1;
    if (note.isRest() || line.box.gapX(note.body) > 0.1) {
      return Double.POSITIVE_INFINITY;
    }
    double head = out(note.heads.get(side > 0 ? note.heads.size() - 1 : 0).head.centre().y(), side);
    // On a beamed note, a short line at the stave's edge is a partial beam.
    double nearest = note.group.isEmpty() ? -0.2 : CLEAR_OF_STAVE;
    boolean between = out(y, side) > nearest && out(y, side) < head + 1.3 && head > -0.3;
    return between ? Math.abs(line.x() - note.x()) : Double.POSITIVE_INFINITY;
  }

  private static void count(HeadDraft head, List<Ink> ledgers) {
    int side = head.place > 0 ? 1 : -1;
    double out = out(head.head.centre().y(), side);
    List<Rung> rungs = rungs(ledgers, side);
    int crossed = 0;
    while (crossed < rungs.size() && rungs.get(crossed).out < out + 0.3) {
      crossed++;
    }
    if (crossed > 0) {
      double past = out - rungs.get(crossed - 1).out;
      double counted = side * (4 + 2 * crossed + 2 * Math.max(-0.24, past));
      if (past < 0.74 && Math.abs(counted - head.place) < MOST_DRIFT) {
        head.place = counted;
      }
    }
  }
}
