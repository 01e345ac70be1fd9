package org.inkstave.marking;

import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Vec;

/** Measures how much of a blob of ink is left white. */
final class WhiteShare {
  /** The blob is painted on a grid with at most so many cells a side. */
  private static final int CELLS = 40;

  private static final double FINEST_CELL = 0.04;

  private WhiteShare() {}

  /** The share of the blob, from 0 to 1, that is white and has ink on all four sides. */
  static double of(Ink ink, double penRadius) {
    Box box = ink.box().grownBy(penRadius);
    double cell = Math.max(FINEST_CELL, Math.max(box.width(), box.height()) / CELLS);
    long[] rows = new long[CELLS + 1];
    double radius = Math.max(0.75, penRadius / cell);
    for (Vec point : Inks.along(ink, 0.06)) {
      stamp(rows, (point.x() - box.left()) / cell, (point.y() - box.top()) / cell, radius);
    }
    long[] inkBelow = new long[rows.length + 1];
    for (int row = rows.length - 1; row >= 0; row--) {
      inkBelow[row] = inkBelow[row + 1] | rows[row];
    }
    long inkAbove = 0;
    int white = 0;
    int black = 0;
    for (int row = 0; row < rows.length; row++) {
      long inked = rows[row];
      long between = inked == 0 ? 0 : Long.highestOneBit(inked) - Long.lowestOneBit(inked);
      white += Long.bitCount(between & inkAbove & inkBelow[row] & ~inked);
      black += Long.bitCount(inked);
      inkAbove |= inked;
    }
    return (double) white / Math.max(1, white + black);
  }

  /** Paints a disc on rows whose bits are their cells. */
  private static void stamp(long[] rows, double x, double y, double radius) {
    int last = Math.min(CELLS, (int) (y + radius));
    for (int row = Math.max(0, (int) Math.ceil(y - radius)); row <= last; row++) {
      double half = Math.sqrt(Math.max(0, radius * radius - (row - y) * (row - y)));
      int from = Math.max(0, (int) Math.ceil(x - half));
      int to = Math.min(CELLS, (int) (x + half));
      if (from <= to) {
        rows[row] |= (2L << to) - (1L << from);
      }
    }
  }
}
