package org.inkstave.shape;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A run of the pen's centre line, in stave spaces: a whole stroke or a part of one. The points are
 * the stroke's own, never resampled, so a correction can move them one by one.
 *
 * @param stroke the stroke's position in its drawing, or {@link #ON_PAPER}
 * @param from the position of the first point in that stroke
 */
public record Trace(int stroke, int from, List<Vec> points) {
  public static final int ON_PAPER = -1;

  public Trace {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a trace needs a point");
    }
    points = List.copyOf(points);
  }

  public Vec start() {
    return points.get(0);
  }

  public Vec end() {
    return points.get(points.size() - 1);
  }

  public Box box() {
    return Box.around(points);
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += points.get(i).distanceTo(points.get(i - 1));
    }
    return length;
  }

  /** The points from {@code first} to {@code last}, both included. */
  public Trace part(int first, int last) {
    return new Trace(stroke, from + first, points.subList(first, last + 1));
  }

  public Trace map(UnaryOperator<Vec> move) {
    return new Trace(stroke, from, points.stream().map(move).toList());
  }
}
