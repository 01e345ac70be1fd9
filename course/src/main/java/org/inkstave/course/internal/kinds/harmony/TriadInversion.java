package org.inkstave.course.internal.kinds.harmony;

import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.questions.Triads;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Tonality;

/** A tonic triad in first inversion, and from grade 3 in second. */
final class TriadInversion extends Generator {
  TriadInversion() {
    super("harmony", "triad-inversion", Skill.TRIADS, 2);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Tonality key = improviser.tonality();
    KeyChord chord =
        new KeyChord(
            key,
            1,
            improviser.grade() < 3
                ? 1
                : ChordPicker.inversion(improviser.variant(Variant.FIRST, Variant.SECOND)));
    Wording wording =
        wording(
            "inversion",
            Terms.of(key),
            ChordPicker.positionOf(chord),
            Terms.each(chord.notes()),
            Terms.ordinal(1 + 2 * chord.inversion()));
    return Triads.ask(wording, chord, improviser.clef(), improviser.signatureOf(key));
  }
}
