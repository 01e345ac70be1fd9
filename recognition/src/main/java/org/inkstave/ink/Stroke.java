package org.inkstave.ink;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the pen did between touching and lifting.
 *
 * @param pointer {@code pen}, {@code touch} or {@code mouse}, where known
 * @param erasedAt when it was erased or undone; such a stroke is kept for playback and not read
 */
public record Stroke(List<Point> points, @Nullable String pointer, @Nullable Double erasedAt) {
  public Stroke {
    points = List.copyOf(points);
  }

  public static Stroke of(List<Point> points) {
    return new Stroke(points, null, null);
  }

  public boolean isVisible() {
    return erasedAt == null && !points.isEmpty();
  }
}
