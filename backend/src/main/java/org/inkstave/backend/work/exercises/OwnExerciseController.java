package org.inkstave.backend.work.exercises;

import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.course.ExerciseId;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.own.OwnAnswers;
import org.inkstave.course.own.OwnExercise;
import org.inkstave.course.own.OwnExercise.Comparison;
import org.inkstave.course.own.OwnExercise.Task;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.music.Score;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Exercises that teachers make by drawing or entering the answer. */
@RestController
class OwnExerciseController {
  private static final int LONGEST_TITLE = 100;
  private static final int LONGEST_PROMPT = 300;

  /** The answer is either a score or a drawing. The rest is as in {@link OwnExercise}. */
  record NewExercise(
      @Nullable String title,
      @Nullable String prompt,
      @Nullable ScoreJson score,
      @Nullable JsonNode drawing,
      @Nullable String task,
      @Nullable String compare,
      @Nullable Boolean writeSigns,
      @Nullable ScoreJson extract) {}

  private final OwnExercises stored;
  private final DrawnAnswers drawn;

  OwnExerciseController(OwnExercises stored, DrawnAnswers drawn) {
    this.stored = stored;
    this.drawn = drawn;
  }

  @PostMapping("/api/own-exercises")
  @Access(Who.TEACHER)
  ExerciseJson make(
      @RequestBody NewExercise request,
      @RequestParam(defaultValue = "false") boolean preview,
      Caller caller) {
    boolean writeSigns = Boolean.TRUE.equals(request.writeSigns());
    ScoreJson extract = request.extract();
    OwnExercise exercise =
        new OwnExercise(
            text("title", request.title(), LONGEST_TITLE),
            text("prompt", request.prompt(), LONGEST_PROMPT),
            ScoreJson.of(OwnAnswers.from(answerOf(request), writeSigns)),
            oneOf("task", request.task(), Task.values(), Task::id),
            oneOf("compare", request.compare(), Comparison.values(), Comparison::id),
            writeSigns,
            extract == null ? null : ScoreJson.of(OwnAnswers.from(SentScores.read(extract), true)));
    UUID id = UUID.randomUUID();
    ExerciseJson made = ReadersExercise.of(exercise.exercise(id));
    if (!preview) {
      stored.add(id, caller.id(), exercise);
    }
    return made;
  }

  @GetMapping("/api/own-exercises")
  @Access(Who.TEACHER)
  Page<OwnExercises.Listed> mine(@RequestParam(defaultValue = "0") int page, Caller caller) {
    return stored.of(caller.id(), page);
  }

  @DeleteMapping("/api/own-exercises/{id}")
  @Access(value = Who.TEACHER, only = "the teacher who made it")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void hide(@PathVariable String id, Caller caller) {
    stored.hide(ExerciseId.own(id).orElseThrow(Exercises::unknown), caller.id());
  }

  private Score answerOf(NewExercise request) {
    ScoreJson score = request.score();
    JsonNode drawing =
        request.drawing() == null || request.drawing().isNull() ? null : request.drawing();
    if (drawing != null && score == null) {
      return drawn.read(drawing);
    }
    if (score == null || drawing != null) {
      throw Problem.badRequest(Message.of("exercises.score-or-drawing"));
    }
    return SentScores.read(score);
  }

  private static String text(String field, @Nullable String typed, int longest) {
    String text = typed == null ? "" : typed.replaceAll("\\p{Cntrl}", " ").strip();
    if (text.length() > longest) {
      throw Problem.badRequest(Message.of("exercises.too-long", field, longest));
    }
    return text;
  }

  /** The first choice is the default. */
  private static <T> T oneOf(
      String field, @Nullable String chosen, T[] choices, Function<T, String> id) {
    return Stream.of(choices)
        .filter(choice -> chosen == null || id.apply(choice).equals(chosen))
        .findFirst()
        .orElseThrow(
            () ->
                Problem.badRequest(
                    Message.of(
                        "exercises.not-one-of",
                        field,
                        Stream.of(choices).map(id).collect(Collectors.joining(", ")))));
  }
}
