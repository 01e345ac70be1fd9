package org.inkstave.backend.exercises.kinds;

import java.util.List;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Sheet;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.Writing;
import org.inkstave.backend.exercises.answers.Check;
import org.inkstave.backend.exercises.answers.Rubric;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;

/** A clef on an empty stave. */
final class DrawClef extends Kind {
  DrawClef() {
    super("draw-clef", Skill.CLEFS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    return of(composer.clef());
  }

  static Writing of(Clef clef) {
    Tune answer = Tune.unbarred(clef, Key.NONE, List.of());
    Rubric rubric = Rubric.of(Check.CLEF).decidedBy("clef-position", "clef-backwards");
    return Writing.of(Wording.of(clef.id() + "-clef"), answer, rubric)
        .on(Sheet.USUAL.leavingOut(Role.CLEF))
        .wrong(answer.in(clef == Clef.TREBLE ? Clef.BASS : Clef.TREBLE));
  }
}
