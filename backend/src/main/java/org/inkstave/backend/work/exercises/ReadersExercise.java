package org.inkstave.backend.work.exercises;

import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.text.NoteNaming;
import org.springframework.context.i18n.LocaleContextHolder;

/** An exercise as it is sent to the caller. */
public final class ReadersExercise {
  private ReadersExercise() {}

  /** Its model answer is ink, and so is in the reader's note names before any words are chosen. */
  public static ExerciseJson of(Exercise exercise) {
    return ExerciseJson.of(exercise.inNames(NoteNaming.of(LocaleContextHolder.getLocale())));
  }
}
