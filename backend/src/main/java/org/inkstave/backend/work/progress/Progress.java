package org.inkstave.backend.work.progress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.inkstave.backend.identity.accounts.WorkMoved;
import org.inkstave.backend.work.attempts.AttemptMarked;
import org.inkstave.backend.work.attempts.Results;
import org.inkstave.backend.work.attempts.Task;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.course.Course;
import org.inkstave.course.Tune;
import org.inkstave.course.Tunes;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Stage;
import org.inkstave.course.lessons.Lesson;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Logs each try, and keeps a pupil's mastery and lesson stars up to date with the log. */
@Component
public class Progress {
  private final JdbcClient db;
  private final ActivityLog log;
  private final Exercises exercises;
  private final Results results;
  private final ApplicationEventPublisher events;

  Progress(
      JdbcClient db,
      ActivityLog log,
      Exercises exercises,
      Results results,
      ApplicationEventPublisher events) {
    this.events = events;
    this.db = db;
    this.log = log;
    this.exercises = exercises;
    this.results = results;
  }

  /** What the tutor's rating of an attempt's ink comes to, after any help. */
  public int earned(UUID attempt, int rating) {
    return Math.min(rating, log.find(attempt).map(Activity::mostStars).orElse(rating));
  }

  public Set<Help> helpWith(UUID attempt) {
    return log.find(attempt).map(Activity::help).orElse(Set.of());
  }

  /** Follows a teacher's change to an attempt's mark. */
  @Transactional
  public void rerate(
      UUID attempt,
      int stars,
      @Nullable Boolean right,
      List<String> mistakeCodes,
      boolean overruled) {
    log.change(attempt, new Activity.Result(right, stars, mistakeCodes), overruled)
        .ifPresent(
            account -> log.find(account, attempt).ifPresent(changed -> update(account, changed)));
  }

  /** Takes a try out of the log, as when a sheet was placed under the wrong pupil. */
  @Transactional
  public void withdraw(UUID account, UUID id) {
    log.find(account, id)
        .ifPresent(
            gone -> {
              db.sql("delete from activity where id = ?").param(id).update();
              update(account, gone);
            });
  }

  /** Gives a try to the pupil whose it really is. */
  @Transactional
  public void move(UUID from, UUID id, UUID to) {
    log.find(from, id)
        .ifPresent(
            moved -> {
              db.sql("update activity set account_id = ? where id = ?").params(to, id).update();
              // Always in one order, since each takes its account's lock.
              List.of(from, to).stream().sorted().forEach(account -> update(account, moved));
            });
  }

  /** A later reading changes nothing: progress follows the mark that the child saw. */
  @EventListener
  void on(AttemptMarked marked) {
    if (marked.first()) {
      String id = marked.task().exercise();
      Exercise exercise = id == null ? null : exercises.find(id).orElse(null);
      var result =
          new Activity.Result(
              marked.right(), marked.stars(), marked.mistakeCodes(), marked.unfinished());
      Activity activity =
          Activity.of(
              marked.id(),
              marked.createdAt(),
              exercise,
              false,
              result,
              marked.seconds(),
              marked.task().hints());
      Activity logged = add(marked.authorId(), activity, marked.task(), marked.onPaper());
      if (logged.stars() < marked.stars()) {
        results.replace(marked.id(), logged.stars(), marked.right());
      }
    }
  }

  @EventListener
  void on(WorkMoved moved) {
    log.move(moved.from(), moved.to());
    log.oneOfEach(moved.to()).forEach(activity -> update(moved.to(), activity));
  }

  /** Gives the try as it is logged, with the help that it had and the stars which that leaves. */
  @Transactional
  Activity add(UUID account, Activity marked, Task task, boolean onPaper) {
    // On paper, what a tablet has traced is copied.
    boolean traced = Stage.TRACE.id().equals(marked.stage()) && !onPaper && !marked.tapped();
    Activity activity =
        marked.exercise() == null
            ? marked
            : marked.with(Help.behind(marked, traced, log.sittingOf(account, marked)));
    if (log.add(account, activity, task, onPaper)) {
      update(account, activity);
    }
    return activity;
  }

  /** By lesson, in the course's order. A tune stays won, whatever becomes of its lesson's marks. */
  public Map<String, Tune> tunesWon(UUID account) {
    Map<String, String> stored = new HashMap<>();
    db.sql(
            "select * from lesson_progress where account_id = ? and (done = steps or tune is not null)")
        .param(account)
        .query(
            row -> {
              stored.put(
                  row.getString("lesson"), Objects.requireNonNullElse(row.getString("tune"), ""));
            });
    Map<String, Tune> won = new LinkedHashMap<>();
    for (Lesson lesson : Course.lessons()) {
      String tune = stored.get(lesson.id());
      if (tune != null) {
        won.put(lesson.id(), Tunes.named(tune).orElseGet(() -> Tunes.earnedBy(lesson)));
      }
    }
    return won;
  }

  List<Mastery> masteryOf(UUID account) {
    return db.sql("select * from mastery where account_id = ?")
        .param(account)
        .query(Mastery.class)
        .list();
  }

  Map<String, LessonStars> lessonsOf(UUID account) {
    return db
        .sql("select * from lesson_progress where account_id = ?")
        .param(account)
        .query(LessonStars.class)
        .list()
        .stream()
        .collect(Collectors.toMap(LessonStars::lesson, stars -> stars));
  }

  /** Works from the log, so tries may arrive late and in any order. */
  private void update(UUID account, Activity changed) {
    // Of two tries that arrive together, the second must see the first.
    db.sql("select pg_advisory_xact_lock(?)")
        .param(account.getLeastSignificantBits())
        .query()
        .singleRow();
    String skill = changed.skill();
    if (skill != null) {
      updateMastery(account, skill);
    }
    Optional.ofNullable(changed.lesson())
        .flatMap(Course::lesson)
        .ifPresent(lesson -> updateLesson(account, lesson));
    events.publishEvent(new ResultsChanged(account));
  }

  private void updateMastery(UUID account, String skill) {
    List<Activity> tries = new ArrayList<>(log.latestIn(account, skill, Mastery.TRIES_THAT_COUNT));
    if (tries.isEmpty()) {
      // An overruling that is undone can leave a skill with no judged try.
      db.sql("delete from mastery where account_id = ? and skill = ?")
          .params(account, skill)
          .update();
      return;
    }
    Collections.reverse(tries);
    db.sql(
            """
            insert into mastery (account_id, skill, level, tries, practised_at)
            select account_id, skill, ?, count(*), max(at) from activity
            where account_id = ? and skill = ? and is_right is not null group by account_id, skill
            on conflict (account_id, skill) do update
            set level = excluded.level, tries = excluded.tries, practised_at = excluded.practised_at
            """)
        .params(Mastery.levelAfter(tries), account, skill)
        .update();
  }

  private void updateLesson(UUID account, Lesson lesson) {
    LessonStars now = LessonStars.of(lesson, log.bestStars(account, lesson.id()));
    db.sql(
            """
            insert into lesson_progress (account_id, lesson, stars, done, steps, tune)
            values (?, ?, ?, ?, ?, ?)
            on conflict (account_id, lesson) do update
            set stars = greatest(excluded.stars, lesson_progress.least_stars),
              done = greatest(excluded.done, lesson_progress.least_done), steps = excluded.steps,
              tune = coalesce(lesson_progress.tune, excluded.tune)
            """)
        .params(account, lesson.id(), now.stars(), now.done(), now.steps())
        .param(now.isFinished() ? Tunes.earnedBy(lesson).id() : null)
        .update();
  }
}
