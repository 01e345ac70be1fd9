package org.inkstave.training;

import java.util.List;
import java.util.SplittableRandom;
import org.inkstave.shape.Vec;

/** Seeded chance, in the forms that the generators ask for. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public boolean chance(double odds) {
    return random.nextDouble() < odds;
  }

  public double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** A whole number, both ends included. */
  public int roll(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  /** A normal error, never more than twice its spread. */
  public double stray(double spread) {
    return spread * Math.max(-2, Math.min(2, random.nextGaussian()));
  }

  public Vec strayed(Vec place, double spread) {
    return place.plus(new Vec(stray(spread), stray(spread)));
  }

  public <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** A position in the list of weights, as likely as its weight. */
  public int weighted(double... weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = between(0, total);
    int chosen = 0;
    while (chosen < weights.length - 1 && left >= weights[chosen]) {
      left -= weights[chosen++];
    }
    return chosen;
  }

  public long seed() {
    return random.nextLong();
  }
}
