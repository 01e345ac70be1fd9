package org.inkstave.marking;

import java.util.Set;
import org.inkstave.shape.Box;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;

/** An up stem leaves its head on the right, and a down stem on the left. */
final class StemWrongSide extends StemRule {
  private static final Limit OFFSET = Limit.atMost("stem-wrong-side.offset", 0.3, 0.2, 0.05);

  /** Heads this far out of line stand on both sides of their stem, as in a second. */
  private static final double DISPLACED = 0.5;

  StemWrongSide() {
    super("stem-wrong-side", OFFSET);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("stem-wrong-direction");
  }

  @Override
  void check(Stem stem, NoteView note, Fault fault) {
    boolean up = stem.isUp();
    Box centres = Box.around(note.heads().stream().map(HeadView::centre).toList());
    double offset = (up ? 1 : -1) * (centres.centre().x() - stem.root().x());
    fault.showing(note::headsAndStem);
    if (centres.width() < DISPLACED && fault.breaks(OFFSET, offset)) {
      Vec root = Reshaping.rootFor(note, up);
      Vec tip = stem.tip().plus(new Vec(root.x() - stem.root().x(), 0));
      fault
          .major()
          .worded(up ? "up" : "down")
          .report(edit -> Reshaping.moveStem(edit, note, root, tip, 1));
    }
  }
}
