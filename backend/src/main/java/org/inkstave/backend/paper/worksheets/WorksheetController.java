package org.inkstave.backend.paper.worksheets;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.paper.files.Download;
import org.inkstave.backend.paper.printing.Worksheet;
import org.inkstave.backend.paper.printing.WorksheetLayout;
import org.inkstave.backend.paper.printing.WorksheetPdf;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.assignments.Assignment;
import org.inkstave.backend.school.assignments.Assignments;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class WorksheetController {
  /**
   * A worksheet that can be printed.
   *
   * @param heard the exercises that the teacher has to play to the class
   */
  record WorksheetView(
      UUID assignmentId,
      String title,
      String className,
      int pages,
      List<Worksheets.SheetOwner> pupils,
      List<HeardExercise> heard) {}

  record MyWorksheet(UUID assignmentId, String title, int pages) {}

  record HeardExercise(int number, ScoreJson score) {}

  private final Worksheets worksheets;
  private final Assignments assignments;
  private final Exercises exercises;
  private final Oversight oversight;
  private final Classes classes;

  WorksheetController(
      Worksheets worksheets,
      Assignments assignments,
      Exercises exercises,
      Oversight oversight,
      Classes classes) {
    this.worksheets = worksheets;
    this.assignments = assignments;
    this.exercises = exercises;
    this.oversight = oversight;
    this.classes = classes;
  }

  @PutMapping("/api/assignments/{id}/worksheet")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Make an assignment's worksheet, or get the one that it has")
  WorksheetView prepareWorksheet(Caller caller, @PathVariable UUID id) {
    return viewOf(worksheets.prepare(taught(caller, id)));
  }

  @GetMapping("/api/assignments/{id}/worksheet/pdf")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(
      summary = "Download a worksheet as a PDF",
      description = "Every pupil's copy; or one pupil's; or the spare, which has no name.")
  void printWorksheet(
      Caller caller,
      @PathVariable UUID id,
      @RequestParam(required = false) @Nullable UUID pupil,
      @RequestParam(defaultValue = "false") boolean spare,
      HttpServletResponse response)
      throws IOException {
    Assignment work = taught(caller, id);
    WorksheetPdf pdf = worksheets.pdfOf(work);

    List<WorksheetPdf.Copy> copies =
        worksheets.copiesOf(id).stream()
            .filter(
                copy ->
                    spare
                        ? copy.pupilId() == null
                        : copy.pupilId() != null && (pupil == null || pupil.equals(copy.pupilId())))
            .toList();
    if (copies.isEmpty()) {
      throw Problem.conflict(Message.of("worksheets.no-such-copy"));
    }

    pdf.write(copies, new Download(response, work.title(), "pdf", MediaType.APPLICATION_PDF_VALUE));
  }

  @GetMapping("/api/assignments/{id}/worksheet/key")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Download a worksheet with its answers written in, as a PDF")
  void printAnswerKey(Caller caller, @PathVariable UUID id, HttpServletResponse response)
      throws IOException {
    Assignment work = taught(caller, id);
    WorksheetPdf pdf = worksheets.pdfOf(work);
    String name =
        Message.of("worksheets.print.key-file", work.title())
            .in(classes.of(work.classId()).locale());
    pdf.writeKey(new Download(response, name, "pdf", MediaType.APPLICATION_PDF_VALUE));
  }

  @GetMapping("/api/worksheets")
  @Access(Who.TEACHER)
  @Operation(summary = "List your classes' worksheets, the newest first")
  Page<WorksheetView> listWorksheets(Caller caller, @RequestParam(defaultValue = "0") int page) {
    return worksheets.taughtBy(caller, page).map(this::viewOf);
  }

  @GetMapping("/api/my/worksheets")
  @Access(Who.PUPIL)
  @Operation(summary = "List your set work that has a worksheet, the newest first")
  Page<MyWorksheet> myWorksheets(Caller caller, @RequestParam(defaultValue = "0") int page) {
    return worksheets
        .setFor(caller.id(), page)
        .map(it -> new MyWorksheet(it.assignmentId(), it.title(), it.layout().pageCount()));
  }

  private Assignment taught(Caller caller, UUID id) {
    Assignment assignment = assignments.find(id).orElseThrow(Oversight::notFound);
    oversight.requireTeaches(caller, assignment.classId());
    return assignment;
  }

  private WorksheetView viewOf(Worksheet worksheet) {
    List<HeardExercise> heard = new ArrayList<>();
    for (WorksheetLayout.Item item : worksheet.layout().items()) {
      exercises
          .find(item.exercise())
          .filter(Exercise::isHeard)
          .map(exercise -> ReadersExercise.of(exercise).listen())
          .ifPresent(score -> heard.add(new HeardExercise(item.number(), score)));
    }
    return new WorksheetView(
        worksheet.assignmentId(),
        worksheet.title(),
        worksheet.className(),
        worksheet.layout().pageCount(),
        worksheets.pupilsOf(worksheet.assignmentId()),
        heard);
  }
}
