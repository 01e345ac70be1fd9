package org.inkstave.backend.exercises.kinds;

import java.util.List;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.Writing;
import org.inkstave.backend.exercises.answers.Check;
import org.inkstave.backend.exercises.answers.Freedom;
import org.inkstave.backend.exercises.answers.Rubric;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;

/** The very first exercise: a round head on any line, or in any space. */
final class LineOrSpace extends Kind {
  LineOrSpace() {
    super("line-or-space", Skill.STAVE, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    String place = composer.variant("line", "space");
    List<Integer> steps = place.equals("line") ? List.of(-4, -2, 0, 2, 4) : List.of(-3, -1, 1, 3);
    Tune answer = noteAt(composer.pick(steps));
    return Writing.of(
            Wording.of(place),
            answer,
            Rubric.of(Check.NOTES).allowing(Freedom.ANY_LINE_OR_SPACE, Freedom.ANY_VALUE))
        .alsoRight(noteAt(composer.pick(steps)))
        .wrong(composer.withWrongStep(answer, 0));
  }

  private static Tune noteAt(int step) {
    return Tune.semibreves(Clef.TREBLE, Key.NONE, List.of(Clef.TREBLE.pitchAt(step, 0)));
  }
}
