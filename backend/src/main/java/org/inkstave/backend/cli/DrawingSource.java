package org.inkstave.backend.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import org.inkstave.ink.DrawingJson;

/** Pen strokes as JSON. */
final class DrawingSource implements Source {
  /** A brace, after any byte order mark, blank space and the zero bytes of UTF-16. */
  private static final Pattern OPENING =
      Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+\\{");

  @Override
  public boolean recognises(byte[] head) {
    return OPENING.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  @Override
  public long mostBytes() {
    return DrawingJson.MAX_BYTES;
  }

  @Override
  public Music read(byte[] file, Options options) {
    DrawingJson.read(file);
    throw new IllegalStateException("there is no recogniser yet");
  }
}
