package org.inkstave.backend.exercises.kinds;

import java.util.Arrays;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Sheet;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.Writing;
import org.inkstave.backend.exercises.answers.Check;
import org.inkstave.backend.exercises.answers.Freedom;
import org.inkstave.backend.exercises.answers.Rubric;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tonality;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;
import org.inkstave.music.Value;

/** A key's tonic triad in root position, in any octave. */
final class TonicTriad extends Kind {
  TonicTriad() {
    super("tonic-triad", Skill.TRIADS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Tonality key = composer.tonality();
    Clef clef = composer.clef();
    int root = key.tonicFor(clef, 4);
    Key printed = composer.variant("signed", "unsigned").equals("signed") ? key.key() : Key.NONE;
    Tune answer = chord(key, clef, root, root + 2, root + 4).in(printed);
    Rubric rubric =
        Rubric.of(Check.NOTES, Check.STACKED)
            .allowing(Freedom.ANY_OCTAVE, Freedom.ANY_VALUE, Freedom.ANY_STACKING);
    Writing writing =
        Writing.of(Wording.of("triad", key.name(), Scale.lettersOf(answer)), answer, rubric)
            .on(Sheet.USUAL.withColumn(8))
            .wrong(chord(key, clef, root, root + 2, root + 5).in(printed))
            .wrong(chord(key, clef, root + 1, root + 3, root + 5).in(printed))
            .wrong(chord(key, clef, root, root + 4).in(printed));
    return answer.otherOctave().isWithin(8) ? writing.alsoRight(answer.otherOctave()) : writing;
  }

  private static Tune chord(Tonality key, Clef clef, int... notes) {
    return Tune.of(
        clef,
        Event.of(Value.of(1), Arrays.stream(notes).mapToObj(key::pitchAt).toArray(Pitch[]::new)));
  }
}
