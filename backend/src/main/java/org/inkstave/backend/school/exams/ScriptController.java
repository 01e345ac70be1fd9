package org.inkstave.backend.school.exams;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.platform.web.StoredJson;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.papers.Remedies;
import org.inkstave.course.papers.Section;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A pupil's marked paper: for their teachers at any time, and for them once it is released. */
@RestController
@Tag(name = "Exams")
@RequestMapping("/api/exams/{id}/scripts/{pupilId}")
class ScriptController {
  private static final String ITS_READERS = "the pupil's teachers, and the pupil after its release";
  private static final int LESSONS = 3;

  /** {@code mayMark} tells whether the caller may change its marks. */
  record Script(
      Message title,
      @Nullable String name,
      Totals totals,
      boolean mayMark,
      List<ScriptLine> questions,
      List<LessonToGain> lessons) {}

  record ScriptLine(Section section, int earned, int outOf, boolean answered, boolean toMark) {}

  record LessonToGain(String id, Message title, int marks) {}

  /**
   * One answer beside its exercise. It has {@code expired} if its ink is no longer kept.
   *
   * @param personsMarks a person's, which stand in place of the tutor's
   */
  record ScriptAnswer(
      ExerciseJson exercise,
      int outOf,
      int tutorsMarks,
      @Nullable Integer personsMarks,
      boolean toMark,
      boolean cameLate,
      boolean photo,
      boolean expired,
      @Nullable UUID version,
      @Nullable String choice,
      @Schema(implementation = Map.class) @Nullable StoredJson drawing,
      @Schema(implementation = Map.class) @Nullable StoredJson reading) {}

  /** {@code version} and {@code was} are the answer and the person's marks that were on show. */
  record PersonsMarks(@Min(0) int marks, @NotNull UUID version, @Nullable Integer was) {}

  private record Opened(Exam exam, Sitting sitting, boolean mayMark) {}

  private final Exams exams;
  private final Sittings sittings;
  private final AnswerRows rows;
  private final Accounts accounts;
  private final Oversight oversight;
  private final ImageStore images;

  ScriptController(
      Exams exams,
      Sittings sittings,
      AnswerRows rows,
      Accounts accounts,
      Oversight oversight,
      ImageStore images) {
    this.exams = exams;
    this.sittings = sittings;
    this.rows = rows;
    this.accounts = accounts;
    this.oversight = oversight;
    this.images = images;
  }

  @GetMapping
  @Access(value = Who.AUTHOR, only = ITS_READERS)
  @Operation(summary = "A pupil's marks for a paper, and the lessons that would gain most")
  Script getScript(Caller caller, @PathVariable UUID id, @PathVariable UUID pupilId) {
    Opened script = open(caller, id, pupilId);
    List<AnswerRows.Row> answers = rows.of(List.of(script.sitting()));
    List<ScriptLine> lines = new ArrayList<>();
    var remedies = new Remedies();
    for (ExamItem item : script.exam().items()) {
      int number = lines.size() + 1;
      Optional<AnswerRows.Row> row = answers.stream().filter(it -> it.number() == number).findAny();
      int earned = row.map(AnswerRows.Row::earned).orElse(0);
      boolean queued = row.filter(AnswerRows.Row::isQueued).isPresent();
      lines.add(new ScriptLine(item.section(), earned, item.marks(), row.isPresent(), queued));
      if (earned < item.marks() && !queued) {
        remedies.add(exams.exerciseOf(item), item.marks() - earned);
      }
    }
    return new Script(
        exams.titleOf(script.exam()),
        accounts.nameOf(pupilId).orElse(null),
        Totals.of(script.exam(), answers),
        script.mayMark(),
        lines,
        remedies.best(LESSONS).stream()
            .map(it -> new LessonToGain(it.lesson().id(), it.lesson().heading(), it.marks()))
            .toList());
  }

