package org.inkstave.backend.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages sound inputs at random: bytes, pieces, numbers and depth. */
final class Mutator {
  private static final int LONGEST = 300_000;
  private static final Pattern NUMBER = Pattern.compile("\\d++(\\.\\d++)?");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "7",
          "64",
          "512",
          "513",
          "65536",
          "99999",
          "2147483647",
          "2147483648",
          "-9223372036854775808",
          "1e-320",
          "1e308",
          "1e999",
          "0.000001",
          "1/0",
          "NaN",
          "9".repeat(400));
  private static final List<String> MARKS =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "\"",
          "'",
          "\\",
          ",",
          ";",
          ":",
          "\t",
          "\r",
          "\n",
          "\0",
          "#",
          "null",
          "\u00ff\u00fe",
          "\u00ef\u00bb\u00bf",
          "\u00ed\u00a0\u0080");

  private final Random random;

  Mutator(long seed) {
    random = new Random(seed);
  }

  /** One of the samples, after a few changes. Its bytes are handled as Latin-1 text. */
  byte[] damage(List<byte[]> samples) {
    String text = new String(oneOf(samples), ISO_8859_1);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      text = change(text, new String(oneOf(samples), ISO_8859_1));
    }
    return text.substring(0, Math.min(text.length(), LONGEST)).getBytes(ISO_8859_1);
  }

  private String change(String text, String other) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(8)) + 1);
    String before = text.substring(0, from);
    String piece = text.substring(from, to);
    String after = text.substring(to);
    return switch (random.nextInt(10)) {
      case 0 -> before;
      case 1 -> before + after;
      case 2 -> before + (char) random.nextInt(256) + after;
      case 3 -> before + oneOf(MARKS) + piece + after;
      case 4 -> before + oneOf(MARKS).repeat(1 << random.nextInt(16)) + after;
      case 5 -> before + piece.repeat(1 << random.nextInt(11)) + after;
      case 6 -> before + other.substring(random.nextInt(other.length()));
      default -> changeNumber(text);
    };
  }

  private String changeNumber(String text) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    if (numbers.isEmpty()) {
      return text;
    }
    MatchResult number = oneOf(numbers);
    return text.substring(0, number.start()) + oneOf(NUMBERS) + text.substring(number.end());
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
