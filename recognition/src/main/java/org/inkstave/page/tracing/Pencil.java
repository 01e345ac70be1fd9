package org.inkstave.page.tracing;

import java.util.List;
import org.inkstave.page.staves.Strip;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Says where a strip has been written on, as against printed with stave lines. */
record Pencil(Strip strip, Strip writing) {
  /** The distance between the places that are looked at, in spaces. */
  static final double STEP = 0.05;

  static final double HALF_PEN = Ink.PEN_WIDTH / 2;

  private static final double FAINTEST = 0.35;

  /** A printed line, blurred by a camera, reaches this far to each side of its middle. */
  private static final double LINE_REACH = 0.15;

  private static final double HALF_DARK = 0.45;

  Pencil(Strip strip) {
    this(strip, LineRemover.on(strip));
  }

  /** Whether it is dark once the printed lines are taken away. */
  boolean isPencil(Vec place) {
    return writing.at(place) > HALF_DARK;
  }

  boolean isDark(Vec place) {
    return strip.at(place) > FAINTEST;
  }

  /** On a stave line, writing shows only by the ink that it has just above or below the line. */
  boolean isWritten(Vec place) {
    if (!isOnLine(place)) {
      return isDark(place);
    }
    double line = Math.rint(place.y());
    double near = place.y() < line ? line - LINE_REACH : line + LINE_REACH;
    return isDark(place) && isDark(new Vec(place.x(), near + Math.signum(near - line) * STEP));
  }

  /** Like {@link #isWritten}, but a stroke that crosses a stave line is never broken by it. */
  boolean mayBeWritten(Vec place) {
    Vec clear = new Vec(0, LINE_REACH + STEP);
    Vec onLine = new Vec(place.x(), Math.rint(place.y()));
    return isOnLine(place)
        ? isDark(onLine.minus(clear)) || isDark(onLine.plus(clear))
        : isDark(place);
  }

  /** Writing with paler paper close by, unlike the soft shadow of a fold. */
  boolean isStroke(Vec place) {
    double palest = 1;
    for (Vec aside :
        List.of(new Vec(0.25, 0), new Vec(-0.25, 0), new Vec(0, 0.25), new Vec(0, -0.25))) {
      palest = Math.min(palest, strip.at(place.plus(aside)));
    }
    return isWritten(place) && !isOnLine(place) && strip.at(place) - palest > FAINTEST;
  }

  static boolean isOnLine(Vec place) {
    double line = Math.rint(place.y());
    return line >= 0 && line <= 4 && Math.abs(place.y() - line) < LINE_REACH;
  }

  static Trace trace(List<Vec> points) {
    return new Trace(Trace.ON_PAPER, 0, points);
  }
}
