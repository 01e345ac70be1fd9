package org.inkstave.backend.attempts;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.inkstave.Component;
import org.inkstave.report.ReadingJson;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Stores markings: the feedback whole, and its components, entities and mistakes as rows. */
@Repository
class Markings {
  /** A stored marking. {@code leastConfidence} is null where nothing was written. */
  record Stored(
      long id, String reading, @Nullable String answer, @Nullable Double leastConfidence) {}

  private final JdbcClient db;
  private final JdbcTemplate batches;
  private final JsonMapper json;

  Markings(JdbcClient db, JdbcTemplate batches, JsonMapper json) {
    this.db = db;
    this.batches = batches;
    this.json = json;
  }

  Stored add(UUID attempt, Marking marking) {
    Verdict verdict = marking.verdict();
    JsonNode document = ReadingJson.of(marking.reading(), verdict.feedback());
    String reading = json.writeValueAsString(document);
    String answer = verdict.answer() == null ? null : json.writeValueAsString(verdict.answer());
    long id =
        db.sql(
                """
                insert into markings (attempt_id, model, style, stars, is_right, reading, answer)
                values (?, ?, ?::jsonb, ?, ?, ?::jsonb, ?::jsonb) returning id
                """)
            .param(attempt)
            .param(marking.model())
            .param(json.writeValueAsString(marking.style()))
            .param(verdict.feedback().stars())
            .param(verdict.right())
            .param(reading)
            .param(answer)
            .query(Long.class)
            .single();
    addComponents(id, marking.components());
    addEntities(id, document.path("staves"));
    addMistakes(id, document.path("mistakes"));
    return new Stored(id, reading, answer, leastConfidence(document));
  }

  /** The attempt with the marking that its author saw, or else with its latest. */
  AttemptView view(Attempt attempt, boolean latest) {
    Long id = attempt.markingId(latest);
    if (id == null) {
      return attempt.view(null, null);
    }
    return db.sql("select reading, answer from markings where id = ?")
        .param(id)
        .query((row, n) -> attempt.view(row.getString("reading"), row.getString("answer")))
        .optional()
        .orElseGet(() -> attempt.view(null, null));
  }

  private void addComponents(long marking, List<Component> components) {
    List<Object[]> rows = new ArrayList<>();
    for (Component component : components) {
      rows.add(
          new Object[] {
            marking,
            rows.size(),
            component.parent(),
            component.stave(),
            component.strokes().stream().mapToInt(Integer::intValue).toArray(),
            component.image().toString(),
            component.features() == null ? null : component.features().toArray(),
            component.label(),
            component.confidence()
          });
    }
    batches.batchUpdate(
        """
        insert into components
          (marking_id, position, parent, stave, strokes, image, features, class, confidence)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        rows);
  }

  private void addEntities(long marking, JsonNode staves) {
    List<Object[]> rows = new ArrayList<>();
    for (int stave = 0; stave < staves.size(); stave++) {
      for (JsonNode entity : staves.path(stave).path("entities")) {
        rows.add(
            new Object[] {
              marking,
              rows.size(),
              stave,
              entity.path("type").asString(),
              entity.path("confidence").asDouble(),
              strokesOf(entity),
              json.writeValueAsString(entity)
            });
      }
    }
    batches.batchUpdate(
        """
        insert into entities (marking_id, position, stave, type, confidence, strokes, detail)
        values (?, ?, ?, ?, ?, ?, ?::json)
        """,
        rows);
  }

  private void addMistakes(long marking, JsonNode mistakes) {
    List<Object[]> rows = new ArrayList<>();
    for (JsonNode mistake : mistakes) {
      rows.add(
          new Object[] {
            marking,
            rows.size(),
            mistake.path("code").asString(),
            mistake.path("severity").asString(),
            strokesOf(mistake)
          });
    }
    batches.batchUpdate(
        "insert into mistakes (marking_id, position, code, severity, strokes)"
            + " values (?, ?, ?, ?, ?)",
        rows);
  }

  private static int[] strokesOf(JsonNode found) {
    return found.path("strokes").valueStream().mapToInt(JsonNode::intValue).toArray();
  }

  private static @Nullable Double leastConfidence(JsonNode reading) {
    return reading
        .path("staves")
        .valueStream()
        .flatMap(stave -> stave.path("entities").valueStream())
        .map(entity -> entity.path("confidence").asDouble())
        .min(Double::compare)
        .orElse(null);
  }
}
