package org.inkstave.marking;

import java.util.Set;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;

/** A stem touches its head. */
final class StemDetached extends StemRule {
  private static final Limit GAP = Limit.atMost("stem-detached.gap", 0.5, 0.3, 0.2);
  private static final Limit GROSS = GAP.major(1.8, 1.3, 0.7);

  StemDetached() {
    super("stem-detached", GAP, GROSS);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("stem-wrong-direction", "stem-wrong-side", "head-too-small", "head-broken");
  }

  @Override
  void check(Stem stem, NoteView note, Fault fault) {
    double gap = Double.POSITIVE_INFINITY;
    for (HeadView head : note.heads()) {
      boolean inside = head.filled() && head.box().grownBy(-0.15).contains(stem.root());
      gap = Math.min(gap, inside ? 0 : Inks.distance(stem.ink(), head.ink()));
    }
    if (fault.showing(note::headsAndStem).breaks(GAP, GROSS, gap)) {
      Vec root = Reshaping.rootFor(note, stem.isUp());
      Vec tip = stem.tip().plus(new Vec(root.x() - stem.root().x(), 0));
      fault.report(edit -> Reshaping.moveStem(edit, note, root, tip, 1));
    }
  }
}
