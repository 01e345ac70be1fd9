package org.inkstave.handwriting;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** What stays the same in all that one person writes. Each habit is fixed by seed and name. */
record Habits(long seed, double roughness, boolean model) {
  /** Takes the first way and the middle size of everything. */
  static final Habits MODEL = new Habits(0, 0, true);

  RandomGenerator about(String habit) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + habit.hashCode());
  }

  int choice(String habit, int ways) {
    return model ? 0 : about(habit).nextInt(ways);
  }

  boolean has(String habit, double share) {
    return !model && about(habit).nextDouble() < share;
  }

  double between(String habit, double least, double most) {
    return model ? (least + most) / 2 : about(habit).nextDouble(least, most);
  }

  /** Children mostly write too large. */
  double size() {
    return 1 + roughness * between("size", -0.2, 0.6);
  }

  /** How far the top of a sign leans right, for each space of its height. */
  double slant() {
    return between("slant", -1, 1) * (0.04 + 0.2 * roughness);
  }
}
