package org.inkstave.ink;

/** One sample of the pen. {@code millis} and {@code pressure} are NaN where not recorded. */
public record Point(double x, double y, double millis, double pressure) {
  public static Point at(double x, double y) {
    return new Point(x, y, Double.NaN, Double.NaN);
  }
}
