package org.inkstave.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkstave.assemble.Ledgers;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;

/**
 * A note's ledger lines on one side of the stave.
 *
 * @param side 1 above the stave, -1 below it
 * @param head the outermost head on that side
 */
record Ladder(int side, HeadView head, List<Ledgers.Rung> rungs) {
  /** A head must be this far onto a step, in steps, before that step's line is called for. */
  private static final double DOUBT = 0.3;

  /** The sides on which a note has or needs ledger lines. */
  static List<Ladder> of(NoteView note) {
    List<Ladder> ladders = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      HeadView head = note.rootHead(side < 0);
      Ladder ladder = new Ladder(side, head, Ledgers.rungs(note.entity().shape().ledgers(), side));
      if (!ladder.rungs.isEmpty() || ladder.needed() > 0) {
        ladders.add(ladder);
      }
    }
    return ladders;
  }

  int needed() {
    return Math.max(0, (side * head.tone().step() - 4) / 2);
  }

  boolean isShort() {
    return rungs.size() < needed() && side * head.tone().place() > 6 + 2 * rungs.size() - DOUBT;
  }

  /** The height of the stave's own line carried on so many lines out. */
  double yOf(int line) {
    return side > 0 ? -line : 4 + line;
  }

  /** Moves the lines that there are to where they should be, and adds or erases the rest. */
  void rebuild(Edit edit, NoteView note) {
    List<Ledgers.Rung> spare = new ArrayList<>(rungs);
    Box box = note.body();
    for (int line = 1; line <= needed(); line++) {
      int wanted = line;
      boolean mustUse = spare.size() > needed() - line;
      Optional<Ledgers.Rung> rung =
          spare.stream().findFirst().filter(next -> mustUse || next.out() < wanted + 0.5);
      if (rung.isPresent()) {
        edit.shift(spare.remove(0).ink(), 0, side * (rung.get().out() - line));
      } else {
        double y = yOf(line);
        edit.draw(
            Sign.LINE, Inks.line(new Vec(box.left() - 0.35, y), new Vec(box.right() + 0.35, y)));
      }
    }
    spare.forEach(rung -> edit.erase(rung.ink()));
    double down = Vec.yOfStep(head.tone().step()) - head.centre().y();
    if (Math.abs(down) > 0.1) {
      Reshaping.slideHead(edit, head, note, down);
    }
  }

  Ink ink() {
    return Inks.join(rungs.stream().map(Ledgers.Rung::ink).toList());
  }
}
