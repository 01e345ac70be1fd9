package org.inkstave.ink;

import java.util.List;

/** Finds the connected components of a stave's ink. */
public final class ConnectedInk {
  /** Enough for the pen to be two pixels wide. */
  private static final double PIXELS_PER_SPACE = 12;

  private static final int WIDEST = 12_000;
  private static final int TALLEST = 400;

  private ConnectedInk() {}

  /** Gives each line the number of its component: lines that touch, even through others, agree. */
  public static int[] componentsOf(List<Polyline> lines) {
    if (lines.isEmpty()) {
      return new int[0];
    }
    Bitmap bitmap = new Bitmap(lines, PIXELS_PER_SPACE, WIDEST, TALLEST);
    int[] regions = bitmap.regions(true);
    return lines.stream().mapToInt(line -> regions[bitmap.indexOf(line.at(0))]).toArray();
  }
}
