package org.inkstave.backend.work.exercises;

import java.util.List;
import java.util.Objects;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.work.attempts.Examiner;
import org.inkstave.backend.work.attempts.Task;
import org.inkstave.backend.work.attempts.Verdict;
import org.inkstave.course.ExerciseId;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.text.Message;
import org.springframework.stereotype.Component;

/** Marks stored attempts against their exercises. */
@Component
class CourseExaminer implements Examiner {
  private final Exercises exercises;

  CourseExaminer(Exercises exercises) {
    this.exercises = exercises;
  }

  @Override
  public void requireKnown(Task task) {
    if (!exerciseOf(task).isWritten()) {
      throw Problem.badRequest(Message.of("exercises.not-written"));
    }
  }

  /** A teacher's own exercise has no blanks, and need not be fetched to learn that. */
  @Override
  public Drawing withOwnBlanks(Task task, Drawing sent) {
    return ExerciseId.generated(Objects.requireNonNull(task.exercise()))
        .map(exercise -> exercise.withOwnBlanks(sent))
        .orElseGet(() -> sent.withBlanks(List.of()));
  }

  @Override
  public Verdict examine(Task task, Reading reading, MarkingStyle style) {
    return verdictOf(exerciseOf(task).writing().mark(reading, style));
  }

  @Override
  public Reading readEntered(Task task, Drawing drawing) {
    return exerciseOf(task).readEntered(drawing);
  }

  @Override
  public Verdict examineEntered(Task task, Reading reading) {
    return verdictOf(exerciseOf(task).markEntered(reading));
  }

  private static Verdict verdictOf(MarkedAnswer marked) {
    Boolean right =
        switch (marked.answer().outcome()) {
          case RIGHT -> Boolean.TRUE;
          case WRONG -> Boolean.FALSE;
          case UNSURE, EMPTY -> null;
        };
    return new Verdict(marked.feedback(), right, marked.answer());
  }

  private Exercise exerciseOf(Task task) {
    return exercises.require(Objects.requireNonNull(task.exercise()));
  }
}
