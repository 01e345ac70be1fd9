package org.inkstave.course.theory;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A second arithmetic of pitch, which shares no code with {@code org.inkstave.music}. A note is its
 * place on the line of fifths, with C at 0, and its height in semitones.
 */
record Spelt(int fifths, int height) {
  private static final String LINE = "FCGDAEB";
  private static final Pattern IN_WORDS = Pattern.compile("\\b([A-G])( double)?( sharp| flat)?\\b");

  /** In their order along the line. */
  private static final List<String> QUALITIES =
      List.of("diminished", "minor", "perfect", "major", "augmented");

  /** From a name such as {@code F#4}. */
  static Spelt of(Object pitch) {
    String name = pitch.toString();
    int signs =
        (int)
            (name.chars().filter(c -> c == '#').count()
                - name.chars().filter(c -> c == 'b').count());
    int white = LINE.indexOf(name.charAt(0)) - 1;
    return new Spelt(
        white + 7 * signs,
        12 * Integer.parseInt(name.replaceAll("\\D", "")) + Math.floorMod(7 * white, 12) + signs);
  }

  /** The place on the line of the first note that some words name. */
  static int named(String words) {
    MatchResult name = IN_WORDS.matcher(words).results().findFirst().orElseThrow();
    int sign = name.group(3) == null ? 0 : name.group(3).equals(" sharp") ? 7 : -7;
    return LINE.indexOf(name.group(1)) - 1 + sign * (name.group(2) == null ? 1 : 2);
  }

  /**
   * Such as {@code minor 10}, up to a higher note. A 5th spans four letters and seven semitones,
   * and an octave seven and twelve.
   */
  String intervalTo(Spelt high) {
    int apart = high.fifths - fifths;
    int octaves = (high.height - height - 7 * apart) / 12;
    int quality = (int) IntStream.of(-6, -2, 1, 5).filter(limit -> apart > limit).count();
    return QUALITIES.get(quality) + " " + (4 * apart + 7 * octaves + 1);
  }
}
