package org.inkstave.report;

import java.util.Locale;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.marking.Correction;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.StaveFrame;
import org.inkstave.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a reading and its feedback as the JSON that docs/reading-json.md describes. */
public final class ReadingJson {
  private static final int VERSION = 1;
  private static final JsonMapper JSON = new JsonMapper();

  private ReadingJson() {}

  /** The whole document in British English; its {@code toString} is the JSON text. */
  public static ObjectNode of(Reading reading, Feedback feedback) {
    return (ObjectNode) inWords(stored(reading, feedback), Message.BRITISH);
  }

  /** One mistake, placed in the drawing or picture that {@code reading} came from. */
  public static ObjectNode of(Reading reading, Mistake mistake) {
    return (ObjectNode) inWords(stored(reading, mistake), Message.BRITISH);
  }

  /**
   * A stored document, or any part of one, as its reader gets it. Sentences that were stored
   * finished stay as they are. What is given is not changed.
   */
  public static JsonNode inWords(JsonNode stored, Locale locale) {
    if (stored.path("key").isString() && stored.path("arguments").isArray()) {
      return JSON.getNodeFactory().stringNode(JSON.treeToValue(stored, Message.class).in(locale));
    }
    if (stored.isObject()) {
      ObjectNode worded = JSON.createObjectNode();
      stored.forEachEntry((name, value) -> worded.set(name, inWords(value, locale)));
      return worded;
    }
    if (stored.isArray()) {
      ArrayNode worded = JSON.createArrayNode();
      stored.forEach(item -> worded.add(inWords(item, locale)));
      return worded;
    }
    return stored;
  }

  /** The whole document for storing: each sentence is an object of its key and arguments. */
  public static ObjectNode stored(Reading reading, Feedback feedback) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", VERSION);
    ArrayNode staves = json.putArray("staves");
    for (StaveReading stave : reading.staves()) {
      staves.add(new StaveJson(stave).write());
    }
    reading.blanks().forEach(blank -> json.withArrayProperty("blanks").add(blank(blank)));
    ArrayNode mistakes = json.putArray("mistakes");
    feedback.mistakes().forEach(mistake -> mistakes.add(stored(reading, mistake)));
    json.set("feedback", feedback(reading, feedback));
    return json;
  }

  /** One mistake for storing. */
  private static ObjectNode stored(Reading reading, Mistake mistake) {
    StaveFrame frame = reading.staves().get(mistake.stave()).frame();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("code", mistake.code());
    json.put("severity", mistake.severity().name().toLowerCase(Locale.ROOT));
    json.put("stave", mistake.stave());
    json.set("box", Places.box(mistake.box(), frame));
    json.set("strokes", Places.integers(mistake.strokes()));
    json.set("message", JSON.valueToTree(mistake.messageText()));
    json.set("detail", JSON.valueToTree(mistake.detailText()));
    if (mistake.measurement() != null) {
      json.putObject("measurement")
          .put("limit", mistake.measurement().limit().name())
          .put("value", Places.rounded(mistake.measurement().value()));
    }
    if (mistake.correction() != null) {
      json.set("correction", correction(mistake.correction(), frame));
    }
    return json;
  }

  private static ObjectNode blank(BlankReading blank) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("text", blank.text());
    json.put("confidence", Places.rounded(blank.certainty().confidence()));
    json.set("strokes", Places.integers(blank.strokes()));
    ArrayNode rivals = json.putArray("rivals");
    for (Certainty.Rival rival : blank.certainty().rivals()) {
      rivals
          .addObject()
          .put("text", rival.label())
          .put("confidence", Places.rounded(rival.confidence()));
    }
    return json;
  }

  private static ObjectNode correction(Correction correction, StaveFrame frame) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("strokes", Places.integers(correction.strokes()));
    ArrayNode pieces = json.putArray("pieces");
    for (Correction.Piece piece : correction.pieces()) {
      ObjectNode written = pieces.addObject().put("stroke", piece.stroke());
      written.set("before", Places.points(piece.before(), frame));
      written.set("after", Places.points(piece.after(), frame));
    }
    return json;
  }

  private static ObjectNode feedback(Reading reading, Feedback feedback) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("stars", feedback.stars());
    json.set("summary", JSON.valueToTree(feedback.summaryText()));
    json.set("praise", JSON.valueToTree(feedback.praiseText()));
    json.set("focus", Places.integers(feedback.focus()));
    ArrayNode all = json.putArray("unsure");
    for (Feedback.Unsure unsure : feedback.unsure()) {
      ObjectNode one = all.addObject().put("stave", unsure.stave());
      one.set("box", Places.box(unsure.box(), reading.staves().get(unsure.stave()).frame()));
      one.set("strokes", Places.integers(unsure.strokes()));
      one.set("message", JSON.valueToTree(unsure.messageText()));
      one.set("likely", JSON.valueToTree(unsure.likelyText()));
    }
    ArrayNode tips = json.putArray("tips");
    for (Feedback.Tip tip : feedback.tips()) {
      ObjectNode one = tips.addObject().put("code", tip.code()).put("stave", tip.stave());
      one.set("box", Places.box(tip.box(), reading.staves().get(tip.stave()).frame()));
      one.set("strokes", Places.integers(tip.strokes()));
      one.set("message", JSON.valueToTree(tip.messageText()));
    }
    if (feedback.unfinished()) {
      json.put("unfinished", true);
    }
    return json;
  }
}
