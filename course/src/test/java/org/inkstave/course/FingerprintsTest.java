package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.exercises.AnswerBox;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Kind;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Mark;
import org.inkstave.music.Score;
import org.inkstave.music.Voice;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Stored attempts and printed worksheets name their exercise only by its id, so an id must go on
 * giving the same exercise. No fingerprint holds a sentence or a note's name as a reader sees it.
 */
class FingerprintsTest {
  /** Of a kind's first grades, of all its grades, and of a lesson's steps. */
  private static Map<String, String> fingerprints() {
    Map<String, String> now = new TreeMap<>();
    for (Kind kind : Kinds.all()) {
      int first = kind.grades().get(0);
      Stream<Exercise> early =
          IntStream.range(0, 6)
              .mapToObj(seed -> kind.exercise(Math.max(first, 1 + seed % 3), seed));
      Stream<Exercise> all =
          kind.grades().stream()
              .flatMap(grade -> Stream.of(6, 7, 8).map(seed -> kind.exercise(grade, seed)));
      now.put("kind." + kind.id(), fingerprint(early, FingerprintsTest::gist));
      now.put("grades." + kind.id(), fingerprint(all, FingerprintsTest::detail));
    }
    for (Lesson lesson : Course.lessons()) {
      Stream<Exercise> steps =
          IntStream.range(0, lesson.steps().size()).mapToObj(step -> lesson.exercise(step, 0));
      now.put("lesson." + lesson.id(), fingerprint(steps, FingerprintsTest::gist));
    }
    return now;
  }

  @Test
  void everyKindAndLessonMakesWhatItWasPinnedTo() throws IOException {
    Properties file = new Properties();
    try (var in = getClass().getResourceAsStream("fingerprints.properties")) {
      file.load(in);
    }
    List<String> pinned = linesOf(file);
    List<String> now = linesOf(fingerprints());

    assertThat(pinned.stream().filter(line -> !now.contains(line))).as("changed").isEmpty();
    assertThat(String.join("\n", now.stream().filter(line -> !pinned.contains(line)).toList()))
        .as("lines to add to fingerprints.properties")
        .isEmpty();
  }

  private static List<String> linesOf(Map<?, ?> prints) {
    return prints.entrySet().stream().map(line -> line.getKey() + "=" + line.getValue()).toList();
  }

  private static String fingerprint(Stream<Exercise> exercises, Function<Exercise, String> facts) {
    return Integer.toHexString(exercises.map(facts).toList().hashCode());
  }

  /** The top voice, and the right choice or the number of given strokes. */
  private static String gist(Exercise exercise) {
    return exercise.question() instanceof Choosing choosing
        ? gist(choosing.shown()) + choosing.rightChoice()
        : gist(exercise.writing().answer()) + exercise.sheet().strokes().size();
  }

  private static String gist(@Nullable Score score) {
    List<Object> facts = new ArrayList<>();
    for (Bar bar : score == null ? List.<Bar>of() : score.parts().get(0).staves().get(0)) {
      facts.addAll(Arrays.asList(bar.clef(), bar.key().fifths(), bar.time(), bar.barline()));
      facts.addAll(factsOf(bar.voices().get(0)));
    }
    return facts.toString();
  }

  /** The gist, with every voice, the music that is shown, and what goes in each box. */
  private static String detail(Exercise exercise) {
    String shown = gist(exercise) + voicesOf(exercise.shown());
    return exercise.question() instanceof Choosing choosing
        ? shown + choosing.choices().size() + choosing.keys()
        : shown
            + voicesOf(exercise.writing().answer())
            + exercise.writing().boxes().stream().map(AnswerBox::answer).toList();
  }

  private static List<List<Object>> voicesOf(@Nullable Score score) {
    return Stream.ofNullable(score)
        .flatMap(music -> music.parts().get(0).staves().stream())
        .flatMap(List::stream)
        .flatMap(bar -> bar.voices().stream())
        .map(FingerprintsTest::factsOf)
        .toList();
  }

  private static List<Object> factsOf(Voice voice) {
    List<Object> facts = new ArrayList<>();
    for (Event event : voice.events()) {
      facts.add(event.value().length());
      event.notes().forEach(note -> facts.add(note.pitch() + (note.tied() ? "~" : "")));
      facts.addAll(event.marks().stream().map(Mark::name).sorted().toList());
    }
    return facts;
  }
}
