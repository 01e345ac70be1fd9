package org.inkstave.backend.exercises.kinds;

import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tonality;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Pitch;

/** The degree of the scale that an engraved note is, by tapping. */
final class NameDegree extends Kind {
  NameDegree() {
    super("name-degree", Skill.SCALES, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Tonality key = composer.tonality();
    Clef clef = composer.clef();
    int degree = composer.between(1, 7);
    Pitch pitch = key.harmonicAt(key.tonicFor(clef, 6) + degree - 1);
    return Choosing.among(
        IntStream.rangeClosed(1, 7).mapToObj(Words::ordinal).toList(),
        Words.ordinal(degree),
        Wording.of("name-degree", key.name(), Words.of(key.tonic())),
        Tune.semibreves(clef, key.key(), List.of(pitch)).score(),
        composer);
  }
}
