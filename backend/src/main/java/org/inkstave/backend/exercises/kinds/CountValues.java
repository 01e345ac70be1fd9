package org.inkstave.backend.exercises.kinds;

import java.util.List;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Tune;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Pitch;
import org.inkstave.music.Value;

/** How many shorter notes last as long as an engraved one, by tapping. */
final class CountValues extends Kind {
  CountValues() {
    super("count-values", Skill.VALUES, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    int shortest = composer.scope().values().stream().mapToInt(Value::base).max().orElseThrow();
    Value value =
        composer.until(
            () -> composer.pick(composer.scope().values()), each -> each.base() < shortest);
    Value unit = Value.of(Math.min(shortest, value.base() * composer.pick(List.of(2, 4))));
    return Choosing.among(
        List.of("2", "3", "4", "6", "8"),
        value.length().dividedBy(unit.length()).toString(),
        Wording.of("count-values", Names.of(unit)),
        Tune.of(Clef.TREBLE, Event.of(value, Pitch.parse("A4"))).score(),
        composer);
  }
}
