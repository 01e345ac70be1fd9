package org.inkstave.marking;

import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.jspecify.annotations.Nullable;

/**
 * One slip.
 *
 * @param code its permanent name, such as {@code stem-wrong-side}
 * @param stave the position of its stave in the reading
 * @param box where it is on that stave, in spaces
 * @param strokes the strokes to highlight; none on paper
 * @param message what to tell a child
 * @param detail what to tell a teacher
 * @param measurement the figure that broke a limit, for a fault of degree
 */
public record Mistake(
    String code,
    Severity severity,
    int stave,
    Box box,
    List<Integer> strokes,
    String message,
    String detail,
    @Nullable Measurement measurement,
    @Nullable Correction correction) {
  public Mistake {
    strokes = List.copyOf(strokes);
  }

  /** A mistake in some ink, with no measurement or correction. */
  public static Mistake of(
      String code, Severity severity, int stave, Ink ink, String message, String detail) {
    return new Mistake(
        code, severity, stave, ink.box(), ink.strokes(), message, detail, null, null);
  }
}
