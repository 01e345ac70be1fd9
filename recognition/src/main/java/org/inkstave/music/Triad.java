package org.inkstave.music;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chord of a root, a third and a fifth.
 *
 * @param root where the root would lie in root position: at or below the bass
 * @param inversion 0 with the root in the bass, 1 with the third and 2 with the fifth
 */
public record Triad(Pitch root, Quality quality, int inversion) {
  /** A kind of triad, by the semitones from its root to its third and fifth. */
  public enum Quality {
    DIMINISHED(3, 6),
    MINOR(3, 7),
    MAJOR(4, 7),
    AUGMENTED(4, 8);

    private final int third;
    private final int fifth;

    Quality(int third, int fifth) {
      this.third = third;
      this.fifth = fifth;
    }

    /** From the root to each of its notes. */
    private List<Interval> intervals() {
      return List.of(Interval.UNISON, new Interval(3, third), new Interval(5, fifth));
    }
  }

  public Triad {
    if (inversion < 0 || inversion > 2) {
      throw new IllegalArgumentException("a triad has no inversion " + inversion);
    }
  }

  /** The triad that some pitches spell, however they are spaced and doubled. */
  public static Optional<Triad> of(Collection<Pitch> pitches) {
    int bass = pitches.stream().mapToInt(Pitch::diatonic).min().orElse(0);
    for (Pitch pitch : pitches) {
      int toBass = Math.floorMod(bass - pitch.diatonic(), 7);
      Pitch root = new Pitch(bass - toBass, pitch.alter());
      Set<Interval> intervals =
          pitches.stream().map(each -> withinOctave(root, each)).collect(Collectors.toSet());
      for (Quality quality : Quality.values()) {
        if (intervals.equals(Set.copyOf(quality.intervals()))) {
          return Optional.of(new Triad(root, quality, toBass / 2));
        }
      }
    }
    return Optional.empty();
  }

  public Triad inInversion(int changed) {
    return new Triad(root, quality, changed);
  }

  /** In close position, from the bass up. */
  public List<Pitch> pitches() {
    List<Interval> intervals = quality.intervals();
    return IntStream.range(0, intervals.size())
        .mapToObj(i -> intervals.get(i).plus(i < inversion ? Interval.OCTAVE : Interval.UNISON))
        .map(interval -> interval.above(root))
        .sorted(Comparator.comparingInt(Pitch::diatonic))
        .toList();
  }

  private static Interval withinOctave(Pitch root, Pitch pitch) {
    int steps = Math.floorMod(pitch.diatonic() - root.diatonic(), 7);
    return Interval.between(root, new Pitch(root.diatonic() + steps, pitch.alter()));
  }
}
