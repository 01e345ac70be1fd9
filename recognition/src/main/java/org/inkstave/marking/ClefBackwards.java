package org.inkstave.marking;

import org.inkstave.assemble.ClefEntity;

/** A clef faces the right way. */
final class ClefBackwards extends ClefRule {
  ClefBackwards() {
    super("clef-backwards");
  }

  @Override
  void check(ClefEntity clef, boolean opening, Fault fault) {
    if (clef.shape().mirrored()) {
      fault.major().report(edit -> edit.move(clef.ink(), Inks.scaled(clef.box().centre(), -1, 1)));
    }
  }
}
