package org.inkstave.backend.work.exercises;

import java.util.List;
import java.util.Optional;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.course.Kinds;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.exercises.Kind;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Single exercises, and their kinds. */
@RestController
class ExerciseController {
  record KindJson(String id, Message title, String skill, String mode, List<Integer> grades) {}

  private final Exercises exercises;

  private final Seeds seeds;

  ExerciseController(Exercises exercises, Seeds seeds) {
    this.exercises = exercises;

    this.seeds = seeds;
  }

  @GetMapping("/api/exercises/{id}")
  @Access(
      value = Who.ANYONE,
      only = "for a teacher's own: that teacher, their classes and those classes' teachers")
  ExerciseJson exercise(@PathVariable String id, Optional<Caller> caller) {
    return ReadersExercise.of(exercises.requireOpenTo(caller, id));
  }

  @GetMapping("/api/exercise-kinds")
  @Access(Who.ANYONE)
  List<KindJson> kinds() {

    return Kinds.all().stream()
        .map(
            kind ->
                new KindJson(
                    kind.id(),
                    kind.heading(),
                    kind.skill().id(),
                    kind.isWritten() ? "write" : "tap",
                    kind.grades()))
        .toList();
  }

  @GetMapping("/api/exercise-kinds/{id}/exercise")
  @Access(Who.ANYONE)
  ExerciseJson ofKind(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable Integer grade,
      @RequestParam(required = false) @Nullable Long seed) {
    Kind kind =
        Kinds.named(id).orElseThrow(() -> Problem.notFound(Message.of("exercises.no-such-kind")));
    int chosen = grade == null ? kind.grades().get(0) : grade;
    if (!kind.grades().contains(chosen)) {
      throw Problem.badRequest(Message.of("exercises.wrong-grade", kind.grades().toString()));
    }
    return ReadersExercise.of(kind.exercise(chosen, seeds.orFresh(seed)));
  }
}
