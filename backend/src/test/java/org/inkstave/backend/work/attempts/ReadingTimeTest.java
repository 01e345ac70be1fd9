package org.inkstave.backend.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.backend.Lines;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stroke;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReadingTimeTest extends ServerTest {
  private final String path = "/api/attempts/" + UUID.randomUUID();

  @Test
  void aDrawingTooLargeForACheckIsMarkedLaterAndOnce() {
    Drawing line = DrawingJson.read(Lines.of(1, 1));
    List<Stroke> strokes = new ArrayList<>(line.strokes());
    List<Point> resting = new ArrayList<>(strokes.get(0).points());
    resting.addAll(0, Collections.nCopies(100_000, resting.get(0)));
    strokes.set(0, new Stroke(resting, null, null));
    byte[] json = DrawingJson.write(new Drawing(line.staves(), strokes));
    Visitor pupil = school().as(Role.PUPIL);

    JsonNode first = pupil.put(path, json).ok();
    assertThat(pupil.put(path, json).status()).isEqualTo(200);

    assertThat(first.path("message").asString()).contains("I will mark it in a moment");
    assertThat(outcome(pupil).path("status").asString()).isEqualTo("marked");
    assertThat(
            jdbc.sql("select count(*) from markings where attempt_id = ?::uuid")
                .param(first.path("id").asString())
                .query(Integer.class)
                .single())
        .isOne();
  }

  @Test
  void aDrawingPastEveryBudgetIsKeptAndDeclinedOnce() {
    byte[] json = Lines.scribble(3000, 30);
    Visitor guest = school().as(Role.GUEST);
    guest.put(path, json).ok();

    JsonNode declined = outcome(guest);

    assertThat(declined.path("status").asString()).isEqualTo("failed");
    assertThat(declined.path("message").asString()).contains("saved", "too much ink");
    assertThat(guest.put(path, json).ok()).isEqualTo(declined);
    assertThat(guest.get(path + "/drawing").bytes()).isEqualTo(json);
  }

  @Test
  void aReadingStopsWhenItsTimeIsSpent() {
    Drawing drawing = DrawingJson.read(Lines.scribble(5000, 2));
    // The budget is looked at ten times a second, and a quick machine reads it once in less.
    Supplier<List<?>> again =
        () -> Stream.generate(() -> Recogniser.standard().read(drawing)).limit(100).toList();

    assertThatThrownBy(() -> ReadingBudget.within(Duration.ofMillis(1), () -> {}, again))
        .isInstanceOf(ReadingBudget.SpentException.class);
  }

  private JsonNode outcome(Visitor author) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> author.get(path).ok(), it -> !it.path("status").asString().equals("waiting"));
  }
}
