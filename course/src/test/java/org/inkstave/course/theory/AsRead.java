package org.inkstave.course.theory;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.inkstave.course.Kinds;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Kind;
import org.inkstave.music.Event;
import org.inkstave.music.Score;
import org.inkstave.music.Voice;

/**
 * Reads each question as a pupil does, from its words and its printed music. The tests here work
 * the answer out afresh with {@link Spelt}.
 */
final class AsRead {
  private static final int SEEDS = 20 * Integer.getInteger("seeds", 2);

  private AsRead() {}

  static void each(String id, Consumer<Exercise> check) {
    Kind kind = Kinds.named(id).orElseThrow();
    for (int seed = 0; seed < SEEDS; seed++) {
      Exercise exercise = kind.exercise(kind.grades().get(seed % kind.grades().size()), seed);
      assertThatCode(() -> check.accept(exercise))
          .as("%s: %s", exercise.id(), words(exercise))
          .doesNotThrowAnyException();
    }
  }

  static int signature(Score score) {
    return score.parts().get(0).staves().get(0).get(0).key().fifths();
  }

  static int rise(List<Spelt> notes) {
    return notes.get(notes.size() - 1).height() - notes.get(0).height();
  }

  static List<Integer> names(List<Spelt> notes) {
    return notes.stream().map(Spelt::fifths).toList();
  }

  static List<Spelt> upwards(List<Spelt> notes) {
    return notes.stream().sorted(Comparator.comparingInt(Spelt::height)).toList();
  }

  static String words(Exercise exercise) {
    return exercise.instruction().toString();
  }

  static String right(Exercise exercise) {
    return ((Choosing) exercise.question()).right().toString();
  }

  private static Score music(Exercise exercise) {
    return exercise.isWritten() ? exercise.writing().answer() : exercise.shown();
  }

  static List<Spelt> notes(Exercise exercise) {
    return notes(music(exercise));
  }

  static List<Spelt> notes(Score score) {
    return spelt(voices(score).flatMap(List::stream));
  }

  static List<Spelt> chordAt(Exercise exercise, int at) {
    return upwards(spelt(voices(music(exercise)).map(events -> events.get(at))));
  }

  private static Stream<List<Event>> voices(Score score) {
    return score.parts().get(0).staves().stream()
        .flatMap(List::stream)
        .flatMap(bar -> bar.voices().stream())
        .map(Voice::events);
  }

  private static List<Spelt> spelt(Stream<Event> events) {
    return events
        .flatMap(event -> event.notes().stream())
        .map(note -> Spelt.of(note.pitch()))
        .toList();
  }
}
