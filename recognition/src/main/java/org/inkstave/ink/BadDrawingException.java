package org.inkstave.ink;

/** A drawing's JSON cannot be used. The message names the cause in one line. */
public final class BadDrawingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean overLimit;

  private BadDrawingException(String message, boolean overLimit) {
    super(message);
    this.overLimit = overLimit;
  }

  static BadDrawingException malformed(String message) {
    return new BadDrawingException(message, false);
  }

  static BadDrawingException overLimit(int limit, String things) {
    return new BadDrawingException("the drawing has more than " + limit + " " + things, true);
  }

  /** Whether the drawing is too large, rather than wrongly written. */
  public boolean isOverLimit() {
    return overLimit;
  }
}
