package org.inkstave.classify;

import org.inkstave.ink.Polyline;
import org.inkstave.shape.Box;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** A stroke, or a stretch of one between corners: the least ink that grouping moves about. */
final class Piece {
  static final int OUTLINE_POINTS = 16;

  /** Smaller ink is described as if it were this large, so that a dot's jitter is no shape. */
  private static final double LEAST_SIZE = 0.5;

  final Trace trace;
  final Polyline line;
  final Box box;
  final Vec centre;
  final double size;

  /** Evenly spread places, which stand in for the path in measuring one piece against another. */
  final Vec[] outline;

  Piece(Trace trace) {
    this.trace = trace;
    line = Polyline.of(trace);
    box = line.box();
    centre = box.centre();
    size = Math.max(LEAST_SIZE, Math.max(box.width(), box.height()));
    outline = line.spread(OUTLINE_POINTS);
  }
}
