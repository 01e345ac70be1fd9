package org.inkstave.backend.exercises.kinds;

import java.util.stream.Collectors;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.Writing;
import org.inkstave.backend.exercises.answers.Check;
import org.inkstave.backend.exercises.answers.Freedom;
import org.inkstave.backend.exercises.answers.Rubric;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tonality;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;

/** One octave of a scale, up or down, with a key signature or with accidentals. */
final class Scale extends Kind {
  Scale() {
    super("scale", Skill.SCALES, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Tonality key = composer.tonality();
    Clef clef = composer.clef();
    boolean melodic =
        key.minor()
            && composer.grade() >= 3
            && composer.variant("harmonic", "melodic").equals("melodic");
    String direction = composer.variant("up", "down");
    Key printed = composer.variant("signed", "unsigned").equals("signed") ? key.key() : Key.NONE;
    Tune answer =
        Tune.semibreves(
            clef, printed, key.scale(key.tonicFor(clef, 7), direction.equals("up"), melodic));
    Wording wording = Wording.of("scale-" + direction, nameOf(key, melodic), lettersOf(answer));
    Writing writing =
        Writing.of(
                wording,
                answer,
                Rubric.of(Check.NOTES).allowing(Freedom.ANY_OCTAVE, Freedom.ANY_VALUE))
            .wrong(answer.replacing(composer.anyOf(answer)))
            .wrong(composer.withWrongAccidental(answer, composer.anyOf(answer)));
    return answer.otherOctave().isWithin(10) ? writing.alsoRight(answer.otherOctave()) : writing;
  }

  static String nameOf(Tonality key, boolean melodic) {
    return key.minor()
        ? Words.text(melodic ? "scale.melodic" : "scale.harmonic", Words.of(key.tonic()))
        : key.name();
  }

  static String lettersOf(Tune tune) {
    return tune.events().stream()
        .flatMap(event -> event.notes().stream())
        .map(note -> Words.of(note.pitch()))
        .collect(Collectors.joining(", "));
  }
}
