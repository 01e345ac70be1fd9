package org.inkstave.page.tracing;

import java.util.Arrays;
import org.inkstave.page.staves.Strip;

/** Takes the printed lines out of a strip, and leaves what was written over them. */
final class LineRemover {
  /** In spaces: how far a line's blur may reach, and the length over which it is measured. */
  private static final double REACH = 0.3;

  private static final int STRETCH = 16;
  private static final int BLOCK = 2;

  /** Where a line is darker than this, pencil cannot be seen on it. */
  private static final float OPAQUE = 0.6f;

  private LineRemover() {}

  static Strip on(Strip strip) {
    Strip writing = new Strip(strip.ink().clone(), strip.width(), strip.height(), strip.density());
    int block = BLOCK * strip.density();
    for (int line = 0; line < 5; line++) {
      int top = (int) ((line - REACH - Strip.CORNER.y()) * strip.density());
      float[] print = new float[(int) (2 * REACH * strip.density())];
      for (int left = 0; left < strip.width(); left += block) {
        for (int row = 0; row < print.length; row++) {
          print[row] = printed(strip, top + row, left + block / 2);
        }
        for (int x = left; x < Math.min(strip.width(), left + block); x++) {
          rubOut(writing.ink(), top * strip.width() + x, strip.width(), print);
        }
      }
    }
    return writing;
  }

  /** A row's darkness where nothing is written on it. */
  private static float printed(Strip strip, int row, int x) {
    int length = Math.min(strip.width(), STRETCH * strip.density());
    int ends = Math.min((strip.width() - length) / 2, (int) (-Strip.CORNER.x() * strip.density()));
    int from = Math.max(ends, Math.min(strip.width() - ends - length, x - length / 2));
    float[] levels = new float[length / 4];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = strip.ink()[row * strip.width() + from + 4 * i];
    }
    Arrays.sort(levels);
    return levels[2 * levels.length / 5];
  }

  /** Down one column. What the line's core hides is filled in from both sides of it. */
  private static void rubOut(float[] ink, int first, int stride, float[] print) {
    int seen = -1;
    for (int row = 0; row <= print.length; row++) {
      float under = row < print.length ? print[row] : 0;
      if (under < OPAQUE) {
        int at = first + row * stride;
        ink[at] = Math.max(0, (ink[at] - under) / (1 - under));
        float before = ink[first + seen * stride];
        for (int hidden = seen + 1; hidden < row; hidden++) {
          ink[first + hidden * stride] =
              before + (ink[at] - before) * (hidden - seen) / (row - seen);
        }
        seen = row;
      }
    }
  }
}
