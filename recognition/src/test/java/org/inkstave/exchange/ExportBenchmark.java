package org.inkstave.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times a five-minute piano score through the four exports, in a JVM that has just started. */
class ExportBenchmark {
  private static final List<ScoreFormat> FORMATS =
      List.of(ScoreFormat.MUSICXML, ScoreFormat.MIDI, ScoreFormat.WAV, ScoreFormat.OVERTONE);
  private static final int BARS = 200;
  private static final double SECONDS = 300;

  @Test
  void fiveMinutesExportInUnderThreeSeconds(@TempDir Path folder) throws IOException {
    Score written = RandomScores.of(1).piano(BARS);
    // Finding the tempo would warm the exports up, so the bars' lengths are summed here instead.
    double crotchets =
        written.parts().get(0).staves().get(0).stream()
            .mapToDouble(bar -> 4 * bar.length().toDouble())
            .sum();
    Score score = new Score("Five minutes", Math.floor(60 * crotchets / SECONDS), written.parts());
    double total = 0;
    for (ScoreFormat format : FORMATS) {
      Path file = folder.resolve("score." + format.extension());
      long start = System.nanoTime();
      try (OutputStream out = Files.newOutputStream(file)) {
        format.write(score, out);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      total += seconds;
      System.out.printf(
          Locale.ROOT, "%-9s %5.2f s %,12d bytes%n", format.id(), seconds, Files.size(file));
    }
    Performance played = Performance.of(score);
    System.out.printf(
        Locale.ROOT,
        "all four  %5.2f s for %,d notes that play for %.0f s%n",
        total,
        played.tones().size(),
        played.seconds());
    assertThat(played.seconds()).isGreaterThanOrEqualTo(SECONDS);
    assertThat(total).isLessThan(3);
  }
}
