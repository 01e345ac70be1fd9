package org.inkstave.backend.work.exercises;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.course.Course;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.exercises.InkJson;
import org.inkstave.course.lessons.GlossaryJson;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.course.lessons.ModelSymbol;
import org.inkstave.course.lessons.PageJson;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Whole lessons, the glossary, and the model symbols. */
@RestController
class LessonController {
  private static final int TRIES_FOR_A_NEW_QUESTION = 8;

  record LessonJson(
      String id,
      Message title,
      int grade,
      @Nullable String next,
      List<PageJson> pages,
      List<ExerciseJson> exercises) {}

  record GlossaryTerms(List<GlossaryJson> terms) {}

  record SymbolJson(String id, Message name, InkJson drawing) {}

  private final Seeds seeds;

  LessonController(Seeds seeds) {

    this.seeds = seeds;
  }

  @GetMapping("/api/lessons/{id}")
  @Access(Who.ANYONE)
  LessonJson lesson(@PathVariable String id, @RequestParam(required = false) @Nullable Long seed) {
    Lesson lesson =
        Course.lesson(id)
            .orElseThrow(() -> Problem.notFound(Message.of("exercises.no-such-lesson")));

    return new LessonJson(
        id,
        lesson.heading(),
        lesson.grade(),
        Course.after(lesson).map(Lesson::id).orElse(null),
        lesson.pages().stream().map(PageJson::of).toList(),
        exercises(lesson, seeds.orFresh(seed)).stream().map(ReadersExercise::of).toList());
  }

  /** One for each step, with no question asked twice at a stage where the step has others. */
  private static List<Exercise> exercises(Lesson lesson, long seed) {
    List<Exercise> exercises = new ArrayList<>();
    Set<List<Object>> asked = new HashSet<>();
    for (int step = 0; step < lesson.steps().size(); step++) {
      Exercise exercise = lesson.exercise(step, seed);
      for (int again = 1; again < TRIES_FOR_A_NEW_QUESTION && !asked.add(gist(exercise)); again++) {
        exercise = lesson.exercise(step, seed + again);
      }
      exercises.add(exercise);
    }
    return exercises;
  }

  private static List<Object> gist(Exercise exercise) {
    return List.of(
        exercise.stage(),
        exercise.instruction().toString(),
        Optional.ofNullable(exercise.question().shown()));
  }

  @GetMapping("/api/glossary")
  @Access(Who.ANYONE)
  GlossaryTerms glossary() {
    return new GlossaryTerms(Course.glossary().stream().map(GlossaryJson::of).toList());
  }

  @GetMapping("/api/symbols")
  @Access(Who.ANYONE)
  List<SymbolJson> symbols() {

    return ModelSymbol.all().stream()
        .map(symbol -> new SymbolJson(symbol.id(), symbol.name(), InkJson.of(symbol.drawing())))
        .toList();
  }
}