  @GetMapping("/questions/{number}")
  @Access(value = Who.AUTHOR, only = ITS_READERS)
  @Operation(summary = "One answer of a paper, with its correction")
  ScriptAnswer getScriptAnswer(
      Caller caller, @PathVariable UUID id, @PathVariable UUID pupilId, @PathVariable int number) {
    Opened script = open(caller, id, pupilId);
    ExamItem item = script.exam().item(number);
    Exercise exercise = exams.exerciseOf(item);
    Optional<AnswerRows.Row> row = rows.find(script.sitting().id(), number);
    Optional<AnswerRows.AnswerInk> ink = rows.inkOf(script.sitting().id(), number);
    return new ScriptAnswer(
        ReadersExercise.of(exercise),
        item.marks(),
        row.map(AnswerRows.Row::marks).orElse(0),
        row.map(AnswerRows.Row::personsMarks).orElse(null),
        row.filter(AnswerRows.Row::isQueued).isPresent(),
        row.filter(AnswerRows.Row::cameLate).isPresent(),
        ink.map(AnswerRows.AnswerInk::folder).isPresent(),
        row.isPresent() && ink.isEmpty() && exercise.isWritten(),
        row.map(AnswerRows.Row::version).orElse(null),
        row.map(AnswerRows.Row::choice).orElse(null),
        ink.map(AnswerRows.AnswerInk::drawing).map(StoredJson::parse).orElse(null),
        ink.map(AnswerRows.AnswerInk::reading).map(StoredJson::parse).orElse(null));
  }

  @GetMapping("/questions/{number}/photo")
  @Access(value = Who.AUTHOR, only = ITS_READERS)
  @Operation(summary = "The photo of an answer that was written on paper")
  ResponseEntity<byte[]> getScriptPhoto(
      Caller caller, @PathVariable UUID id, @PathVariable UUID pupilId, @PathVariable int number) {
    byte[] jpeg =
        rows.inkOf(open(caller, id, pupilId).sitting().id(), number)
            .map(AnswerRows.AnswerInk::folder)
            .flatMap(folder -> images.get(folder + PaperAnswers.CUTTING))
            .orElseThrow(Oversight::notFound);
    return ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(jpeg);
  }

  @PutMapping("/questions/{number}/marks")
  @Access(value = Who.AUTHOR, only = "the pupil's teachers, or a pupil who sat it alone")
  @Operation(summary = "Give an answer its marks, in place of the tutor's")
  void markScriptAnswer(
      Caller caller,
      @PathVariable UUID id,
      @PathVariable UUID pupilId,
      @PathVariable int number,
      @Valid @RequestBody PersonsMarks given) {
    Opened script = open(caller, id, pupilId);
    if (!script.mayMark()) {
      throw Oversight.notFound();
    }
    int most = script.exam().item(number).marks();
    if (given.marks() > most) {
      throw Problem.badRequest(Message.of("exams.too-many-marks", most));
    }
    AnswerRows.Row row = rows.find(script.sitting().id(), number).orElseThrow(Oversight::notFound);
    boolean isSame = row.version().equals(given.version());
    boolean isRepeat = isSame && Objects.equals(row.personsMarks(), given.marks());
    if (!isRepeat
        && !(isSame
            && Objects.equals(row.personsMarks(), given.was())
            && rows.decide(row, given.marks()))) {
      throw Problem.conflict(Message.of("exams.changed-meanwhile"));
    }
    sittings.announceMarks(script.sitting());
  }

  private Opened open(Caller caller, UUID id, UUID pupil) {
    oversight.requireSees(caller, pupil);
    Sitting sitting =
        sittings.find(id, pupil).filter(Sitting::isStarted).orElseThrow(Oversight::notFound);
    Exam exam = exams.require(id);
    boolean isOwn = caller.id().equals(pupil);
    if (isOwn && !exam.isReleased()) {
      throw Problem.conflict(Message.of("exams.not-released"));
    }
    return new Opened(exam, sitting, !isOwn || !exam.isSetWork());
  }
}
