package org.inkstave.backend.paper.piles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.paper.cuttings.Ticks;
import org.inkstave.backend.paper.cuttings.WrittenAnswer;
import org.inkstave.backend.paper.piles.SheetAnswers.Finding;
import org.inkstave.backend.paper.printing.PrintedItem;
import org.inkstave.backend.paper.printing.WorksheetLayout;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.backend.school.exams.PaperAnswers;
import org.inkstave.backend.work.attempts.Attempts;
import org.inkstave.backend.work.attempts.LiveModel;
import org.inkstave.backend.work.attempts.Task;
import org.inkstave.backend.work.attempts.Verdict;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.marking.Feedback;
import org.inkstave.page.Picture;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Makes an attempt, or an exam's answer, of a cutting, unless it is blank. Doing so again adds
 * nothing.
 */
@Component
class CuttingMarker {
  /** Its {@code id} is that of an attempt, or of an exam's answer. */
  record Marked(Finding finding, @Nullable UUID id) {
    static final Marked BLANK = new Marked(Finding.BLANK, null);

    @Nullable UUID attempt() {
      return finding == Finding.EXAM ? null : id;
    }

    @Nullable UUID examAnswer() {
      return finding == Finding.EXAM ? id : null;
    }
  }

  private final Attempts attempts;
  private final ImageStore images;
  private final LiveModel model;
  private final PaperAnswers exams;
  private final PupilSettings settings;

  CuttingMarker(
      Attempts attempts,
      ImageStore images,
      LiveModel model,
      PaperAnswers exams,
      PupilSettings settings) {
    this.settings = settings;
    this.exams = exams;
    this.attempts = attempts;
    this.images = images;
    this.model = model;
  }

  /** {@code pages} are those that the answer was cut from. */
  Marked written(List<Photo> pages, WorksheetLayout.Item item, Exercise exercise, Picture cutting) {
    WrittenAnswer answer = new WrittenAnswer(cutting, item, exercise);
    if (answer.isBlank()) {
      return Marked.BLANK;
    }
    Photo first = pages.get(0);
    UUID id = idOf(pages, exercise);
    UUID pupil = requireNonNull(first.pupilId());
    NoteNaming names = NoteNaming.of(settings.of(pupil).locale());
    Reading reading = answer.read(model.current().recogniser().forNames(names));
    if (isOfExam(first)) {
      exams.written(forExam(id, first, item.number(), cutting), reading);
      return new Marked(Finding.EXAM, id);
    }
    attempts.recordPaper(id, pupil, taskOf(first, exercise), reading, keep(pupil, id, cutting));
    return new Marked(Finding.WRITTEN, id);
  }

  /** Several ticks, or a box that is not to be seen, leave it to the teacher. */
  Marked ticked(Photo page, PrintedItem item, Picture cutting, boolean showsEveryBox) {
    List<Integer> ticked = Ticks.on(cutting, item);
    if (ticked.isEmpty() && showsEveryBox) {
      return Marked.BLANK;
    }
    if (isOfExam(page)) {
      return toExam(
          page,
          item,
          cutting,
          ticked.size() == 1 && showsEveryBox ? ticked.get(0).toString() : null);
    }
    Choosing question = (Choosing) item.exercise().question();
    Finding finding = Finding.UNCLEAR;
    if (ticked.size() == 1 && showsEveryBox) {
      finding = question.isRight(ticked.get(0).toString()) ? Finding.RIGHT : Finding.WRONG;
    }
    UUID id = idOf(List.of(page), item.exercise());
    UUID pupil = requireNonNull(page.pupilId());
    attempts.recordTicked(
        id,
        pupil,
        taskOf(page, item.exercise()),
        verdictOf(finding, question),
        keep(pupil, id, cutting));
    return new Marked(finding, id);
  }

  boolean isOfExam(Photo page) {
    return exams.isExam(requireNonNull(page.assignmentId()));
  }

  /** With no {@code choice}, it waits in the exam's queue for a person. */
  Marked toExam(Photo page, PrintedItem item, Picture cutting, @Nullable String choice) {
    UUID id = idOf(List.of(page), item.exercise());
    exams.ticked(forExam(id, page, item.item().number(), cutting), choice);
    return new Marked(Finding.EXAM, id);
  }

  private static PaperAnswers.Cutting forExam(UUID id, Photo page, int number, Picture cutting) {
    return new PaperAnswers.Cutting(
        id,
        requireNonNull(page.assignmentId()),
        requireNonNull(page.pupilId()),
        number,
        cutting::jpeg);
  }

  private static Verdict verdictOf(Finding finding, Choosing question) {
    return switch (finding) {
      case RIGHT -> verdict(true, Feedback.MOST_STARS, Message.of("answers.outcome.right"));
      case WRONG ->
          verdict(false, 1, Message.of("answers.outcome.wrong-choice", question.wording().hint()));
      default -> verdict(null, 0, Message.of("worksheets.ticks.unclear"));
    };
  }

  private static Verdict verdict(@Nullable Boolean right, int stars, Message summary) {
    return new Verdict(
        new Feedback(stars, summary, Message.EMPTY, List.of(), List.of(), List.of()), right, null);
  }

  private static UUID idOf(List<Photo> pages, Exercise exercise) {
    List<String> keys = pages.stream().map(Photo::pictureKey).toList();
    return UUID.nameUUIDFromBytes(
        (keys + "/" + pages.get(0).pupilId() + "/" + exercise.id()).getBytes(UTF_8));
  }

  private static Task taskOf(Photo page, Exercise exercise) {
    return new Task(exercise.id(), page.assignmentId(), 0);
  }

  private String keep(UUID pupil, UUID attempt, Picture cutting) {
    String key = ImageStore.keyOf(pupil, "attempts/" + attempt + ".jpg");
    images.put(key, cutting.jpeg());
    return key;
  }
}
