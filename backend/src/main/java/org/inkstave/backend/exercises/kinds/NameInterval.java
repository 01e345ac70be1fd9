package org.inkstave.backend.exercises.kinds;

import java.util.List;
import java.util.function.Function;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Interval;
import org.inkstave.backend.exercises.theory.Tune;

/** The name of an engraved interval above a tonic, by tapping. */
final class NameInterval extends Kind {
  NameInterval() {
    super("name-interval", Skill.INTERVALS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    Tune shown = WriteInterval.aboveTonic(composer.tonality(), composer);
    Interval interval = Interval.between(shown.pitch(0), shown.pitch(1));
    boolean byQuality = composer.grade() >= 3;
    Function<Interval, String> name = byQuality ? Interval::fullName : Interval::numberName;
    List<String> names =
        Interval.all().stream()
            .filter(near -> Math.abs(near.number() - interval.number()) <= (byQuality ? 2 : 3))
            .map(name)
            .toList();
    Wording wording = Wording.of(byQuality ? "name-interval-quality" : "name-interval");
    return Choosing.among(names, name.apply(interval), wording, shown.score(), composer);
  }
}
