package org.inkstave.backend.paper.worksheets;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.paper.printing.SheetCode;
import org.inkstave.backend.paper.printing.Worksheet;
import org.inkstave.backend.paper.printing.WorksheetLayout;
import org.inkstave.backend.paper.printing.WorksheetPdf;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.assignments.Assignment;
import org.inkstave.backend.school.assignments.Assignments;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.exams.Exams;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.exercises.Seeds;
import org.inkstave.course.Course;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.course.papers.Giveaways;
import org.inkstave.course.papers.Paper;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes an assignment's worksheet once, so that every reprint is alike, and a code for each pupil.
 */
@Service
public class Worksheets {

  /** Whose sheet a code names. The spare sheet is nobody's. */
  public record Owner(UUID assignmentId, @Nullable UUID pupilId) {}

  record SheetOwner(UUID id, String name) {}

  private final SecureRandom random = new SecureRandom();
  private final JdbcClient db;
  private final FixedLayoutRepository layouts;
  private final Classes classes;
  private final Oversight oversight;
  private final Clock clock;
  private final Assignments assignments;
  private final Exercises exercises;
  private final Exams exams;
  private final Seeds seeds;

  Worksheets(
      JdbcClient db,
      FixedLayoutRepository layouts,
      Classes classes,
      Oversight oversight,
      Clock clock,
      Assignments assignments,
      Exercises exercises,
      Exams exams,
      Seeds seeds) {
    this.exams = exams;
    this.db = db;
    this.layouts = layouts;
    this.classes = classes;
    this.oversight = oversight;
    this.clock = clock;
    this.assignments = assignments;
    this.exercises = exercises;
    this.seeds = seeds;
  }

  /** Makes what is missing: the worksheet itself, and codes for pupils who have joined since. */
  @Transactional
  Worksheet prepare(Assignment assignment) {
    if (!layouts.existsById(assignment.id())) {
      // Two teachers may ask at once, and both must get the same one.
      db.sql("insert into worksheets values (?, ?::jsonb, ?) on conflict do nothing")
          .params(
              assignment.id(),
              JsonMapper.shared()
                  .writeValueAsString(
                      WorksheetLayout.of(
                          exercisesOf(assignment), classes.of(assignment.classId()).locale())),
              clock.instant().atOffset(ZoneOffset.UTC))
          .update();
    }
    assignments.pupilsOf(assignment.id()).forEach(pupil -> addCode(assignment.id(), pupil));
    addCode(assignment.id(), null);
    return find(assignment.id()).orElseThrow();
  }

  public Optional<Worksheet> find(UUID assignment) {
    return layouts
        .findById(assignment)
        .flatMap(
            fixed ->
                assignments
                    .find(assignment)
                    .map(
                        set ->
                            new Worksheet(
                                assignment,
                                set.classId(),
                                classes.of(set.classId()).name(),
                                set.title(),
                                fixed.layout())));
  }

  /** The latest worksheets of the classes that an account teaches. */
  Page<Worksheet> taughtBy(Caller caller, int page) {
    return Page.of(
        db
            .sql(
                """
                select w.assignment_id from worksheets w join assignments a on a.id = w.assignment_id
                where a.class_id = any(?) order by w.created_at desc
                """
                    + Page.clause(page))
            .param(oversight.classesOpenTo(caller).toArray(UUID[]::new))
            .query((row, n) -> row.getObject(1, UUID.class))
            .list()
            .stream()
            .flatMap(id -> find(id).stream())
            .toList());
  }

  /** The copies of the pupils who have the assignment, by name, and then the spare. */
  List<WorksheetPdf.Copy> copiesOf(UUID assignment) {
    List<UUID> pupils = assignments.pupilsOf(assignment);
    return db
        .sql(
            """
            select s.code, s.pupil_id, a.name from sheet_codes s left join accounts a on a.id = s.pupil_id
            where s.assignment_id = ? order by lower(a.name) nulls last
            """)
        .param(assignment)
        .query(WorksheetPdf.Copy.class)
        .list()
        .stream()
        .filter(copy -> copy.pupilId() == null || pupils.contains(copy.pupilId()))
        .toList();
  }

  /** Everyone who has the assignment now, whether or not a copy was printed for them. */
  List<SheetOwner> pupilsOf(UUID assignment) {
    return db.sql("select id, name from accounts where id = any(?) order by plain_name(name)")
        .param(assignments.pupilsOf(assignment).toArray(UUID[]::new))
        .query(SheetOwner.class)
        .list();
  }

  /** The set work of a pupil's that has been printed, the newest first. */
  Page<Worksheet> setFor(UUID pupil, int page) {
    List<UUID> printed =
        db.sql(
                "select assignment_id from worksheets where assignment_id = any(?) order by created_at desc")
            .param(
                assignments.setFor(pupil).stream()
                    .filter(id -> mayHandIn(id, pupil))
                    .toArray(UUID[]::new))
            .query((row, n) -> row.getObject(1, UUID.class))
            .list();
    return Page.within(printed, page, Page.SIZE)
        .map(id -> find(id).orElseThrow(Oversight::notFound));
  }

  /** An exam comes only through its teacher. */
  public boolean mayHandIn(UUID assignment, UUID pupil) {
    return isSetFor(assignment, pupil)
        && assignments.find(assignment).filter(Assignment::exam).isEmpty();
  }

  public boolean isSetFor(UUID assignment, UUID pupil) {
    return assignments.pupilsOf(assignment).contains(pupil);
  }

  public Optional<Owner> ownerOf(SheetCode code) {
    return db.sql("select assignment_id, pupil_id from sheet_codes where code = ?")
        .param(code.copy())
        .query(Owner.class)
        .optional();
  }

  private List<Exercise> exercisesOf(Assignment assignment) {
    if (assignment.exam()) {
      return exams.paperOf(assignment.id()).items().stream().map(Paper.Item::exercise).toList();
    }
    if (assignment.lesson() == null) {
      return assignment.exerciseIds().stream().map(exercises::require).toList();
    }
    Lesson lesson =
        Course.lesson(String.valueOf(assignment.lesson())).orElseThrow(Oversight::notFound);
    return Giveaways.fewestIn(lesson, seeds::fresh);
  }

  WorksheetPdf pdfOf(Assignment assignment) {
    Worksheet worksheet =
        find(assignment.id())
            .orElseThrow(() -> Problem.conflict(Message.of("worksheets.not-made")));
    var pdf =
        new WorksheetPdf(worksheet, exercises::require, classes.of(assignment.classId()).locale());
    return assignment.exam()
        ? pdf.outOf(exams.paperOf(assignment.id()).items().stream().map(Paper.Item::marks).toList())
        : pdf;
  }

  private void addCode(UUID assignment, @Nullable UUID pupil) {
    db.sql("insert into sheet_codes values (?, ?, ?) on conflict do nothing")
        .param(SheetCode.newCopy(random))
        .param(assignment)
        .param(pupil)
        .update();
  }
}
