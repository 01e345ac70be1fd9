package org.inkstave.backend.school.lti;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.platform.jobs.Job;
import org.inkstave.backend.platform.jobs.Job.Weight;
import org.inkstave.backend.platform.jobs.Jobs;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.backend.school.lti.SentMarks.Sent;
import org.inkstave.backend.work.progress.ResultsChanged;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Brings a platform's book up to date with one pupil's marks. What fails is tried again after a
 * growing wait, for as long as it is owed. Its scheduled run asks for those whose wait is over.
 */
@Component
class MarkSending extends Job {
  static final String NAME = "lti-marks";

  private static final Duration FIRST_WAIT = Duration.ofMinutes(1);

  /** Which makes the longest wait a little over four hours. */
  private static final int MOST_DOUBLINGS = 8;

  private final Platforms platforms;
  private final PlatformClient client;
  private final Courses courses;
  private final Users users;
  private final Ledger ledger;
  private final SentMarks sentMarks;
  private final Accounts accounts;
  private final Jobs jobs;
  private final Clock clock;

  MarkSending(
      Platforms platforms,
      PlatformClient client,
      Courses courses,
      Users users,
      Ledger ledger,
      SentMarks sentMarks,
      Accounts accounts,
      Jobs jobs,
      Clock clock) {
    super(NAME, Weight.LIGHT, FIRST_WAIT);
    this.platforms = platforms;
    this.client = client;
    this.courses = courses;
    this.users = users;
    this.ledger = ledger;
    this.sentMarks = sentMarks;
    this.accounts = accounts;
    this.jobs = jobs;
    this.clock = clock;
  }

  @EventListener
  void on(ResultsChanged changed) {
    askFor(changed.account());
  }

  void askFor(UUID pupil) {
    if (users.isLinked(pupil)) {
      jobs.enqueue(NAME, pupil.toString());
    }
  }

  /** Tries these at once, however long they were to wait. */
  void hasten(LinkedCourse course, List<Ledger.Line> lines) {
    client.wake(platforms.require(course.platformId()));
    for (Ledger.Line line : lines) {
      sentMarks.hasten(line.cell());
      askFor(line.user().accountId());
    }
  }

  @Override
  public void run(String subject) {
    if (subject.isEmpty()) {
      sentMarks.takeDue(clock.instant()).forEach(this::askFor);
      return;
    }
    UUID pupil = UUID.fromString(subject);
    accounts.classOf(pupil).flatMap(courses::ofClass).ifPresent(course -> update(course, pupil));
  }

  private void update(LinkedCourse course, UUID pupil) {
    Platform platform = platforms.require(course.platformId());
    for (Ledger.Line line : ledger.of(course, courses.linksOf(course), pupil)) {
      Sent was = line.sent();
      boolean isWaiting = was.retryAt() != null && was.retryAt().isAfter(clock.instant());
      if (line.isOwed() && !isWaiting) {
        sentMarks.put(line.cell(), send(platform, line));
      }
    }
  }

  private Sent send(Platform platform, Ledger.Line line) {
    Sent was = line.sent();
    Instant now = clock.instant();
    // Moodle refuses a score unless it is of a later second than the last.
    Instant earliest = was.at() == null ? now : was.at().plusSeconds(1);
    Instant at = earliest.isAfter(now) ? earliest : now;
    String column = Objects.requireNonNull(line.link().lineItemUrl());
    try {
      client.sendScore(platform, column, line.user().subject(), line.wanted(), at);
      return new Sent(line.wanted(), at, 0, null, null);
    } catch (Problem failure) {
      Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(was.failures(), MOST_DOUBLINGS));
      return new Sent(was.mark(), was.at(), was.failures() + 1, now.plus(wait), failure.reason());
    }
  }
}
