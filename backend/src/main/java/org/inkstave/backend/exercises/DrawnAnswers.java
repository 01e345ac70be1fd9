package org.inkstave.backend.exercises;

import java.nio.charset.StandardCharsets;
import org.inkstave.Recogniser;
import org.inkstave.backend.web.Problem;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.music.Score;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads the answer that a teacher drew. */
@Component
class DrawnAnswers {
  private static final int MOST_STROKES = 2000;

  Score read(JsonNode json) {
    Drawing drawing = DrawingJson.read(json.toString().getBytes(StandardCharsets.UTF_8));
    if (drawing.strokes().size() > MOST_STROKES) {
      throw Problem.tooLarge("A drawn answer has at most " + MOST_STROKES + " strokes.");
    }
    return Recogniser.standard().read(drawing).reading().toScore();
  }
}
