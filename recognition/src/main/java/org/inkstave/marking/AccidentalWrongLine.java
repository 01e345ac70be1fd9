package org.inkstave.marking;

import java.util.Set;
import org.inkstave.shape.SignShape;

/** An accidental's window or bowl is on its head's line or space. */
final class AccidentalWrongLine extends AccidentalRule {
  /** The next step is half a space away. */
  private static final Limit OFFSET =
      Limit.atMost("accidental-wrong-line.offset", 0.55, 0.38, 0.33);

  AccidentalWrongLine() {
    super("accidental-wrong-line", OFFSET);
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("accidental-wrong-side");
  }

  @Override
  void check(SignShape sign, HeadView head, NoteView note, Fault fault) {
    if (fault.breaks(OFFSET, offset(sign, head))) {
      fault
          .major()
          .worded(sign.anchor().y() < head.centre().y() ? "high" : "low")
          .report(edit -> level(edit, sign, head));
    }
  }
}
