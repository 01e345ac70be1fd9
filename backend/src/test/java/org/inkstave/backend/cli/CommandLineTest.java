package org.inkstave.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.management.JMException;
import org.inkstave.backend.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.json.JsonMapper;

class CommandLineTest {
  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  @Test
  void readNamesEachBadFileInOneLineAndReadsTheRest() throws IOException {
    Path good = Files.write(folder.resolve("good.json"), Lines.of(1, 1));
    Path cut = Files.writeString(folder.resolve("cut.json"), "{\"version\": 1,\n \"staves\": [");
    Path empty = Files.createFile(folder.resolve("empty.json"));
    Path missing = folder.resolve("missing.json");
    Path out = folder.resolve("new/out");

    assertThat(run("read", "--to", "json", "--out", out, cut, missing, good, empty)).isEqualTo(1);
    assertThat(errors.toString().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith(cut + ": malformed JSON at line 2"),
            line -> assertThat(line).isEqualTo(missing + ": no such file"),
            line -> assertThat(line).isEqualTo(empty + ": the file is empty"));
    assertThat(out.toFile().list()).containsExactly("good.json");
    assertThat(JsonMapper.shared().readTree(out.resolve("good.json")).findValuesAsString("type"))
        .contains("clef", "note");
  }

  @Test
  void noResultOverwritesAnotherOrAFileBeingRead() throws IOException {
    byte[] drawing = Lines.of(1, 1);
    Path source = Files.write(folder.resolve("tune.json"), drawing);
    Path other = Files.createDirectory(folder.resolve("other"));
    Path sameName = Files.write(other.resolve("TUNE.ink"), drawing);
    Path numbered = Files.write(other.resolve("tune-2.json"), drawing);

    assertThat(run("read", "--to", "json", "--out", folder, source, sameName, numbered)).isZero();
    assertThat(source).hasBinaryContent(drawing);
    assertThat(folder.toFile().list())
        .containsOnly("other", "tune.json", "tune-3.json", "TUNE-4.json", "tune-2.json");
  }

  @Test
  void aBusyPortGetsOneSentenceBeforeAnythingIsMade() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      assertThat(run("serve", "--port", port, "--data", folder)).isEqualTo(1);
      assertThat(errors.toString().lines())
          .containsExactly("Port " + port + " is busy, so choose another with --port.");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMistypedOptionIsNotTakenForASetting() {
    assertThat(run("serve", "--prot=9000", "--data", folder)).isEqualTo(1);
    assertThat(errors.toString()).startsWith("--prot=9000 is not an option");
  }

  @Test
  void helpComesFromItsBundle() {
    CommandLine serve = Main.commandLine().getSubcommands().get("serve");
    assertThat(serve.getUsageMessage())
        .contains("Runs the tutor.", "The default is 8080", "The folder for", "Any setting may");
    assertThat(Main.commandLine().getSubcommands().get("read").getUsageMessage())
        .contains("One of text, json");
  }

  @Test
  void javaAcceptsTheCompilerDirectives() throws IOException, JMException {
    assertThat(Tuning.spareTheOptimiser()).contains("3 compiler directives added");
  }

  @Test
  void whereOpenCvCannotLoadOneSentenceSaysWhatToDo() throws IOException, InterruptedException {
    Path drawing = Files.write(folder.resolve("tune.json"), Lines.of(1, 1));
    Process inkstave =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:TieredStopAtLevel=1",
                "-Dos.arch=riscv64",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "read",
                drawing.toString())
            .start();
    assertThat(inkstave.errorReader().lines().filter(line -> !line.startsWith("Picked up")))
        .singleElement()
        .asString()
        .containsPattern("^There is no OpenCV for .* on riscv64, so use");
    assertThat(inkstave.waitFor()).isEqualTo(1);
  }

  private int run(Object... arguments) {
    return Main.commandLine()
        .setErr(new PrintWriter(errors, true))
        .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
  }
}
