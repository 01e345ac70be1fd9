package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.exercises.Kind;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks the true shapes of generated answers, so that only boxes need recognition. */
class KindsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);

  /** {@code -Dkinds=REGEX} keeps to some. */
  static Stream<String> kinds() {
    return Kinds.all().stream()
        .map(Kind::id)
        .filter(id -> id.matches(System.getProperty("kinds", ".*")));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void acceptsEachRightAnswerAndRejectsEachWrongOne(String id) {
    Kind kind = Kinds.named(id).orElseThrow();
    assertThat(kind.heading().toString()).isNotBlank();
    for (int grade : kind.grades()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        check(kind.exercise(grade, seed), grade + seed);
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "kinds", matches = ".+")
  void everyStepOfEveryLessonCanBeAnswered() {
    for (Lesson lesson : Course.lessons()) {
      for (int step = 0; step < lesson.steps().size(); step++) {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
          check(lesson.exercise(step, seed), step + seed);
        }
      }
    }
  }

  @Test
  void anIdAloneMakesTheSameExerciseAgain() {
    for (Kind kind : Kinds.all()) {
      Exercise exercise = kind.exercise(kind.grades().get(kind.grades().size() - 1), 77);
      assertThat(json(ExerciseId.generated(exercise.id()).orElseThrow())).isEqualTo(json(exercise));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "kind.scale.6.1",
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
    return ExerciseJson.of(exercise);
  }

  private static void check(Exercise exercise, int seed) {
    assertThat(exercise.instruction().toString()).isNotBlank();
    assertThat(exercise.question().wording().hint().toString()).isNotBlank();
    assertThat(exercise.question().explanation())
        .as(exercise.id())
        .isNotEmpty()
        .allSatisfy(sentence -> assertThat(sentence.toString()).doesNotContain("{").endsWith("."));
    if (exercise.question() instanceof Choosing choosing) {
      assertThat(choosing.choices())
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
        MarkedAnswer marked = mark(exercise, ink);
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

  private static MarkedAnswer mark(Exercise exercise, Manuscript ink) {
    Reading reading =
        exercise.hasBlanks()
            ? Recogniser.standard().read(exercise.withOwnBlanks(ink.drawing())).reading()
            : Assembler.assemble(ink.shapes());
    return exercise.writing().mark(reading, MarkingStyle.STANDARD);
  }
}
