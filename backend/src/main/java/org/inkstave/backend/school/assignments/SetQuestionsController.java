package org.inkstave.backend.school.assignments;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Set work")
class SetQuestionsController {
  record SetQuestions(String title, List<ExerciseJson> exercises) {}

  private final Assignments assignments;
  private final Exercises exercises;
  private final Oversight oversight;

  SetQuestionsController(Assignments assignments, Exercises exercises, Oversight oversight) {
    this.assignments = assignments;
    this.exercises = exercises;
    this.oversight = oversight;
  }

  @GetMapping("/api/assignments/{id}/exercises")
  @Access(value = Who.AUTHOR, only = "those that it is set for, and their teachers")
  @Operation(summary = "The questions of set work that is not a lesson or an exam")
  SetQuestions getSetQuestions(Caller caller, @PathVariable UUID id) {
    Assignment work = assignments.find(id).orElseThrow(Oversight::notFound);
    if (!assignments.setFor(caller.id()).contains(id)) {
      oversight.requireTeaches(caller, work.classId());
    }
    return new SetQuestions(
        work.title(),
        work.exerciseIds().stream().map(exercises::require).map(ReadersExercise::of).toList());
  }
}
