package org.inkstave.backend.school.home;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.inkstave.backend.school.home.HomeReport.WritingSample;
import org.inkstave.backend.work.attempts.Attempts;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.InkJson;
import org.inkstave.ink.Stroke;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Picks a pupil's writing from early on and from lately, on the same kind of task if it can. */
@Component
class WritingSamples {
  /** Of each kind, the first and the last right answer that was not traced and is still kept. */
  private static final String ENDS =
      """
      select (array_agg(attempt_id order by at))[1] as first_id, min(at) as first_at,
             (array_agg(attempt_id order by at desc))[1] as last_id, max(at) as last_at,
             (array_agg(exercise order by at))[1] as first_exercise,
             (array_agg(exercise order by at desc))[1] as last_exercise
      from activity
      where account_id = ? and is_right and attempt_id is not null and not on_paper
        and stage <> 'trace' and exercise is not null
      group by kind
      """;

  private record Ends(
      UUID firstId,
      OffsetDateTime firstAt,
      String firstExercise,
      UUID lastId,
      OffsetDateTime lastAt,
      String lastExercise) {
    Duration span() {
      return Duration.between(firstAt, lastAt);
    }
  }

  private final JdbcClient db;
  private final Attempts attempts;
  private final Exercises exercises;

  WritingSamples(JdbcClient db, Attempts attempts, Exercises exercises) {
    this.db = db;
    this.attempts = attempts;
    this.exercises = exercises;
  }

  /** Two, oldest first; or one, or none, where there are no more. */
  List<WritingSample> of(UUID pupil) {
    List<Ends> kinds =
        db.sql(ENDS).param(pupil).query(Ends.class).list().stream()
            .filter(
                it ->
                    exercises
                        .find(it.lastExercise())
                        .filter(WritingSamples::isOnAStave)
                        .isPresent())
            .toList();
    if (kinds.isEmpty()) {
      return List.of();
    }
    Ends first = Collections.min(kinds, Comparator.comparing(Ends::firstAt));
    Ends last = Collections.max(kinds, Comparator.comparing(Ends::lastAt));
    Ends longest = Collections.max(kinds, Comparator.comparing(Ends::span));
    if (longest.span().multipliedBy(2).compareTo(Duration.between(first.firstAt(), last.lastAt()))
        >= 0) {
      first = longest;
      last = longest;
    }
    Optional<WritingSample> then =
        first.firstId().equals(last.lastId())
            ? Optional.empty()
            : sample(first.firstId(), first.firstAt(), first.firstExercise());
    return Stream.concat(
            then.stream(), sample(last.lastId(), last.lastAt(), last.lastExercise()).stream())
        .toList();
  }

  private static boolean isOnAStave(Exercise exercise) {
    return exercise.isWritten() && !exercise.hasBlanks();
  }

  private Optional<WritingSample> sample(UUID attempt, OffsetDateTime at, String exercise) {
    return attempts
        .drawing(attempt)
        .filter(it -> !it.isEntered())
        .map(it -> it.withStrokes(it.strokes().stream().filter(Stroke::isVisible).toList()))
        .map(
            it -> new WritingSample(at.toInstant(), exercises.headingOf(exercise), InkJson.of(it)));
  }
}
