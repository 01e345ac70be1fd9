package org.inkstave.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  private static final String ADDRESS = "http://classroom.test:8080/";

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "IBM437, true", "IBM437, false", "IBM850, false"})
  void theQrCodeScans(Charset charset, boolean colours) throws ReaderException {
    String printed = new Terminal(charset, colours).qrCode(ADDRESS).orElseThrow();
    String shown = new String(printed.getBytes(charset), charset);
    assertThat(shown.contains("\033")).isEqualTo(colours);
    List<String> lines = shown.replaceAll("\033.*?m", "").lines().toList();
    int cell = 4;
    int width = lines.get(0).length() * cell;
    int height = lines.size() * 2 * cell;
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int row = i / width / cell;
      char block = lines.get(row / 2).charAt(i % width / cell);
      boolean inked = block == '█' || block == (row % 2 == 0 ? '▀' : '▄');
      pixels[i] = inked == colours ? 0 : 0xffffff;
    }
    var picture =
        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels)));

    assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo(ADDRESS);
  }

  @Test
  void aCodePageWithNoBlocksGetsNoQrCode() {
    assertThat(new Terminal(Charset.forName("windows-1252"), true).qrCode(ADDRESS)).isEmpty();
  }
}
