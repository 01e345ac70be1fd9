package org.inkstave.backend.school.assignments;

import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How pupils stand with set work that is an exam, whose answers are no part of their activity. */
public interface ExamResults {
  /** {@code toMark} is how many answers still wait for a person. */
  record PaperMarks(int earned, int outOf, int toMark) {}

  /** The marks come when it is handed in. */
  record ExamResult(
      int answered, int questions, @Nullable Instant handedIn, @Nullable PaperMarks marks) {}

  /** By pupil. */
  Function<UUID, ExamResult> of(UUID assignment);

  /** Whether its pupils may know their marks. */
  boolean isReleased(UUID assignment);
}
