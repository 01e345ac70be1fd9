package org.inkstave.backend.work.progress;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.backend.work.exercises.Seeds;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The map of lessons, the next exercise, and a pupil's activity. */
@RestController
class ProgressController {
  private static final String OVERSEERS = "the pupil and their teachers";

  /** {@code after} is the latest try that the choice took into account. */
  record Next(String reason, Message message, ExerciseJson exercise, @Nullable LatestTry after) {}

  record LatestTry(UUID id, @Nullable String exercise, boolean right) {}

  /**
   * {@code at} is when it was done, and {@code sentAt} when it arrived, if that was later. Of one
   * that has {@code expired}, only this result is kept. It is {@code unaided} if it was right first
   * time, with no {@code help}.
   */
  record ActivityItem(
      UUID id,
      Instant at,
      String title,
      @Nullable String exercise,
      boolean tapped,
      @Nullable Boolean right,
      int stars,
      double seconds,
      int hints,
      List<Help> help,
      boolean unaided,
      List<String> mistakes,
      boolean overruled,
      boolean expired,
      @Nullable Instant sentAt) {}

  private final Outlooks outlooks;
  private final ActivityLog log;
  private final Exercises exercises;
  private final PupilSettings settings;
  private final Oversight oversight;

  private final Seeds seeds;

  ProgressController(
      Outlooks outlooks,
      ActivityLog log,
      Exercises exercises,
      PupilSettings settings,
      Oversight oversight,
      Seeds seeds) {
    this.outlooks = outlooks;
    this.log = log;
    this.exercises = exercises;
    this.settings = settings;
    this.oversight = oversight;

    this.seeds = seeds;
  }

  @GetMapping("/api/course")
  @Access(Who.ANYONE)
  CourseMap myCourse(Optional<Caller> caller) {
    return outlooks.mapOf(caller.map(Caller::id), LocaleContextHolder.getLocale());
  }

  @GetMapping("/api/next")
  @Access(Who.ANYONE)
  Next nextExercise(
      Optional<Caller> caller,
      @Parameter(description = "The id of a skill to keep to") @RequestParam(required = false)
          @Nullable String topic) {
    Optional<UUID> pupil = caller.map(Caller::id);
    Tutor tutor = outlooks.tutorOf(pupil);
    Tutor.Suggestion advice =
        topic == null
            ? tutor.advise(
                lesson -> pupil.map(id -> log.bestStars(id, lesson.id()).keySet()).orElse(Set.of()),
                seeds.fresh())
            : adviceOn(topic, tutor);
    LatestTry after =
        tutor.recent().stream()
            .findFirst()
            .map(it -> new LatestTry(it.id(), it.exercise(), it.isRight()))
            .orElse(null);
    return new Next(
        advice.reason().id(), advice.message(), ReadersExercise.of(advice.exercise()), after);
  }

  private Tutor.Suggestion adviceOn(String topic, Tutor tutor) {
    Skill skill =
        Arrays.stream(Skill.values())
            .filter(it -> it.id().equals(topic))
            .findFirst()
            .orElseThrow(() -> Problem.notFound(Message.of("exercises.no-such-topic")));
    return tutor
        .adviseOn(skill, seeds.fresh())
        .orElseThrow(
            () -> Problem.notFound(Message.of("exercises.topic-out-of-reach", skill.heading())));
  }

  @GetMapping("/api/pupils/{id}/course")
  @Access(value = Who.AUTHOR, only = OVERSEERS)
  CourseMap courseOfPupil(@PathVariable UUID id, Caller caller) {
    oversight.requireSees(caller, id);
    return outlooks.mapOf(Optional.of(id), settings.of(id).locale());
  }

  @GetMapping("/api/pupils/{id}/activity")
  @Access(value = Who.AUTHOR, only = OVERSEERS)
  Page<ActivityItem> activityOfPupil(
      @PathVariable UUID id, @RequestParam(defaultValue = "0") int page, Caller caller) {
    oversight.requireSees(caller, id);
    Locale locale = settings.of(id).locale();
    return log.page(id, page).map(each -> item(each, locale));
  }

  private ActivityItem item(ActivityLog.Entry entry, Locale locale) {
    Activity each = entry.activity();
    String exercise = each.exercise();
    return new ActivityItem(
        each.id(),
        each.at(),
        exercises.headingOf(exercise).in(locale),
        exercise,
        each.tapped(),
        each.right(),
        each.stars(),
        each.seconds(),
        each.hints(),
        List.copyOf(each.help()),
        each.isUnaided(),
        each.mistakes(),
        entry.overruled(),
        entry.expired(),
        entry.waitedMillis() > 0 ? each.at().plusMillis(entry.waitedMillis()) : null);
  }
}
