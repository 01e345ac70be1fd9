package org.inkstave.backend.exercises.kinds;

import java.util.List;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Scope;
import org.inkstave.backend.exercises.theory.Tonality;
import org.inkstave.backend.exercises.theory.Tune;

/** The key of an engraved key signature, by tapping. */
final class NameKey extends Kind {
  NameKey() {
    super("name-key", Skill.KEYS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Tonality key = composer.tonality();
    List<String> names =
        Scope.of(composer.grade()).keys().stream()
            .filter(other -> other.minor() == key.minor())
            .map(Tonality::name)
            .toList();
    Wording wording = Wording.of(key.minor() ? "name-minor-key" : "name-major-key");
    return Choosing.among(
        names,
        key.name(),
        wording,
        Tune.unbarred(composer.clef(), key.key(), List.of()).score(),
        composer);
  }
}
