package org.inkstave.backend.school.exams;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.school.assignments.ExamResults;
import org.inkstave.backend.school.exams.Sitting.SittingState;
import org.springframework.stereotype.Component;

/** Tells the lists of set work, and so the mark book, how each sitting stands. */
@Component
class ExamStandings implements ExamResults {
  private final ExamRepository exams;
  private final SittingRepository sittings;
  private final AnswerRows rows;
  private final Clock clock;

  ExamStandings(ExamRepository exams, SittingRepository sittings, AnswerRows rows, Clock clock) {
    this.exams = exams;
    this.sittings = sittings;
    this.rows = rows;
    this.clock = clock;
  }

  @Override
  public boolean isReleased(UUID assignment) {
    return exams.findById(assignment).filter(Exam::isReleased).isPresent();
  }

  @Override
  public Function<UUID, ExamResult> of(UUID assignment) {
    Exam exam = exams.findById(assignment).orElseThrow(Oversight::notFound);
    int questions = exam.items().size();
    List<Sitting> all = sittings.findByExamIdIn(List.of(assignment));
    Map<UUID, List<AnswerRows.Row>> answers =
        rows.of(all).stream().collect(Collectors.groupingBy(AnswerRows.Row::sittingId));
    Map<UUID, ExamResult> results = new HashMap<>();
    for (Sitting sitting : all) {
      List<AnswerRows.Row> given = answers.getOrDefault(sitting.id(), List.of());
      boolean isIn = sitting.stateAt(exam, clock.instant()) == SittingState.HANDED_IN;
      Totals totals = Totals.of(exam, given);
      results.put(
          sitting.pupilId(),
          new ExamResult(
              given.size(),
              questions,
              isIn ? sitting.endOf(exam) : null,
              isIn ? new PaperMarks(totals.earned(), totals.outOf(), totals.toMark()) : null));
    }
    return pupil -> results.getOrDefault(pupil, new ExamResult(0, questions, null, null));
  }
}
