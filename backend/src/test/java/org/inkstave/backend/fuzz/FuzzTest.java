package org.inkstave.backend.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.inkstave.backend.ServerProcess;
import org.junit.jupiter.api.Test;

/** Runs the fuzzer in a small heap. {@code -Dfuzz.runs} and {@code -Dfuzz.seed} make it longer. */
class FuzzTest {
  @Test
  void damagedInputIsReadOrRefusedWithinTheCaps() throws IOException, InterruptedException {
    Process fuzzer =
        new ProcessBuilder(
                ServerProcess.JAVA,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                System.getProperty("fuzz.seed", "1"),
                System.getProperty("fuzz.runs", "2000"))
            .redirectErrorStream(true)
            .start();
    String report = new String(fuzzer.getInputStream().readAllBytes(), UTF_8);
    System.out.print(report);

    assertThat(fuzzer.waitFor()).as(report).isZero();
  }
}
