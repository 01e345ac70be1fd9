package org.inkstave.backend.work.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EnteredAttemptsTest extends ServerTest {
  private static final String STEMS = "kind.add-stems.1.1";

  private static ObjectNode modelAnswer(Visitor pupil) {
    JsonNode sheet = pupil.get("/api/exercises/" + STEMS).ok().path("sheet");
    ObjectNode drawing = ((ObjectNode) sheet).objectNode().put("version", 1);
    drawing.set("staves", sheet.path("staves"));
    drawing.set("strokes", sheet.path("given"));
    ObjectNode entry = drawing.putObject("entry").put("millis", 4500);
    entry.set("given", sheet.path("entry").path("given"));
    entry.set("items", sheet.path("modelItems"));
    return drawing;
  }

  private static Visitor.Reply send(Visitor pupil, JsonNode drawing) {
    return pupil.put("/api/attempts/" + UUID.randomUUID() + "?exercise=" + STEMS, drawing);
  }

  @Test
  void itIsMarkedForItsMusicAndNoAnnotatorSeesIt() {
    Visitor pupil = school().as(Role.PUPIL);
    Visitor annotator = school().as(Role.ANNOTATOR);

    JsonNode attempt = send(pupil, modelAnswer(pupil)).ok();

    String id = attempt.path("id").asString();
    assertThat(attempt.path("source").asString()).isEqualTo("entered");
    assertThat(attempt.path("stars").asInt()).isEqualTo(3);
    assertThat(attempt.path("seconds").asDouble()).isEqualTo(4.5);
    assertThat(attempt.at("/answer/handwriting/stars").asInt()).isZero();
    assertThat(annotator.get("/api/annotation/queue").text()).doesNotContain(id);
    assertThat(annotator.get("/api/annotation/drawings/" + id).status()).isEqualTo(404);
    assertThat(annotator.put("/api/annotation/drawings/" + id, "{}").status()).isEqualTo(404);
  }

  @Test
  void aStemTheWrongWayIsWrongAndShowsInThePicture() {
    Visitor pupil = school().as(Role.PUPIL);
    ObjectNode turned = modelAnswer(pupil);
    for (JsonNode note : turned.at("/entry/items")) {
      ((ObjectNode) note).put("stem", note.path("stem").asString().equals("up") ? "down" : "up");
    }

    JsonNode wrong = send(pupil, turned).ok();
    JsonNode right = send(pupil, modelAnswer(pupil)).ok();

    assertThat(wrong.path("right").asBoolean()).isFalse();
    assertThat(wrong.at("/reading/mistakes/0/code").asString()).isEqualTo("stem-wrong-direction");
    assertThat(pictureOf(pupil, wrong)).isNotEqualTo(pictureOf(pupil, right));
  }

  @Test
  void aBadEntryIsRefusedWithItsCause() {
    Visitor pupil = school().as(Role.PUPIL);

    assertThat(refusal(pupil, "value", 3)).contains("/entry/items/1/value", "0, 1, 2, 4");
    assertThat(refusal(pupil, "dots", -1)).contains("/entry/items/1/dots", "from 0 to 4");
    assertThat(refusal(pupil, "stave", 1)).contains("/entry/items/1 is not on any of the staves");
    assertThat(refusal(pupil, "x", 1)).contains("/entry/items/1 must stand to the right");
    assertThat(refusal(pupil, "kind", 1)).contains("/entry/items/1/kind");
    assertThat(pupil.put("/api/attempts/" + UUID.randomUUID(), modelAnswer(pupil)).text())
        .contains("needs an exercise");
  }

  private static String refusal(Visitor pupil, String field, int value) {
    ObjectNode drawing = modelAnswer(pupil);
    ((ObjectNode) drawing.at("/entry/items/1")).put(field, value);
    Visitor.Reply reply = send(pupil, drawing);
    assertThat(reply.status()).isEqualTo(400);
    return reply.text();
  }

  private static byte[] pictureOf(Visitor pupil, JsonNode attempt) {
    return pupil.get("/api/attempts/" + attempt.path("id").asString() + "/picture").bytes();
  }
}
