package org.inkstave.backend.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.assemble.Assembler;
import org.inkstave.backend.exercises.answers.Answer.Outcome;
import org.inkstave.backend.exercises.answers.AnswerMarker;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks the true shapes of generated answers, so that recognition plays no part. */
class KindsTest {
  static Stream<String> kinds() {
    return Kinds.all().stream().map(Kind::id);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void acceptsEachRightAnswerAndRejectsEachWrongOne(String id) {
    Kind kind = Kinds.named(id).orElseThrow();
    assertThat(kind.title()).isNotBlank();
    for (int grade : kind.grades()) {
      for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
        check(kind.exercise(grade, seed), seed);
      }
    }
  }

  @Test
  void everyStepOfEveryLessonCanBeAnswered() {
    for (Lesson lesson : Course.lessons()) {
      for (int step = 0; step < lesson.steps().size(); step++) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 4) / 4; seed++) {
          check(lesson.exercise(step, seed), step + seed);
        }
      }
    }
  }

  @Test
  void anIdAloneMakesTheSameExerciseAgain() {
    for (Kind kind : Kinds.all()) {
      Exercise exercise = kind.exercise(3, 77);
      assertThat(json(ExerciseId.generated(exercise.id()).orElseThrow())).isEqualTo(json(exercise));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "kind.scale.4.1",
        "kind.triplets.1.1",
        "kind.scale.1.-1",
        "kind.scale.1.01",
        "kind.nothing.1.1",
        "lesson.ties.9.1",
        "kind.scale.1.99999999999999999999"
      })
  void otherIdsNameNothing(String id) {
    assertThat(ExerciseId.generated(id)).isEmpty();
  }

  private static ExerciseJson json(Exercise exercise) {
    return ExerciseJson.of(exercise, text -> text);
  }

  private static void check(Exercise exercise, int seed) {
    assertThat(exercise.prompt()).isNotBlank();
    assertThat(exercise.question().wording().hint()).isNotBlank();
    if (exercise.question() instanceof Choosing choosing) {
      assertThat(choosing.labels())
          .as(exercise.id())
          .hasSizeBetween(3, 4)
          .doesNotHaveDuplicates()
          .contains(choosing.right());
      return;
    }
    Writing writing = exercise.writing();
    assertThat(writing.samples(false)).as(exercise.id()).isPositive();
    assertThat(mark(exercise, writing.given()).answer().outcome()).isEqualTo(Outcome.EMPTY);
    for (boolean right : List.of(true, false)) {
      for (int sample = 0; sample < writing.samples(right); sample++) {
        Manuscript ink = writing.answered(Hand.of(seed, 0), right, sample);
        AnswerMarker.Marked marked = mark(exercise, ink);
        assertThat(marked.answer().outcome())
            .as(
                "%s %s answer %d: %s",
                exercise.id(),
                right,
                sample,
                marked.feedback().mistakes().stream().map(Mistake::detail).toList())
            .isEqualTo(right ? Outcome.RIGHT : Outcome.WRONG);
      }
    }
    assertThat(
            mark(exercise, writing.given().plus(writing.model())).feedback().mistakes().stream()
                .map(Mistake::detail))
        .as("the model answer to " + exercise.id())
        .isEmpty();
  }

  private static AnswerMarker.Marked mark(Exercise exercise, Manuscript ink) {
    return exercise
        .writing()
        .marker()
        .mark(Assembler.assemble(ink.shapes()), MarkingStyle.STANDARD, false);
  }
}
