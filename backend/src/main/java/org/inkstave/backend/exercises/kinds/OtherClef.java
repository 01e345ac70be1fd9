package org.inkstave.backend.exercises.kinds;

import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;

/** A melody round middle C, at the same pitch in the other clef. */
final class OtherClef extends Kind {
  OtherClef() {
    super("other-clef", Skill.REWRITING, 2);
  }

  @Override
  protected Question ask(Composer composer) {
    Clef from = composer.clef();
    Clef to = otherThan(from);
    Time time = composer.time();
    int middleC = from.stepOf(Pitch.parse("C4"));
    Tune shown =
        composer.melody(
            from, composer.tonality(), time, composer.rhythm(time, 1, 5), middleC - 3, middleC + 3);
    Wording wording = Wording.of("other-clef", Words.of(to), Words.of(shown.pitch(0)));
    return CopyMelody.rewriting(wording, shown, shown.in(to), composer)
        .wrong(shown.in(to).otherOctave());
  }

  static Clef otherThan(Clef clef) {
    return clef == Clef.TREBLE ? Clef.BASS : Clef.TREBLE;
  }
}
