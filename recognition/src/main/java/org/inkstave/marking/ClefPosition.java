package org.inkstave.marking;

import java.util.Set;
import org.inkstave.assemble.ClefEntity;

/** A clef stands on the line that it names. */
final class ClefPosition extends ClefRule {
  private static final Limit OFFSET = Limit.atMost("clef-position.offset", 0.9, 0.65, 0.45);
  private static final Limit GROSS = OFFSET.major(1.8, 1.3, 0.9);

  ClefPosition() {
    super("clef-position", OFFSET, GROSS);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("clef-size", "clef-backwards");
  }

  @Override
  void check(ClefEntity clef, boolean opening, Fault fault) {
    double down = lineOf(clef.clef()) - clef.shape().anchor().y();
    if (fault.breaks(OFFSET, GROSS, Math.abs(down))) {
      fault.worded(clef.clef().id()).report(edit -> edit.shift(clef.ink(), 0, down));
    }
  }
}
