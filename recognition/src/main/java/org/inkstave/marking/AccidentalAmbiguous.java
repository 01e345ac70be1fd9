package org.inkstave.marking;

import java.util.Set;
import org.inkstave.shape.SignShape;

/** An accidental does not stand between its head's step and the next. */
final class AccidentalAmbiguous extends AccidentalRule {
  private static final Limit OFFSET = Limit.atMost("accidental-ambiguous.offset", 0.4, 0.27, 0.2);

  AccidentalAmbiguous() {
    super("accidental-ambiguous", OFFSET);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("accidental-wrong-side", "accidental-wrong-line", "head-ambiguous");
  }

  @Override
  void check(SignShape sign, HeadView head, NoteView note, Fault fault) {
    if (fault.breaks(OFFSET, offset(sign, head))) {
      fault.report(edit -> level(edit, sign, head));
    }
  }
}
