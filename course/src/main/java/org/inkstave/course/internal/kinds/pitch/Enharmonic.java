package org.inkstave.course.internal.kinds.pitch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.reasons.NoteReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;

/** Another spelling of a given note's sound. */
final class Enharmonic extends Generator {
  Enharmonic() {
    super("pitch", "enharmonic", Skill.ACCIDENTALS, 4);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Clef clef = improviser.clef();
    int size =
        improviser.variant(Variant.BLACK, Variant.BLACK, Variant.DOUBLE) == Variant.DOUBLE ? 2 : 1;
    Pitch given =
        improviser.until(
            () -> new Pitch(improviser.pitch(clef).diatonic(), improviser.toss() ? size : -size),
            pitch -> improviser.scope().steps(clef).contains(clef.stepOf(simplestOther(pitch))));
    Pitch other = simplestOther(given);
    Passage answer = Passage.semibreves(clef, Key.NONE, List.of(given, other));
    return SecondNote.ask(wording("enharmonic"), answer)
        .accepting(given.enharmonics().stream().map(each -> answer.withPitch(1, each)).toList())
        .explained(
            why(
                "altered",
                Terms.of(given),
                size,
                given.alter() > 0 ? "up" : "down",
                Names.letter(given)),
            why("same-key", Terms.each(given.enharmonics())),
            NoteReasons.drawing(clef, Key.NONE, other))
        .wrong(answer.withPitch(1, given))
        .wrong(improviser.withWrongAccidental(answer, 1));
  }

  private static Pitch simplestOther(Pitch pitch) {
    return Collections.min(
        pitch.enharmonics(), Comparator.comparingInt(other -> Math.abs(other.alter())));
  }
}
