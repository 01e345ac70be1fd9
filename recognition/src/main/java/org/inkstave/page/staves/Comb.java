package org.inkstave.page.staves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Five evenly spaced lines, met along one cut through a picture.
 *
 * @param middle where the middle line lies along the cut
 * @param strength how much darker than its surroundings a typical one of the five is
 */
record Comb(double middle, double space, double strength) {
  /** A gap may differ from the mean by this share; lines ruled by hand need it. */
  private static final double UNEVEN = 0.17;

  private record Ridge(double at, int height) {}

  /** Finds the combs whose lines each rise and fall by at least {@code faintest}. */
  static List<Comb> along(int[] cut, int faintest, double leastSpace, double mostSpace) {
    List<Ridge> ridges = ridges(cut, faintest);
    List<Comb> combs = new ArrayList<>();
    for (int first = 0; first + 4 < ridges.size(); first++) {
      double space = (ridges.get(first + 4).at - ridges.get(first).at) / 4;
      boolean even = space >= leastSpace && space <= mostSpace;
      for (int i = first; even && i < first + 4; i++) {
        even = isGap(ridges, i, space);
      }
      // Ruled paper and halftones carry on at both sides.
      if (even && !(isGap(ridges, first - 1, space) && isGap(ridges, first + 4, space))) {
        List<Ridge> five = ridges.subList(first, first + 5);
        int[] heights = five.stream().mapToInt(Ridge::height).toArray();
        Arrays.sort(heights);
        combs.add(new Comb(five.stream().mapToDouble(Ridge::at).sum() / 5, space, heights[2]));
      }
    }
    return combs;
  }

  private static boolean isGap(List<Ridge> ridges, int upper, double space) {
    return upper >= 0
        && upper + 1 < ridges.size()
        && Math.abs(ridges.get(upper + 1).at - ridges.get(upper).at - space) < UNEVEN * space + 0.3;
  }

  private static List<Ridge> ridges(int[] cut, int faintest) {
    List<Ridge> ridges = new ArrayList<>();
    int low = cut[0];
    int peak = -1;
    for (int i = 1; i < cut.length; i++) {
      if (peak < 0) {
        low = Math.min(low, cut[i]);
        peak = cut[i] - low >= faintest ? i : -1;
      } else if (cut[i] > cut[peak]) {
        peak = i;
      } else if (cut[peak] - cut[i] >= Math.max(faintest, 0.4 * (cut[peak] - low))) {
        ridges.add(new Ridge(centre(cut, peak, (cut[peak] + low) / 2), cut[peak] - low));
        low = cut[i];
        peak = -1;
      }
    }
    return ridges;
  }

  private static double centre(int[] cut, int peak, int floor) {
    int from = peak;
    while (from > 0 && cut[from - 1] > floor) {
      from--;
    }
    double moment = 0;
    double mass = 0;
    for (int i = from; i < cut.length && cut[i] > floor; i++) {
      moment += (double) i * (cut[i] - floor);
      mass += cut[i] - floor;
    }
    return moment / mass;
  }
}
