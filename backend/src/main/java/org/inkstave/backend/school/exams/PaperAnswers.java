package org.inkstave.backend.school.exams;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.papers.PartMarks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes in the answers that were read from a photo of a printed paper. */
@Service
public class PaperAnswers {
  static final String CUTTING = "answer.jpg";

  /** The same {@code id} again changes nothing. {@code exam} is the id of its set work. */
  public record Cutting(UUID id, UUID exam, UUID pupil, int number, Supplier<byte[]> jpeg) {}

  private final Exams exams;
  private final Sittings sittings;
  private final AnswerRows rows;
  private final ImageStore images;
  private final TransactionTemplate transaction;
  private final Clock clock;

  PaperAnswers(
      Exams exams,
      Sittings sittings,
      AnswerRows rows,
      ImageStore images,
      TransactionTemplate transaction,
      Clock clock) {
    this.exams = exams;
    this.sittings = sittings;
    this.rows = rows;
    this.images = images;
    this.transaction = transaction;
    this.clock = clock;
  }

  public boolean isExam(UUID assignment) {
    return exams.exists(assignment);
  }

  /** Gives an answer, with its marks and its photo, to the pupil whose page it really was. */
  @Transactional
  public void move(UUID answer, UUID pupil) {
    rows.withVersion(answer)
        .ifPresent(
            old -> {
              Sitting from = sittings.require(old.sittingId());
              Sitting to = sittings.lock(from.examId(), pupil).sitting();
              Instant now = clock.instant();
              to.arriveOnPaper(now);
              sittings.announceMarks(to);
              Optional<AnswerRows.AnswerInk> ink = rows.inkOf(old.sittingId(), old.number());
              withdraw(answer);
              AnswerRows.Row moved = old.in(to.id());
              String folder = folderOf(pupil, UUID.randomUUID());
              if (rows.replace(moved, now) && ink.isPresent()) {
                byte[] jpeg = images.get(ink.get().folder() + CUTTING).orElse(new byte[0]);
                images.put(folder + CUTTING, jpeg);
                rows.addInk(
                    moved,
                    new AnswerRows.AnswerInk(null, folder, ink.get().reading()),
                    jpeg.length,
                    now);
              }
            });
  }

  /** A pupil who is left with no answer has not sat the paper after all. */
  @Transactional
  public void withdraw(UUID answer) {
    rows.withVersion(answer)
        .ifPresent(
            row -> {
              Sitting sitting = sittings.require(row.sittingId());
              rows.remove(row);
              sittings.announceMarks(sitting);
              if (rows.of(List.of(sitting)).isEmpty()) {
                sitting.forgetPaper();
              }
            });
  }

  private static String folderOf(UUID pupil, UUID name) {
    return ImageStore.keyOf(pupil, "exams/" + name) + "/";
  }

  public void written(Cutting cutting, Reading reading) {
    ExamItem item = itemOf(cutting);
    MarkedInk marked = MarkedInk.of(exams.exerciseOf(item), reading, item.marks());
    store(cutting, null, marked.marks(), marked.document());
  }

  /** With no {@code choice}, the ticks were unclear, and a person must look. */
  public void ticked(Cutting cutting, @Nullable String choice) {
    ExamItem item = itemOf(cutting);
    boolean right =
        choice != null
            && exams.exerciseOf(item).question() instanceof Choosing question
            && question.isRight(choice);
    store(cutting, choice, new PartMarks(right ? item.marks() : 0, choice == null), null);
  }

  private ExamItem itemOf(Cutting cutting) {
    return exams.require(cutting.exam()).item(cutting.number());
  }

  private void store(
      Cutting cutting, @Nullable String choice, PartMarks marks, @Nullable String reading) {
    String folder = folderOf(cutting.pupil(), cutting.id());
    byte[] jpeg = cutting.jpeg().get();
    images.put(folder + CUTTING, jpeg);
    transaction.executeWithoutResult(
        status -> {
          Instant now = clock.instant();
          Sitting sitting = sittings.lock(cutting.exam(), cutting.pupil()).sitting();
          sittings.announceMarks(sitting);
          sitting.arriveOnPaper(now);
          var row =
              new AnswerRows.Row(
                  sitting.id(),
                  cutting.number(),
                  cutting.id(),
                  false,
                  choice,
                  marks.earned(),
                  marks.needsAPerson(),
                  null);
          if (rows.replace(row, now)) {
            rows.addInk(row, new AnswerRows.AnswerInk(null, folder, reading), jpeg.length, now);
          }
        });
  }
}
