package org.inkstave.ink;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A box for a short written answer, in the drawing's own unit.
 *
 * @param typed an answer that was typed or tapped, which stands in place of any ink in the box
 */
public record Blank(
    double left, double top, double width, double height, Expects expects, @Nullable String typed) {
  /** The most characters that may be typed. */
  static final int MOST_TYPED = 40;

  /** The kind of answer that a blank holds. The reader is never told the answer itself. */
  public enum Expects {
    /** A note's name in the drawing's naming, perhaps with sharps or flats. */
    NOTE,
    NUMBER,
    /** A Roman numeral, perhaps with a, b or c. */
    CHORD,
    /** A term, in separate letters. */
    WORD;

    /** Its name in JSON. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Blank {
    if (!(width > 0 && height > 0)) {
      throw new IllegalArgumentException("a blank needs a width and a height above zero");
    }
    typed = typed == null || typed.isBlank() ? null : typed.strip();
  }

  /** A blank in which nothing was typed. */
  public Blank(double left, double top, double width, double height, Expects expects) {
    this(left, top, width, height, expects, null);
  }

  public Blank withTyped(@Nullable String text) {
    return new Blank(left, top, width, height, expects, text);
  }

  boolean contains(double x, double y) {
    return x >= left && x <= left + width && y >= top && y <= top + height;
  }
}
