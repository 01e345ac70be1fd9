package org.inkstave.backend.school.exams;

import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.exams.Sitting.SittingState;
import org.inkstave.backend.work.progress.ResultsChanged;
import org.inkstave.text.Message;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Starts and ends sittings, and releases an exam once they are all over and marked. */
@Service
class Sittings {
  private final ExamRepository exams;
  private final SittingRepository sittings;
  private final AnswerRows answers;
  private final Accounts accounts;
  private final JdbcClient db;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Sittings(
      ExamRepository exams,
      SittingRepository sittings,
      AnswerRows answers,
      Accounts accounts,
      JdbcClient db,
      ApplicationEventPublisher events,
      Clock clock) {
    this.events = events;
    this.exams = exams;
    this.sittings = sittings;
    this.answers = answers;
    this.accounts = accounts;
    this.db = db;
    this.clock = clock;
  }

  /** An exam that cannot be released, and a sitting that nobody else can change, meanwhile. */
  record Locked(Exam exam, Sitting sitting) {
    Locked unlessReleased() {
      if (exam.isReleased()) {
        throw Problem.conflict(Message.of("exams.over"));
      }
      return this;
    }
  }

  /** The sitting is made if there is none. */
  @Transactional(propagation = Propagation.MANDATORY)
  Locked lock(UUID examId, UUID pupil) {
    accounts.holdAgainstErasure(pupil);
    Exam exam = exams.findHeldById(examId).orElseThrow(Oversight::notFound);
    db.sql("insert into sittings values (?, ?, ?, 0, null, null, false) on conflict do nothing")
        .params(UUID.randomUUID(), examId, pupil)
        .update();
    return new Locked(exam, sittings.findLockedByExamIdAndPupilId(examId, pupil).orElseThrow());
  }

  Optional<Sitting> find(UUID exam, UUID pupil) {
    return sittings.findByExamIdAndPupilId(exam, pupil);
  }

  Sitting require(UUID id) {
    return sittings.findById(id).orElseThrow(Oversight::notFound);
  }

  List<Sitting> of(Collection<UUID> examIds) {
    return sittings.findByExamIdIn(examIds);
  }

  @Transactional
  void start(UUID exam, UUID pupil) {
    lock(exam, pupil).unlessReleased().sitting().start(clock.instant());
  }

  /** A paper that is sat alone is released by this, and so only after its tablet has sent all. */
  @Transactional
  void handIn(UUID examId, UUID pupil, Instant at) {
    accounts.holdAgainstErasure(pupil);
    // Two hand-ins that each held the exam, and then released it, would deadlock.
    exams.findLockedById(examId);
    Locked now = lock(examId, pupil);
    now.sitting().handIn(now.exam(), at);
    if (!now.exam().isSetWork()) {
      now.exam().release(clock.instant());
    }
  }

  @Transactional
  void allowExtra(UUID exam, UUID pupil, int minutes) {
    lock(exam, pupil).unlessReleased().sitting().allowExtra(minutes);
  }

  @Transactional
  void reopen(UUID exam, UUID pupil) {
    lock(exam, pupil).unlessReleased().sitting().reopen();
  }

  /** It does not wait for the marking of a pupil who has moved out of the teacher's sight. */
  @Transactional
  void release(UUID examId, Predicate<UUID> isInSight) {
    Exam exam = exams.findLockedById(examId).orElseThrow(Oversight::notFound);
    if (exam.isReleased()) {
      return;
    }
    Instant now = clock.instant();
    List<Sitting> all = of(List.of(examId));
    long writing = all.stream().filter(it -> it.stateAt(exam, now) == SittingState.WRITING).count();
    if (writing > 0) {
      throw Problem.conflict(Message.of("exams.still-writing", writing));
    }
    long unmarked =
        answers.of(all.stream().filter(it -> isInSight.test(it.pupilId())).toList()).stream()
            .filter(AnswerRows.Row::isQueued)
            .count();
    if (unmarked > 0) {
      throw Problem.conflict(Message.of("exams.still-to-mark", unmarked));
    }
    exam.release(now);
    all.forEach(this::announceMarks);
  }

  /** Tells whoever passes marks on that this sitting's may have changed. */
  void announceMarks(Sitting sitting) {
    events.publishEvent(new ResultsChanged(sitting.pupilId()));
  }
}
