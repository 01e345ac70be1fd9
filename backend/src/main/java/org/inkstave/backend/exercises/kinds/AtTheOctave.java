package org.inkstave.backend.exercises.kinds;

import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Time;

/** A melody an octave lower in the bass clef, or an octave higher in the treble. */
final class AtTheOctave extends Kind {
  AtTheOctave() {
    super("at-the-octave", Skill.REWRITING, 3);
  }

  @Override
  protected Question ask(Composer composer) {
    Clef from = composer.clef();
    boolean down = from == Clef.TREBLE;
    Time time = composer.time();
    Tune shown =
        composer.melody(
            from,
            composer.tonality(),
            time,
            composer.rhythm(time, 1, 5),
            down ? -7 : -3,
            down ? 3 : 7);
    Tune answer = shown.in(OtherClef.otherThan(from)).octavesUp(down ? -1 : 1);
    Wording wording = Wording.of(down ? "octave-lower" : "octave-higher", Words.of(shown.pitch(0)));
    return CopyMelody.rewriting(wording, shown, answer, composer)
        .wrong(answer.octavesUp(down ? -1 : 1));
  }
}
