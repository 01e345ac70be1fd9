package org.inkstave.music;

/**
 * The distance between two spelled pitches, of any size and quality.
 *
 * @param number the letters that it spans, with both ends: 1 for a unison, 10 for a compound 3rd
 */
public record Interval(int number, int semitones) {
  static final Interval UNISON = new Interval(1, 0);
  public static final Interval OCTAVE = new Interval(8, 12);

  /** From the narrowest to the widest. */
  public enum Quality {
    DIMINISHED,
    MINOR,
    PERFECT,
    MAJOR,
    AUGMENTED
  }

  public Interval {
    if (number < 1) {
      throw new IllegalArgumentException("an interval's number is at least 1: " + number);
    }
  }

  /** Refuses what does not exist, such as a major 5th or a perfect 3rd. */
  public static Interval of(Quality quality, int number) {
    int change =
        switch (quality) {
          case DIMINISHED -> canBePerfect(number) ? -1 : -2;
          case MINOR -> -1;
          case PERFECT, MAJOR -> 0;
          case AUGMENTED -> 1;
        };
    Interval interval = new Interval(number, inMajorScale(number) + change);
    if (interval.quality() != quality) {
      throw new IllegalArgumentException("not an interval: " + quality + " " + number);
    }
    return interval;
  }

  /** From whichever is written lower to the other. */
  public static Interval between(Pitch one, Pitch other) {
    int steps = other.diatonic() - one.diatonic();
    int semitones = other.midi() - one.midi();
    boolean falls = steps < 0 || (steps == 0 && semitones < 0);
    return new Interval(Math.abs(steps) + 1, falls ? -semitones : semitones);
  }

  public Quality quality() {
    int change = semitones - inMajorScale(number);
    if (change > 0) {
      return Quality.AUGMENTED;
    }
    if (change == 0) {
      return canBePerfect(number) ? Quality.PERFECT : Quality.MAJOR;
    }
    return change == -1 && !canBePerfect(number) ? Quality.MINOR : Quality.DIMINISHED;
  }

  /** How many times it is augmented or diminished: 2 for C to G double sharp, 0 for C to E flat. */
  public int alterations() {
    int change = semitones - inMajorScale(number);
    return change < 0 && !canBePerfect(number) ? -change - 1 : Math.abs(change);
  }

  /** Whether its number is past an octave's. */
  public boolean isCompound() {
    return number > OCTAVE.number;
  }

  /** Less the octaves that make it compound: a 10th gives a 3rd, and a 15th an octave. */
  public Interval simple() {
    int octaves = isCompound() ? (number - 2) / 7 : 0;
    return new Interval(number - 7 * octaves, semitones - 12 * octaves);
  }

  /** What its simple form lacks of an octave: a major 3rd or 10th gives a minor 6th. */
  public Interval inverted() {
    Interval simple = simple();
    return new Interval(9 - simple.number, 12 - simple.semitones);
  }

  Interval plus(Interval other) {
    return new Interval(number + other.number - 1, semitones + other.semitones);
  }

  /** Transposes up. Refuses a pitch that would need a triple sharp or flat. */
  public Pitch above(Pitch pitch) {
    return spelled(pitch.diatonic() + number - 1, pitch.midi() + semitones);
  }

  private static Pitch spelled(int diatonic, int midi) {
    return new Pitch(diatonic, midi - new Pitch(diatonic, 0).midi());
  }

  private static int inMajorScale(int number) {
    return new Pitch(number - 1, 0).midi() - new Pitch(0, 0).midi();
  }

  private static boolean canBePerfect(int number) {
    int steps = (number - 1) % 7;
    return steps == 0 || steps == 3 || steps == 4;
  }
}
