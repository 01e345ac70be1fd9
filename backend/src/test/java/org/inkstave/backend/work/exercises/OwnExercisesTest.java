package org.inkstave.backend.work.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.School.Classroom;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.own.OwnAnswers;
import org.inkstave.course.own.OwnExercise;
import org.inkstave.course.own.OwnExercise.Comparison;
import org.inkstave.course.own.OwnExercise.Task;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class OwnExercisesTest extends ServerTest {
  private static final ScoreJson TUNE =
      ScoreJson.of(Shorthand.parse("treble 1 3/4 G4/4 A4 B4 | D5/2. |").score());

  @Autowired private Exercises exercises;

  @Test
  void aTeachersExerciseIsOpenToTheirClassAlone() {
    Classroom classroom = school().classroom(1);
    String id =
        make(
            classroom.teacher(),
            Map.of("title", "Our bar", "prompt", "Copy this bar.", "score", TUNE));
    jdbc.sql("update classes set american_names = true where id = ?")
        .param(classroom.id())
        .update();

    JsonNode seen = classroom.pupil().get("/api/exercises/" + id).ok();
    assertThat(seen.path("prompt").asString()).isEqualTo("Copy this bar.");
    assertThat(seen.path("show")).isEqualTo(seen.path("answer"));
    assertThat(seen.at("/sheet/staves/0/time").asString()).isEqualTo("3/4");
    for (Visitor outsider :
        List.of(visitor(), school().as(Role.PUPIL), school().as(Role.TEACHER))) {
      assertThat(outsider.get("/api/exercises/" + id).status()).isEqualTo(404);
    }
    assertThat(school().as(Role.TEACHER).delete("/api/own-exercises/" + id).status())
        .isEqualTo(404);
  }

  @Test
  void anAnswerCanBeDrawn() {
    Drawing drawn = ScoreWriter.standard().write(TUNE.toScore(), Hand.model()).drawing();
    JsonNode drawing = JsonMapper.shared().readTree(DrawingJson.write(drawn));

    JsonNode made =
        school()
            .as(Role.TEACHER)
            .post("/api/own-exercises", Map.of("title", "Drawn", "drawing", drawing))
            .ok();

    assertThat(made.path("answer").findValuesAsString("pitch"))
        .containsExactly("G4", "A4", "B4", "D5");
  }

  @Test
  void aPreviewIsNotKeptAndADeletedExerciseCanStillBeMarked() {
    Visitor teacher = school().as(Role.TEACHER);
    teacher.post("/api/own-exercises?preview=true", Map.of("score", TUNE)).ok();
    String id = make(teacher, Map.of("title", "Kept", "score", TUNE));
    assertThat(teacher.get("/api/own-exercises").ok().findValuesAsString("id")).containsExactly(id);

    assertThat(teacher.delete("/api/own-exercises/" + id).status()).isEqualTo(204);

    assertThat(teacher.get("/api/own-exercises").ok().get("items")).isEmpty();
    assertThat(exercises.find(id)).isPresent();
    assertThat(exercises.headingOf(id)).hasToString("Kept");
  }

  @Test
  void aBadExerciseIsRefusedWithItsCause() {
    Visitor teacher = school().as(Role.TEACHER);
    Map.<Map<String, Object>, String>of(
            Map.of("score", TUNE), "title",
            Map.of("title", "T"), "either a score or a drawing",
            Map.of("title", "T", "score", TUNE, "task", "sing"), "copy, listen, recall",
            Map.of("title", "T", "score", TUNE, "task", "recall"), "prompt",
            Map.of("title", "T", "score", ScoreJson.of(Shorthand.parse("treble 0 -").score())),
                "no notes",
            Map.of("title", "T", "score", ScoreJson.of(RandomScores.of(1).melody(17))), "16 bars",
            Map.of(
                    "title",
                    "T",
                    "score",
                    Map.of(
                        "parts",
                        List.of(Map.of("staves", List.of(List.of(Map.of("clef", "bent"))))))),
                "",
            Map.of("title", "T", "drawing", Map.of("version", 1)), "stave")
        .forEach(
            (body, cause) -> {
              Visitor.Reply reply = teacher.post("/api/own-exercises", body);
              assertThat(reply.status()).as(reply.text()).isEqualTo(400);
              assertThat(reply.json().path("detail").asString()).contains(cause);
            });
  }

  @Test
  void anyPieceMakesAnExerciseThatItsOwnAnswerPasses() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 4) * 5; seed++) {
      Score answer = OwnAnswers.from(RandomScores.of(seed).melody(1 + seed % 5), false);
      Task task = seed % 3 == 0 ? Task.LISTEN : Task.COPY;
      Writing writing =
          new OwnExercise("", "", ScoreJson.of(answer), task, Comparison.EXACT, seed % 2 == 0, null)
              .exercise(new UUID(0, 0))
              .writing();
      for (boolean right : List.of(true, false)) {
        Reading reading = Assembler.assemble(writing.answered(Hand.model(), right, 0).shapes());
        MarkedAnswer marked = writing.mark(reading, MarkingStyle.STANDARD);
        assertThat(marked.answer().outcome())
            .as(
                "seed %d: %s",
                seed, marked.feedback().mistakes().stream().map(Mistake::detail).toList())
            .isEqualTo(right ? Outcome.RIGHT : Outcome.WRONG);
      }
    }
  }

  private static String make(Visitor teacher, Map<String, Object> body) {
    return teacher.post("/api/own-exercises", body).ok().path("id").asString();
  }
}
