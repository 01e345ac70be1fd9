package org.inkstave.marking;

import java.util.Set;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;

/** A stem is upright. */
final class StemSlanted extends StemRule {
  private static final Limit LEAN = Limit.atMost("stem-slanted.lean", 18, 12, 8);
  private static final Limit GROSS = LEAN.major(35, 25, 18);

  StemSlanted() {
    super("stem-slanted", LEAN, GROSS);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("stem-crooked");
  }

  @Override
  void check(Stem stem, NoteView note, Fault fault) {
    if (fault.breaks(LEAN, GROSS, note.stemFit().degreesFromUpright())) {
      Vec tip = new Vec(stem.root().x(), stem.tip().y());
      fault.report(edit -> Reshaping.moveStem(edit, note, stem.root(), tip, 0.3));
    }
  }
}
