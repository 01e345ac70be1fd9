package org.inkstave.backend.school.lti;

import java.util.Objects;
import java.util.Optional;
import org.inkstave.backend.school.assignments.Standing;

/** A pupil's mark for a piece of set work, as a platform's book takes it. */
record Mark(int given, int maximum, boolean finished) {
  private static final int MOST_STARS = 3;

  /** Their stars, for as many of its exercises as they have got right. */
  static Mark soFar(Standing own) {
    int stars = Objects.requireNonNullElse(own.stars(), 0);
    return new Mark(
        stars * Math.min(own.solved(), own.steps()), MOST_STARS * own.steps(), own.done());
  }

  /** Absent until the paper is handed in and wholly marked. */
  static Optional<Mark> ofPaper(Standing own) {
    return Optional.ofNullable(own.marks())
        .filter(it -> it.toMark() == 0)
        .map(it -> new Mark(it.earned(), it.outOf(), true));
  }
}
