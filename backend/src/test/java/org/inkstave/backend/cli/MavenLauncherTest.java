package org.inkstave.backend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of {@code mvnw} against an archive on loopback, whose Maven only says its name. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has mvnw.cmd")
class MavenLauncherTest {
  @TempDir Path home;

  private HttpServer archive;
  private volatile byte[] served;

  @BeforeEach
  void serveAnArchive() throws IOException, NoSuchAlgorithmException {
    served = mavenThatSays("downloaded");
    archive = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    archive.createContext(
        "/9.9.9/binaries/apache-maven-9.9.9-bin.tar.gz",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, served.length);
            exchange.getResponseBody().write(served);
          }
        });
    archive.start();
    Files.copy(Path.of("../mvnw"), home.resolve("mvnw"));
    Files.writeString(
        Files.createDirectory(home.resolve(".mvn")).resolve("maven.properties"),
        "version=9.9.9\narchive=%s\nsha512=%s\n"
            .formatted(
                address(),
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(served))));
  }

  @AfterEach
  void stopServing() {
    archive.stop(0);
  }

  @Test
  void aRecentMavenOnThePathIsUsed() throws Exception {
    assertThat(run("3.8.7", "")).isEqualTo("0: Apache Maven 3.8.7 clean verify");
  }

  @Test
  void anOldMavenIsReplacedByOneDownload() throws Exception {
    assertThat(run("3.6.3", "")).isEqualTo("0: Downloading Maven 9.9.9.\ndownloaded clean verify");
    assertThat(run("3.6.3", "")).isEqualTo("0: downloaded clean verify");
  }

  @Test
  void aChangedOrMissingDownloadIsRefusedAndLeavesNothing() throws Exception {
    served = mavenThatSays("changed");
    assertThat(run("3.6.3", "")).startsWith("1: ").contains("has the wrong checksum");
    assertThat(run("3.6.3", address() + "/mirror"))
        .startsWith("1: ")
        .contains("could not be downloaded");
    assertThat(home.resolve(".m2/wrapper")).isEmptyDirectory();
  }

  /** The exit status, and all that was printed. */
  private String run(String installed, String mirror) throws IOException, InterruptedException {
    Path maven = Files.write(home.resolve("mvn"), scriptThatSays("Apache Maven " + installed));
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    var launcher = new ProcessBuilder("sh", home.resolve("mvnw").toString(), "clean", "verify");
    Map<String, String> environment = launcher.environment();
    environment.keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
    environment.put("PATH", home + ":" + System.getenv("PATH"));
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("MVNW_ARCHIVE", mirror);
    Process process = launcher.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() + ": " + printed.strip();
  }

  private String address() {
    return "http://127.0.0.1:" + archive.getAddress().getPort();
  }

  private static byte[] mavenThatSays(String words) throws IOException {
    byte[] script = scriptThatSays(words);
    var file = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(file))) {
      var entry = new TarArchiveEntry("apache-maven-9.9.9/bin/mvn");
      entry.setMode(0b111_101_101);
      entry.setSize(script.length);
      tar.putArchiveEntry(entry);
      tar.write(script);
      tar.closeArchiveEntry();
    }
    return file.toByteArray();
  }

  private static byte[] scriptThatSays(String words) {
    return ("#!/bin/sh\necho " + words + " \"$@\"\n").getBytes(UTF_8);
  }
}
