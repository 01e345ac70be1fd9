package org.inkstave.ink;

import static org.inkstave.ink.BadDrawingException.malformed;
import static org.inkstave.ink.BadDrawingException.overLimit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.shape.Printed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Turns JSON tokens into a drawing, and checks each value and limit as it passes. */
final class DrawingParser {
  /** In stave spaces. Far beyond any page, yet small enough for later stages to count pixels. */
  private static final int REACH = 100_000;

  private static final Set<String> POINTERS = Set.of("pen", "touch", "mouse");

  private final JsonParser in;
  private final double[] sample = new double[4];
  private int points;

  DrawingParser(JsonParser in) {
    this.in = in;
  }

  Drawing drawing() {
    if (in.nextToken() == null) {
      throw malformed("it is empty");
    }
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw malformed("a drawing is a JSON object with a version, staves and strokes");
    }
    boolean versioned = false;
    List<Stave> staves = List.of();
    List<Stroke> strokes = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "version" -> {
          requireKnownVersion();
          versioned = true;
        }
        case "staves" -> staves = list(DrawingJson.MAX_STAVES, name, this::stave);
        case "strokes" -> strokes = list(DrawingJson.MAX_STROKES, name, this::stroke);
        default -> in.skipChildren();
      }
    }
    if (in.nextToken() != null) {
      throw malformed("malformed JSON: more text follows the drawing");
    }
    if (!versioned) {
      throw malformed("the drawing has no version");
    }
    if (staves.isEmpty()) {
      throw malformed("the drawing has no stave");
    }
    if (strokes == null) {
      throw malformed("the drawing has no list of strokes");
    }
    requireWithinReach(staves, strokes);
    return new Drawing(staves, strokes);
  }

  private void requireKnownVersion() {
    double version = number();
    if (version != DrawingJson.VERSION) {
      throw malformed(
          "unknown version "
              + in.getString()
              + ": only version "
              + DrawingJson.VERSION
              + " is read");
    }
  }

  private Stave stave() {
    expect(JsonToken.START_OBJECT, "an object");
    Map<String, Double> measures = new HashMap<>();
    Clef clef = null;
    Key key = null;
    Time time = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "left", "right", "top", "space" -> measures.put(name, number());
        case "clef" -> clef = clef();
        case "fifths" -> key = key();
        case "time" -> time = time();
        default -> in.skipChildren();
      }
    }
    var stave =
        new Stave(
            measure(measures, "left"),
            measure(measures, "right"),
            measure(measures, "top"),
            measure(measures, "space"),
            new Printed(clef, key, time));
    if (stave.space() < 1e-9 || stave.space() > 1e9) {
      throw wrong("needs a space above zero, from 1e-9 to 1e9");
    }
    if (stave.right() <= stave.left()) {
      throw wrong("needs its right end beyond its left");
    }
    return stave;
  }

  private double measure(Map<String, Double> measures, String name) {
    Double measure = measures.get(name);
    if (measure == null) {
      throw wrong("has no " + name);
    }
    return measure;
  }

  private Clef clef() {
    String id = text();
    return Arrays.stream(Clef.values())
        .filter(clef -> clef.id().equals(id))
        .findAny()
        .orElseThrow(() -> wrong("must be treble, bass, alto or tenor"));
  }

  private Key key() {
    double fifths = number();
    if (fifths != Math.rint(fifths) || Math.abs(fifths) > 7) {
      throw wrong("must be a whole number from -7 to 7");
    }
    return new Key((int) fifths);
  }

  private Time time() {
    String figures = text();
    try {
      return Time.parse(figures);
    } catch (IllegalArgumentException e) {
      throw wrong("must be a time signature such as 3/4");
    }
  }

  private Stroke stroke() {
    expect(JsonToken.START_OBJECT, "an object");
    List<Point> path = null;
    String pointer = null;
    Double erasedAt = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "points" -> path = list(DrawingJson.MAX_POINTS, name, this::point);
        case "pointer" -> pointer = text();
        case "erasedAt" -> erasedAt = number();
        default -> in.skipChildren();
      }
    }
    if (path == null) {
      throw wrong("has no list of points");
    }
    // Browsers may report other kinds of pointer, which is no reason to lose the ink.
    return new Stroke(
        path, pointer != null && POINTERS.contains(pointer) ? pointer : null, erasedAt);
  }

  private Point point() {
    if (++points > DrawingJson.MAX_POINTS) {
      throw overLimit(DrawingJson.MAX_POINTS, "points");
    }
    expect(JsonToken.START_ARRAY, "a list such as [x, y]");
    Arrays.fill(sample, Double.NaN);
    int count = 0;
    for (; in.nextToken() != JsonToken.END_ARRAY; count++) {
      if (count >= sample.length) {
        in.skipChildren();
      } else if (count < 2 || in.currentToken() != JsonToken.VALUE_NULL) {
        sample[count] = number();
      }
    }
    if (count < 2) {
      throw wrong("needs both x and y");
    }
    return new Point(sample[0], sample[1], sample[2], Math.max(0, Math.min(1, sample[3])));
  }

  private static void requireWithinReach(List<Stave> staves, List<Stroke> strokes) {
    Stave first = staves.get(0);
    double reach = REACH * staves.stream().mapToDouble(Stave::space).min().orElseThrow();
    String tooFar = " reaches more than " + REACH + " stave spaces from the first stave's start";
    for (int i = 0; i < staves.size(); i++) {
      Stave stave = staves.get(i);
      if (first.left() - stave.left() > reach
          || stave.right() - first.left() > reach
          || Math.abs(stave.top() - first.top()) + stave.space() > reach) {
        throw malformed("/staves/" + i + tooFar);
      }
    }
    for (int i = 0; i < strokes.size(); i++) {
      for (Point point : strokes.get(i).points()) {
        if (Math.abs(point.x() - first.left()) > reach
            || Math.abs(point.y() - first.top()) > reach) {
          throw malformed("/strokes/" + i + tooFar);
        }
      }
    }
  }

  /** Moves to the value of the object's next field that is not null, and gives its name. */
  private @Nullable String nextField() {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      if (in.nextToken() != JsonToken.VALUE_NULL) {
        return name;
      }
    }
    return null;
  }

  private <T> List<T> list(int limit, String things, Supplier<T> item) {
    expect(JsonToken.START_ARRAY, "a list");
    List<T> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (items.size() == limit) {
        throw overLimit(limit, things);
      }
      items.add(item.get());
    }
    return items;
  }

  private double number() {
    if (!in.currentToken().isNumeric()) {
      throw wrong("must be a finite number");
    }
    double number = in.getDoubleValue();
    if (!Double.isFinite(number)) {
      throw wrong("is not a finite number");
    }
    return number;
  }

  private String text() {
    expect(JsonToken.VALUE_STRING, "text");
    return in.getString();
  }

  private void expect(JsonToken token, String description) {
    if (in.currentToken() != token) {
      throw wrong("must be " + description);
    }
  }

  private BadDrawingException wrong(String complaint) {
    return malformed(in.streamReadContext().pathAsPointer() + " " + complaint);
  }
}
