package org.inkstave.classify;

import java.util.List;
import org.inkstave.ink.Polyline;
import org.inkstave.ink.Route;
import org.inkstave.shape.Box;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/**
 * The least ink that grouping moves about: a stroke, a stretch of one between corners, or a patch
 * of shading.
 */
final class Piece {
  static final int OUTLINE_POINTS = 16;

  /** Smaller ink is described as if it were this large, so that a dot's jitter is no shape. */
  private static final double LEAST_SIZE = 0.5;

  final List<Trace> traces;
  final Polyline line;
  final Box box;
  final Vec centre;
  final double size;

  /** Evenly spread places, which stand in for the path in measuring one piece against another. */
  final Vec[] outline;

  Piece(Route route) {
    traces = route.traces();
    line = Polyline.of(route.asStroke(0));
    box = line.box();
    centre = box.centre();
    size = Math.max(LEAST_SIZE, Math.max(box.width(), box.height()));
    outline = line.spread(OUTLINE_POINTS);
  }
}
