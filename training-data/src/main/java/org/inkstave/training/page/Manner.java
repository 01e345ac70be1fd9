package org.inkstave.training.page;

import org.inkstave.training.Dice;

/**
 * How one engraver or writer lays notes out, in stave spaces.
 *
 * @param untidiness the usual error in placing anything; none in print
 * @param mistakes the odds of each of a beginner's mistakes
 * @param upSide how far right of the head's centre an up stem stands, in half heads
 * @param downSide the same for a down stem
 * @param stemGap how far from the head's centre a stem starts
 * @param ledgerGap the distance between ledger lines
 */
record Manner(
    double untidiness,
    double mistakes,
    double spacing,
    double stemLength,
    double upSide,
    double downSide,
    double stemGap,
    double slant,
    double beamGap,
    double ledgerGap) {

  static Manner printed(Dice dice) {
    return new Manner(
        0,
        0,
        dice.chance(0.5) ? dice.between(0.3, 1) : dice.between(0.8, 2.2),
        dice.between(3, 3.6),
        0.92,
        -0.92,
        0.15,
        0,
        dice.between(0.7, 0.85),
        1);
  }

  static Manner practised(Dice dice) {
    return new Manner(
        dice.between(0.04, 0.15),
        0.004,
        dice.between(0.45, 1.8),
        dice.between(2, 3.6),
        dice.chance(0.7) ? dice.between(0.7, 1.1) : dice.between(-0.2, 1.6),
        dice.chance(0.7) ? dice.between(-1.1, -0.6) : dice.between(-1.3, 1),
        dice.chance(0.65) ? dice.between(0, 0.2) : dice.between(0.3, 1.3),
        dice.stray(0.07),
        dice.between(0.42, 0.9),
        dice.between(0.5, 1.1));
  }

  static Manner beginner(Dice dice) {
    return new Manner(
        dice.between(0.05, 0.16),
        0.08,
        dice.between(1.2, 3.4),
        dice.between(2.6, 4),
        0.95,
        -0.95,
        0.1,
        dice.stray(0.06),
        dice.between(0.6, 0.9),
        dice.between(0.85, 1.15));
  }

  boolean isHandwritten() {
    return untidiness > 0;
  }

  boolean isBeginner() {
    return mistakes > 0.05;
  }
}
