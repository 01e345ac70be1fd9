package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.inkstave.music.Value;

/**
 * Makes up rhythms whose grouping shows the beat.
 *
 * @param shortest the base of the shortest value allowed
 */
public record Rhythms(int shortest, boolean triplets) {
  /** Written for a crotchet beat. A pattern stands more than once to be chosen more often. */
  private static final List<String> SIMPLE =
      List.of(
          "4",
          "4",
          "4",
          "4",
          "8 8",
          "8 8",
          "8 8",
          "2",
          "2",
          "2.",
          "1",
          "4. 8",
          "8. 16",
          "8 16 16",
          "16 16 8",
          "16 16 16 16",
          "8t 8t 8t",
          "8t 8t 8t",
          "4t 4t 4t",
          "16. 32 8",
          "8 32 32 16",
          "32 32 32 32 8");

  /** Written for a dotted crotchet beat. */
  private static final List<String> COMPOUND =
      List.of("4.", "4.", "4.", "4 8", "4 8", "8 8 8", "8 8 8", "8 4", "8. 16 8", "4 16 16", "2.");

  /** A full bar, as patterns that each fill a whole number of beats. */
  public List<List<Value>> bar(Time time, RandomGenerator random) {
    int beats = time.isCompound() ? time.beats() / 3 : time.beats();
    List<List<Value>> bar = new ArrayList<>();
    int beat = 0;
    while (beat < beats) {
      List<List<Value>> fitting = new ArrayList<>();
      for (List<Value> pattern : patterns(time)) {
        long length = beatsOf(pattern, time);
        boolean hidesMiddle = beats == 4 && beat % 2 == 1 && length > 1;
        if (beat + length <= beats && !hidesMiddle) {
          fitting.add(pattern);
        }
      }
      List<Value> chosen = fitting.get(random.nextInt(fitting.size()));
      bar.add(chosen);
      beat += beatsOf(chosen, time);
    }
    return bar;
  }

  private List<List<Value>> patterns(Time time) {
    double scale = time.unit() / (time.isCompound() ? 8.0 : 4.0);
    List<List<Value>> patterns = new ArrayList<>();
    for (String pattern : time.isCompound() ? COMPOUND : SIMPLE) {
      List<String> words = Arrays.asList(pattern.split(" ", -1));
      boolean allowed =
          words.stream()
              .mapToDouble(word -> scale * base(word))
              .allMatch(base -> base >= 1 && base <= Math.max(shortest, time.unit()));
      if (allowed && (triplets || !pattern.contains("t"))) {
        patterns.add(words.stream().map(word -> value(word, scale)).toList());
      }
    }
    return patterns;
  }

  private static int base(String word) {
    return Integer.parseInt(word.replaceAll("\\D", ""));
  }

  private static Value value(String word, double scale) {
    Value value = Value.of((int) (scale * base(word)), word.endsWith(".") ? 1 : 0);
    return word.endsWith("t") ? value.inTriplet() : value;
  }

  private static int beatsOf(List<Value> pattern, Time time) {
    Fraction length = pattern.stream().map(Value::length).reduce(Fraction.ZERO, Fraction::plus);
    return (int) length.dividedBy(time.beatLength()).numerator();
  }
}
