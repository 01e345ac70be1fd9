package org.inkstave.backend.exercises.kinds;

import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.Writing;
import org.inkstave.backend.exercises.answers.Check;
import org.inkstave.backend.exercises.answers.Rubric;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Pitch;
import org.inkstave.music.Value;

/** A rest of a given length. */
final class DrawRest extends Kind {
  DrawRest() {
    super("draw-rest", Skill.RESTS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    return of(Event.of(composer.pick(composer.scope().values())), composer);
  }

  static Writing of(Event rest, Composer composer) {
    Tune answer = Tune.of(Clef.TREBLE, rest);
    Value value = rest.value();
    Wording wording =
        Wording.of(
            "rest",
            Words.valueOf(rest),
            Words.text("looks.rest-" + value.base()),
            NoteValue.dot(value));
    return Writing.of(wording, answer, Rubric.of(Check.NOTES))
        .wrong(composer.withWrongValue(answer, 0))
        .wrong(answer.withPitch(0, Pitch.parse("A4")));
  }
}
