package org.inkstave.backend.school.exams;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.work.exercises.Drills;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.course.Kinds;
import org.inkstave.course.exercises.Drill;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.exercises.Kind;
import org.inkstave.course.papers.Form;
import org.inkstave.course.papers.Paper;
import org.inkstave.course.papers.Section;
import org.inkstave.course.syllabus.Scope;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.marking.Names;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Makes up papers for a teacher to look through. Nothing is stored until one is set. */
@RestController
@Tag(name = "Exams")
class PaperController {
  static final int MOST_QUESTIONS = 80;

  /**
   * A whole paper of a {@code form}; or else so many {@code questions} on some kinds of exercise,
   * with the given {@code exercises}, such as the teacher's own.
   *
   * @param drill for practice, in which a question may be heard, or come twice
   * @param clefs absent for all of the grade's, as are the {@code keys}
   */
  record PaperWanted(
      @Min(1) @Max(Syllabus.GRADES) int grade,
      @Nullable Form form,
      @Nullable @Size(max = MOST_QUESTIONS) List<@NotNull String> kinds,
      @Nullable @Size(max = 4) List<@NotNull String> clefs,
      @Nullable @Size(max = 30) List<@NotNull String> keys,
      @Nullable @Min(0) @Max(MOST_QUESTIONS) Integer questions,
      @Nullable @Size(max = MOST_QUESTIONS) List<@NotNull String> exercises,
      @Nullable Boolean drill) {}

  record DraftPaper(Message title, int minutes, List<DraftItem> items) {}

  record DraftItem(Section section, Message sectionTitle, int marks, ExerciseJson exercise) {}

  record Named(String id, Message title) {}

  record PaperTopic(Section section, Message title, List<Named> kinds) {}

  record PaperOptions(List<PaperTopic> topics, List<Named> clefs, List<Named> keys) {}

  private final Exams exams;
  private final Exercises exercises;

  PaperController(Exams exams, Exercises exercises) {
    this.exams = exams;
    this.exercises = exercises;
  }

  @GetMapping("/api/papers/options")
  @Access(Who.TEACHER)
  @Operation(summary = "The topics, clefs and keys that a paper can have at a grade")
  PaperOptions paperOptions(
      @RequestParam(defaultValue = "1") int grade,
      @RequestParam(defaultValue = "false") boolean drill) {
    if (grade < 1 || grade > Syllabus.GRADES) {
      throw Problem.badRequest(Message.of("exams.no-such-grade", Syllabus.GRADES));
    }
    Map<Section, List<Named>> topics = new EnumMap<>(Section.class);
    for (Kind kind : Kinds.all()) {
      if (kind.grades().contains(grade) && (drill || Paper.canHave(kind.exercise(grade, 0)))) {
        topics
            .computeIfAbsent(Section.of(kind.exercise(grade, 0)), first -> new ArrayList<>())
            .add(new Named(kind.id(), kind.heading()));
      }
    }
    Scope scope = Syllabus.of(grade);
    return new PaperOptions(
        topics.entrySet().stream()
            .map(it -> new PaperTopic(it.getKey(), it.getKey().heading(), it.getValue()))
            .toList(),
        scope.clefs().stream().map(it -> new Named(it.id(), Names.clef(it).capitalised())).toList(),
        scope.keys().stream().map(it -> new Named(Drill.idOf(it), Drill.nameOf(it))).toList());
  }

  @PostMapping("/api/papers")
  @Access(Who.TEACHER)
  @Operation(summary = "Make up a new paper, with its answers")
  DraftPaper draftPaper(Caller caller, @Valid @RequestBody PaperWanted wanted) {
    Form form = wanted.form();
    Paper paper =
        form == null ? onTopics(caller, wanted) : exams.papers().standard(form, wanted.grade());
    return new DraftPaper(
        Boolean.TRUE.equals(wanted.drill())
            ? exercises.headingOf(paper.items().get(0).exercise().id())
            : Exams.usualTitle(form, wanted.grade()),
        form == null ? Math.max(10, (paper.marks() + 4) / 5 * 5) : form.minutes(wanted.grade()),
        paper.items().stream()
            .map(
                it ->
                    new DraftItem(
                        it.section(),
                        it.section().heading(),
                        it.marks(),
                        ReadersExercise.of(it.exercise())))
            .toList());
  }

  private Paper onTopics(Caller caller, PaperWanted wanted) {
    List<Exercise> given =
        orNone(wanted.exercises()).stream()
            .distinct()
            .map(id -> exercises.requireOpenTo(Optional.of(caller), id))
            .toList();
    boolean isDrill = Boolean.TRUE.equals(wanted.drill());
    if (!isDrill && !given.stream().allMatch(Paper::canHave)) {
      throw Problem.badRequest(Message.of("exams.not-for-a-paper"));
    }
    List<Drill> topics =
        orNone(wanted.kinds()).stream()
            .distinct()
            .map(
                kind ->
                    Drills.require(
                        kind, wanted.grade(), orNone(wanted.clefs()), orNone(wanted.keys())))
            .toList();
    int questions =
        Math.min(Objects.requireNonNullElse(wanted.questions(), 0), MOST_QUESTIONS - given.size());
    Paper paper =
        isDrill
            ? exams.papers().drill(topics, questions, given)
            : exams.papers().onTopics(topics, questions, given);
    if (paper.items().isEmpty()) {
      throw Problem.badRequest(Message.of("exams.no-questions"));
    }
    return paper;
  }

  private static List<String> orNone(@Nullable List<String> list) {
    return list == null ? List.of() : list;
  }
}
