package org.inkstave.course.theory;

import java.util.List;

/** Scales as places on the line of fifths, counted from the keynote. */
final class FifthsTables {
  static final List<Integer> MAJOR = List.of(0, 2, 4, -1, 1, 3, 5, 0);
  static final List<Integer> NATURAL = List.of(0, 2, -3, -1, 1, -4, -2, 0);
  static final List<Integer> HARMONIC = List.of(0, 2, -3, -1, 1, -4, 5, 0);
  static final List<Integer> MELODIC = List.of(0, 2, -3, -1, 1, 3, 5, 0);
  private static final List<String> DEGREES =
      List.of(
          "tonic",
          "supertonic",
          "mediant",
          "subdominant",
          "dominant",
          "submediant",
          "leading note");

  private FifthsTables() {}

  /** Degrees count from 0. */
  static int degree(String key, int degree) {
    return Spelt.named(key) + (key.contains("minor") ? HARMONIC : MAJOR).get(degree % 7);
  }

  static int degreeIn(String words) {
    return DEGREES.indexOf(
        DEGREES.stream().filter(name -> words.contains("the " + name)).findFirst().orElseThrow());
  }
}
