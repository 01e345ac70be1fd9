package org.inkstave.exchange.internal;

import com.ibm.icu.text.CharsetDetector;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** Decodes text as editors save it, and trims what files call things. */
public final class Texts {
  private Texts() {}

  /** Less any byte order mark, and the Ctrl-Z with which old Windows tools end a file. */
  public static String decode(byte[] bytes) {
    String text = new CharsetDetector().getString(bytes, null);
    return Objects.requireNonNullElse(text, "").replaceAll("^\\x{FEFF}+|\\x1A\\z", "");
  }

  /** A title or a name on one line, within the limit. */
  public static String name(String text) {
    return shortened(text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip(), LimitChecks.NAME_LENGTH / 2);
  }

  /** A piece of a file, short enough for a message. */
  public static String quoted(String text) {
    return "\"" + shortened(name(text), 40) + "\"";
  }

  /** A number with no exponent and no needless zeros. */
  public static String plain(double number) {
    return BigDecimal.valueOf(number)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}
