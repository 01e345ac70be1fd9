package org.inkstave.classify;

/** Shares a move of the pen between the two nearest of four orientations: across, \, upright, /. */
final class Orientations {
  static final int COUNT = 4;

  private Orientations() {}

  /**
   * A quarter-turn is 2, so the result runs from 0 up to 4; near enough to the angle, and cheap.
   */
  static double of(double dx, double dy) {
    double sum = Math.abs(dx) + Math.abs(dy);
    if (sum == 0) {
      return 0;
    }
    double steepness = 2 * Math.abs(dy) / sum;
    return dx * dy >= 0 ? steepness : (COUNT - steepness) % COUNT;
  }
}
