package org.inkstave.backend.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;

/** The name of an engraved note, by tapping. */
final class NameNote extends Kind {
  NameNote() {
    super("name-note", Skill.PITCH, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Clef clef = composer.clef();
    Pitch pitch = NamedNote.anyPitch(clef, composer);
    List<String> names = new ArrayList<>();
    for (char letter = 'A'; letter <= 'G'; letter++) {
      names.add(Words.of(Pitch.of(letter, pitch.alter(), 4)));
      if (letter == pitch.letter() && pitch.alter() != 0) {
        names.add(Words.of(Pitch.of(letter, -pitch.alter(), 4)));
      }
    }
    return Choosing.among(
        names,
        Words.of(pitch),
        Wording.of("name-note", Words.text("lines." + clef.id())),
        Tune.semibreves(clef, Key.NONE, List.of(pitch)).score(),
        composer);
  }
}
