package org.inkstave.ink;

import static org.inkstave.ink.BadDrawingException.malformed;
import static org.inkstave.ink.BadDrawingException.overLimit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.shape.Printed;
import org.inkstave.text.NoteNaming;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Turns JSON tokens into a drawing, and checks each value and limit as it passes. */
final class DrawingParser extends JsonTokens {
  /** In stave spaces. Far beyond any page, yet small enough for later stages to count pixels. */
  private static final int REACH = 100_000;

  private static final Set<String> POINTERS = Set.of("pen", "touch", "mouse");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private final double[] sample = new double[4];
  private int points;

  DrawingParser(JsonParser in) {
    super(in);
  }

  Drawing drawing() {
    if (in.nextToken() == null) {
      throw malformed("ink.empty");
    }
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw malformed("ink.not-a-drawing");
    }
    boolean versioned = false;
    List<Stave> staves = List.of();
    List<Stroke> strokes = null;
    List<Blank> blanks = List.of();
    NoteNaming noteNames = NoteNaming.LETTERS;
    Entry entry = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "version" -> {
          requireKnownVersion();
          versioned = true;
        }
        case "staves" -> staves = list(DrawingJson.MAX_STAVES, "ink.too-many.staves", this::stave);
        case "strokes" ->
            strokes = list(DrawingJson.MAX_STROKES, "ink.too-many.strokes", this::stroke);
        case "entry" -> entry = new EntryParser(in).entry();
        case "blanks" -> blanks = list(DrawingJson.MAX_BLANKS, "ink.too-many.blanks", this::blank);
        case "noteNames" -> noteNames = noteNames();
        default -> in.skipChildren();
      }
    }
    if (in.nextToken() != null) {
      throw malformed("ink.more-follows");
    }
    if (!versioned) {
      throw malformed("ink.no-version");
    }
    if (staves.isEmpty()) {
      throw malformed("ink.no-stave");
    }
    if (strokes == null) {
      throw malformed("ink.no-strokes");
    }
    Drawing drawing = new Drawing(staves, strokes, blanks, noteNames, entry);
    requireWithinReach(drawing);
    if (entry != null) {
      EntryParser.requireOn(staves, entry);
    }
    return drawing;
  }

  private NoteNaming noteNames() {
    return NoteNaming.named(String.valueOf(in.getValueAsString()))
        .orElseThrow(() -> malformed("notes.unknown"));
  }

  private void requireKnownVersion() {
    double version = number();
    if (version != DrawingJson.VERSION) {
      throw malformed("ink.unknown-version", in.getString(), DrawingJson.VERSION);
    }
  }

  private Stave stave() {
    expect(JsonToken.START_OBJECT, "ink.not-an-object");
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
      throw wrong("ink.bad-space");
    }
    if (stave.right() <= stave.left()) {
      throw wrong("ink.bad-ends");
    }
    return stave;
  }

  private double measure(Map<String, Double> measures, String name) {
    Double measure = measures.get(name);
    if (measure == null) {
      throw missing(name);
    }
    return measure;
  }

  private Clef clef() {
    String id = text();
    return Arrays.stream(Clef.values())
        .filter(clef -> clef.id().equals(id))
        .findAny()
        .orElseThrow(() -> wrong("ink.bad-clef"));
  }

  private Key key() {
    double fifths = number();
    if (fifths != Math.rint(fifths) || Math.abs(fifths) > 7) {
      throw wrong("ink.bad-fifths");
    }
    return new Key((int) fifths);
  }

  private Blank blank() {
    expect(JsonToken.START_OBJECT, "ink.not-an-object");
    double[] box = null;
    Blank.Expects expects = null;
    String typed = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "box" -> box = box();
        case "expects" -> expects = expects();
        case "typed" -> typed = typed();
        default -> in.skipChildren();
      }
    }
    if (box == null || expects == null) {
      throw missing(box == null ? "box" : "expects");
    }
    return new Blank(box[0], box[1], box[2], box[3], expects, typed);
  }

  private String typed() {
    String typed = text();
    if (typed.length() > Blank.MOST_TYPED || UNPRINTABLE.matcher(typed).find()) {
      throw malformed("ink.bad-typed", here(), Blank.MOST_TYPED);
    }
    return typed;
  }

  private double[] box() {
    expect(JsonToken.START_ARRAY, "ink.bad-box");
    double[] box = new double[4];
    int count = 0;
    for (; in.nextToken() != JsonToken.END_ARRAY; count++) {
      box[count % box.length] = number();
    }
    if (count != box.length || box[2] <= 0 || box[3] <= 0) {
      throw wrong("ink.bad-box");
    }
    return box;
  }

  private Blank.Expects expects() {
    String id = text();
    return Arrays.stream(Blank.Expects.values())
        .filter(expects -> expects.id().equals(id))
        .findAny()
        .orElseThrow(() -> wrong("ink.bad-expects"));
  }

  private Stroke stroke() {
    expect(JsonToken.START_OBJECT, "ink.not-an-object");
    List<Point> path = null;
    String pointer = null;
    Double erasedAt = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "points" -> path = list(DrawingJson.MAX_POINTS, "ink.too-many.points", this::point);
        case "pointer" -> pointer = text();
        case "erasedAt" -> erasedAt = number();
        default -> in.skipChildren();
      }
    }
    if (path == null) {
      throw wrong("ink.no-points");
    }
    // Browsers may report other kinds of pointer, which is no reason to lose the ink.
    return new Stroke(
        path, pointer != null && POINTERS.contains(pointer) ? pointer : null, erasedAt);
  }

  private Point point() {
    if (++points > DrawingJson.MAX_POINTS) {
      throw overLimit("ink.too-many.points", DrawingJson.MAX_POINTS);
    }
    expect(JsonToken.START_ARRAY, "ink.not-a-point");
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
      throw wrong("ink.bad-point");
    }
    return new Point(sample[0], sample[1], sample[2], Math.max(0, Math.min(1, sample[3])));
  }

  private static void requireWithinReach(Drawing drawing) {
    List<Stave> staves = drawing.staves();
    List<Stroke> strokes = drawing.strokes();
    Stave first = staves.get(0);
    double reach = REACH * staves.stream().mapToDouble(Stave::space).min().orElseThrow();
    for (int i = 0; i < staves.size(); i++) {
      Stave stave = staves.get(i);
      if (first.left() - stave.left() > reach
          || stave.right() - first.left() > reach
          || Math.abs(stave.top() - first.top()) + stave.space() > reach) {
        throw malformed("ink.too-far", "/staves/" + i, REACH);
      }
    }
    for (int i = 0; i < strokes.size(); i++) {
      for (Point point : strokes.get(i).points()) {
        if (Math.abs(point.x() - first.left()) > reach
            || Math.abs(point.y() - first.top()) > reach) {
          throw malformed("ink.too-far", "/strokes/" + i, REACH);
        }
      }
    }
    for (int i = 0; i < drawing.blanks().size(); i++) {
      Blank blank = drawing.blanks().get(i);
      if (Math.abs(blank.left() - first.left()) + blank.width() > reach
          || Math.abs(blank.top() - first.top()) + blank.height() > reach) {
        throw malformed("ink.too-far", "/blanks/" + i, REACH);
      }
    }
  }
}
