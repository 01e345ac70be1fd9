package org.inkstave.backend.work.exercises;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.identity.limits.Quotas;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.course.context.Extract;
import org.inkstave.course.exercises.ExerciseJson;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.text.Message;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Questions on a piece that the caller is learning, or teaching. */
@RestController
class PassageController {
  private static final int FEWEST_QUESTIONS = 3;

  /** No question uses a bar whose position is among the {@code doubtedBars}. */
  record PassageWanted(
      @NotNull ScoreJson score,
      @NotNull Set<@NotNull Integer> doubtedBars,
      @Min(1) @Max(Syllabus.GRADES) int grade) {}

  record PassageQuestions(UUID id, List<ExerciseJson> exercises) {}

  private final Passages passages;
  private final Seeds seeds;
  private final Quotas quotas;
  private final Clock clock;

  PassageController(Passages passages, Seeds seeds, Quotas quotas, Clock clock) {
    this.passages = passages;
    this.seeds = seeds;
    this.quotas = quotas;
    this.clock = clock;
  }

  @PostMapping("/api/passages")
  @Access(Who.AUTHOR)
  @Operation(summary = "Make theory questions on some bars of a score, which are kept")
  PassageQuestions askOnScore(Caller caller, @Valid @RequestBody PassageWanted wanted) {
    long seed = seeds.fresh();
    SavedPassage passage =
        Extract.of(SentScores.read(wanted.score()), wanted.doubtedBars(), seed)
            .map(extract -> new SavedPassage(caller, extract, seed, clock.instant()))
            .orElseThrow(() -> Problem.badRequest(Message.of("exercises.no-sure-bars")));
    if (passage.questions(wanted.grade()).size() < FEWEST_QUESTIONS) {
      throw Problem.badRequest(Message.of("exercises.beyond-grade", wanted.grade()));
    }
    quotas.requireRoom(caller.asClient(), passage.bytes());
    passages.add(passage);
    quotas.add(caller.asClient(), passage.bytes());
    return getPassage(caller, passage.id(), wanted.grade());
  }

  @GetMapping("/api/passages/{id}")
  @Access(value = Who.AUTHOR, only = "whoever made it")
  @Operation(summary = "The questions on a passage at a grade")
  PassageQuestions getPassage(
      Caller caller, @PathVariable UUID id, @RequestParam(defaultValue = "1") int grade) {
    if (grade < 1 || grade > Syllabus.GRADES) {
      throw Problem.badRequest(Message.of("exams.no-such-grade", Syllabus.GRADES));
    }
    return new PassageQuestions(
        id,
        passages.ownedBy(caller, id).questions(grade).stream().map(ReadersExercise::of).toList());
  }
}
