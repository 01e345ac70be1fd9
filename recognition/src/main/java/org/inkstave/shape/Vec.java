package org.inkstave.shape;

/**
 * A place or a move. In stave spaces x counts from the stave's left end and y down from its top
 * line, so the lines lie at y = 0 to 4.
 */
public record Vec(double x, double y) {
  public static double yOfStep(double step) {
    return 2 - step / 2;
  }

  /** Lines and spaces up from the middle line, not rounded. */
  public double step() {
    return 2 * (2 - y);
  }

  /** Spaces beyond the nearer outer line; negative within the stave. */
  public double beyondStave() {
    return Math.abs(y - 2) - 2;
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Vec other) {
    return minus(other).length();
  }

  /** The place that lies this share of the way to {@code other}. */
  public Vec towards(Vec other, double share) {
    return new Vec(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public double distanceToSegment(Vec start, Vec end) {
    Vec along = end.minus(start);
    double squared = along.dot(along);
    double share = squared == 0 ? 0 : minus(start).dot(along) / squared;
    return distanceTo(start.towards(end, Math.max(0, Math.min(1, share))));
  }
}
