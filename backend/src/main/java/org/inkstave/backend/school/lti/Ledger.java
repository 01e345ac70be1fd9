package org.inkstave.backend.school.lti;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.inkstave.backend.school.assignments.Assignment;
import org.inkstave.backend.school.assignments.Assignments;
import org.inkstave.backend.school.assignments.ExamResults;
import org.inkstave.backend.school.assignments.Standing;
import org.inkstave.backend.school.assignments.Standings;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.backend.school.lti.Courses.WorkLink;
import org.inkstave.backend.school.lti.SentMarks.Cell;
import org.inkstave.backend.school.lti.SentMarks.Sent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sets what a platform's book should hold beside what it was last told. */
@Component
class Ledger {
  /** A due date has no zone here, so it is over when it is over everywhere. */
  private static final ZoneOffset LAST_ZONE = ZoneOffset.ofHours(-12);

  /** With no {@code wanted} mark, the book should have none. */
  record Line(WorkLink link, Users.User user, String name, @Nullable Mark wanted, Sent sent) {
    Cell cell() {
      return new Cell(link.id(), user.id());
    }

    /** A try that got no answer may have arrived, so it is made good even if undone since. */
    boolean isOwed() {
      return !Objects.equals(wanted, sent.mark()) || sent.failures() > 0;
    }
  }

  private final Users users;
  private final SentMarks sentMarks;
  private final Assignments assignments;
  private final Standings standings;
  private final ExamResults exams;
  private final Clock clock;

  Ledger(
      Users users,
      SentMarks sentMarks,
      Assignments assignments,
      Standings standings,
      ExamResults exams,
      Clock clock) {
    this.users = users;
    this.sentMarks = sentMarks;
    this.assignments = assignments;
    this.standings = standings;
    this.exams = exams;
    this.clock = clock;
  }

  /**
   * A line for each of the links that has a column, and each linked pupil who is in the class.
   *
   * @param scope the id of the course's class, or of one pupil
   */
  List<Line> of(LinkedCourse course, List<WorkLink> links, UUID scope) {
    Map<UUID, List<WorkLink>> columns =
        links.stream()
            .filter(it -> it.lineItemUrl() != null)
            .collect(Collectors.groupingBy(WorkLink::assignmentId));
    Map<Assignment, List<Standing>> found =
        standings.of(
            columns.keySet().stream().flatMap(id -> assignments.find(id).stream()).toList(),
            scope,
            LAST_ZONE);
    Map<UUID, Users.User> linked =
        users.among(
            course.platformId(),
            found.values().stream()
                .flatMap(List::stream)
                .filter(own -> !own.moved())
                .map(Standing::id)
                .collect(Collectors.toSet()));
    Map<Cell, Sent> told = sentMarks.of(linked.values());
    List<Line> lines = new ArrayList<>();
    found.forEach(
        (work, pupils) -> {
          boolean isHeld = isHeld(work);
          for (WorkLink link : columns.getOrDefault(work.id(), List.of())) {
            for (Standing own : pupils) {
              Users.User user = linked.get(own.id());
              if (user != null) {
                Sent sent = told.getOrDefault(new Cell(link.id(), user.id()), Sent.NOTHING);
                Mark wanted = isHeld ? null : wanted(work, own, sent);
                lines.add(new Line(link, user, own.name(), wanted, sent));
              }
            }
          }
        });
    return lines;
  }

  /** Pupils read the platform's book, so an exam's marks wait until they are given out here. */
  boolean isHeld(Assignment work) {
    return work.exam() && !exams.isReleased(work.id());
  }

  /** Half-done work has a mark only once it is overdue, or where an overruling has undone it. */
  private @Nullable Mark wanted(Assignment work, Standing own, Sent sent) {
    if (work.exam()) {
      return Mark.ofPaper(own).orElse(null);
    }
    boolean isOverdue =
        work.due() != null && LocalDate.ofInstant(clock.instant(), LAST_ZONE).isAfter(work.due());
    return own.done() || (own.tries() > 0 && (isOverdue || sent.mark() != null))
        ? Mark.soFar(own)
        : null;
  }
}
