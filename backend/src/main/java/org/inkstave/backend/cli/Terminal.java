package org.inkstave.backend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.io.Console;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What standard output can show.
 *
 * @param colours whether it obeys escape codes
 */
record Terminal(Charset charset, boolean colours) {
  private static final String BLOCKS = " ▀▄█";
  private static final String BLACK_ON_WHITE = "\033[30;107m";
  private static final String PLAIN = "\033[0m";

  /** UTF-8, but for a Windows console, which has a code page. Only Windows Terminal has colours. */
  static Terminal current() {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Console console = windows ? System.console() : null;
    return new Terminal(
        console == null ? UTF_8 : console.charset(),
        !windows || System.getenv("WT_SESSION") != null);
  }

  /** A QR code, two rows to a line; none if the code page has no blocks to draw it with. */
  Optional<String> qrCode(String text) {
    if (!charset.newEncoder().canEncode(BLOCKS)) {
      return Optional.empty();
    }
    BitMatrix code;
    try {
      code = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    } catch (WriterException e) {
      throw new IllegalArgumentException("too long for a QR code: " + text, e);
    }
    var lines = new StringBuilder();
    for (int y = 0; y < code.getHeight(); y += 2) {
      lines.append(colours ? BLACK_ON_WHITE : "");
      for (int x = 0; x < code.getWidth(); x++) {
        boolean lower = y + 1 < code.getHeight() && code.get(x, y + 1);
        int dark = (code.get(x, y) ? 1 : 0) + (lower ? 2 : 0);
        // Left to its own colours a console writes light on dark, so its blocks are the light
        // parts.
        lines.append(BLOCKS.charAt(colours ? dark : 3 - dark));
      }
      lines.append(colours ? PLAIN : "").append('\n');
    }
    return Optional.of(lines.toString());
  }
}
