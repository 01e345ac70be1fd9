package org.inkstave.report;

import java.util.Locale;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.marking.Correction;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.shape.StaveFrame;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a reading and its feedback as the JSON that docs/reading-json.md describes. */
public final class ReadingJson {
  private static final int VERSION = 1;

  private ReadingJson() {}

  /** The whole document; its {@code toString} is the JSON text. */
  public static ObjectNode of(Reading reading, Feedback feedback) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", VERSION);
    ArrayNode staves = json.putArray("staves");
    for (StaveReading stave : reading.staves()) {
      staves.add(new StaveJson(stave).write());
    }
    ArrayNode mistakes = json.putArray("mistakes");
    feedback.mistakes().forEach(mistake -> mistakes.add(of(reading, mistake)));
    json.set("feedback", feedback(reading, feedback));
    return json;
  }

  /** One mistake, placed in the drawing or picture that {@code reading} came from. */
  public static ObjectNode of(Reading reading, Mistake mistake) {
    StaveFrame frame = reading.staves().get(mistake.stave()).frame();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("code", mistake.code());
    json.put("severity", mistake.severity().name().toLowerCase(Locale.ROOT));
    json.put("stave", mistake.stave());
    json.set("box", Places.box(mistake.box(), frame));
    json.set("strokes", Places.integers(mistake.strokes()));
    json.put("message", mistake.message());
    json.put("detail", mistake.detail());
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
    json.put("summary", feedback.summary());
    json.put("praise", feedback.praise());
    json.set("focus", Places.integers(feedback.focus()));
    ArrayNode all = json.putArray("unsure");
    for (Feedback.Unsure unsure : feedback.unsure()) {
      ObjectNode one = all.addObject().put("stave", unsure.stave());
      one.set("box", Places.box(unsure.box(), reading.staves().get(unsure.stave()).frame()));
      one.set("strokes", Places.integers(unsure.strokes()));
      one.put("message", unsure.message());
      unsure.likely().forEach(one.putArray("likely")::add);
    }
    return json;
  }
}
