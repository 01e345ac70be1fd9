package org.inkstave.marking;

import org.inkstave.shape.SignShape;

/** A rule about one note's accidental at a time. */
abstract class AccidentalRule extends HeadRule {
  AccidentalRule(String code, Limit... limits) {
    super(code, limits);
  }

  @Override
  final void check(HeadView head, NoteView note, Fault fault) {
    SignShape sign = head.tone().accidental();
    if (sign != null) {
      check(sign, head, note, fault.showing(sign::ink).quoting(Names.of(sign.sign())));
    }
  }

  abstract void check(SignShape sign, HeadView head, NoteView note, Fault fault);

  /** How far the sign is from level with its head, or with the head's step if that is nearer. */
  static double offset(SignShape sign, HeadView head) {
    double y = sign.anchor().y();
    return Math.min(Math.abs(y - head.properY()), Math.abs(y - head.centre().y()));
  }

  static void level(Edit edit, SignShape sign, HeadView head) {
    edit.shift(sign.ink(), 0, head.properY() - sign.anchor().y());
  }
}
