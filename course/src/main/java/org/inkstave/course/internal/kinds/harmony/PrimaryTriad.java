package org.inkstave.course.internal.kinds.harmony;

import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.questions.Triads;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.music.KeyChord;

/** The tonic, subdominant or dominant triad; in grade 5 the supertonic too, and in any position. */
final class PrimaryTriad extends Generator {
  PrimaryTriad() {
    super("harmony", "primary-triad", Skill.HARMONY, 4);
  }

  @Override
  protected Question ask(Improviser improviser) {
    KeyChord chord = ChordPicker.any(improviser);
    Wording wording =
        wording(
            "triad",
            Terms.degree(chord.degree()),
            Terms.of(chord.key()),
            ChordPicker.positionOf(chord),
            Terms.ordinal(chord.degree()));
    return Triads.ask(wording, chord, improviser.clef(), improviser.signatureOf(chord.key()));
  }
}
