package org.inkstave.ink;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.inkstave.shape.Printed;
import org.inkstave.text.NoteNaming;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads and writes the JSON form of a drawing. */
public final class DrawingJson {
  public static final int MAX_BYTES = 40_000_000;
  public static final int MAX_STAVES = 64;
  public static final int MAX_STROKES = 10_000;
  public static final int MAX_POINTS = 1_000_000;
  static final int MAX_BLANKS = 64;

  static final int VERSION = 1;

  // NaN and Infinity get past the tokeniser so that the error can name the point that holds them.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
          .build();

  private DrawingJson() {}

  /** Takes a drawing's bytes from a stream, and stops as soon as there are too many. */
  public static byte[] bytesOf(InputStream in) throws IOException {
    byte[] json = in.readNBytes(MAX_BYTES + 1);
    requireSize(json.length);
    return json;
  }

  /** Refuses a drawing of this many bytes if it is past the limit. */
  public static void requireSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw BadDrawingException.overLimit("ink.too-many.megabytes", MAX_BYTES / 1_000_000);
    }
  }

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte order mark. Unknown fields are ignored.
   *
   * @throws BadDrawingException if the JSON is not a drawing within the limits
   */
  public static Drawing read(byte[] json) {
    requireSize(json.length);
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json)) {
      return new DrawingParser(parser).drawing();
    } catch (JacksonException e) {
      throw malformed(e);
    }
  }

  private static BadDrawingException malformed(JacksonException e) {
    TokenStreamLocation at = e.getLocation();
    return at == null || at.getLineNr() < 1
        ? BadDrawingException.malformed("ink.malformed", cause(e))
        : BadDrawingException.malformed(
            "ink.malformed-at", cause(e), at.getLineNr(), at.getColumnNr());
  }

  private static String cause(JacksonException e) {
    return String.valueOf(e.getOriginalMessage())
        .replaceAll("(?s)( \\((start marker|for \\w+ starting)|, from `|: enable `).*", "")
        .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** Writes UTF-8 that {@link #read} turns back into the same drawing. */
  public static byte[] write(Drawing drawing) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      out.writeStartObject().writeNumberProperty("version", VERSION);
      out.writeArrayPropertyStart("staves");
      drawing.staves().forEach(stave -> write(stave, out));
      out.writeEndArray().writeArrayPropertyStart("strokes");
      drawing.strokes().forEach(stroke -> write(stroke, out));
      out.writeEndArray();
      if (drawing.noteNames() != NoteNaming.LETTERS) {
        out.writeStringProperty("noteNames", drawing.noteNames().id());
      }
      if (!drawing.blanks().isEmpty()) {
        out.writeArrayPropertyStart("blanks");
        drawing.blanks().forEach(blank -> write(blank, out));
        out.writeEndArray();
      }
      Entry entry = drawing.entry();
      if (entry != null) {
        out.writeName("entry").writeRawValue(EntryJson.of(entry).toString());
      }
      out.writeEndObject();
    }
    return bytes.toByteArray();
  }

  private static void write(Stave stave, JsonGenerator out) {
    out.writeStartObject();
    write(stave.left(), out.writeName("left"));
    write(stave.right(), out.writeName("right"));
    write(stave.top(), out.writeName("top"));
    write(stave.space(), out.writeName("space"));
    Printed printed = stave.printed();
    if (printed.clef() != null) {
      out.writeStringProperty("clef", printed.clef().id());
    }
    if (printed.key() != null) {
      out.writeNumberProperty("fifths", printed.key().fifths());
    }
    if (printed.time() != null) {
      out.writeStringProperty("time", printed.time().toString());
    }
    out.writeEndObject();
  }

  private static void write(Blank blank, JsonGenerator out) {
    out.writeStartObject().writeArrayPropertyStart("box");
    write(blank.left(), out);
    write(blank.top(), out);
    write(blank.width(), out);
    write(blank.height(), out);
    out.writeEndArray().writeStringProperty("expects", blank.expects().id());
    if (blank.typed() != null) {
      out.writeStringProperty("typed", blank.typed());
    }
    out.writeEndObject();
  }

  private static void write(Stroke stroke, JsonGenerator out) {
    out.writeStartObject().writeArrayPropertyStart("points");
    for (Point point : stroke.points()) {
      out.writeStartArray();
      write(point.x(), out);
      write(point.y(), out);
      if (!Double.isNaN(point.millis())) {
        write(point.millis(), out);
        if (!Double.isNaN(point.pressure())) {
          write(point.pressure(), out);
        }
      }
      out.writeEndArray();
    }
    out.writeEndArray();
    if (stroke.pointer() != null) {
      out.writeStringProperty("pointer", stroke.pointer());
    }
    if (stroke.erasedAt() != null) {
      write(stroke.erasedAt(), out.writeName("erasedAt"));
    }
    out.writeEndObject();
  }

  private static void write(double number, JsonGenerator out) {
    if (number == (int) number) {
      out.writeNumber((int) number);
    } else {
      out.writeNumber(number);
    }
  }
}
