package org.inkstave.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds the jar's contents to the tables of licences/README.md. */
class LicencesTest {
  private static final Path FOLDER = Path.of("../licences");
  private static final Path INDEX = FOLDER.resolve("README.md");

  /** Maven writes a line for each: group:artifact:jar:version:scope:file. */
  private static final Path LIBRARIES = Path.of("target/libraries.txt");

  private static final Pattern PACKED =
      Pattern.compile(
          "(?m)^ +(\\S+?:\\S+?):jar:(\\S+?):(?:compile|runtime|provided):(.+?)(?: \\(optional| --|\\e|$)");

  /** A name in a table's first column, in which * stands for anything. */
  private record Entry(String name, boolean textIsInside) {
    boolean covers(String thing) {
      return thing.matches(Pattern.quote(name).replace("*", "\\E.*\\Q"));
    }
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    assumeTrue(Files.exists(LIBRARIES) || System.getenv("CI") != null, "skipped: needs Maven");
    List<MatchResult> libraries = PACKED.matcher(Files.readString(LIBRARIES)).results().toList();
    assertThat(libraries).hasSizeGreaterThan(100);
    List<Entry> entries = entries();
    List<String> faults = new ArrayList<>();
    for (MatchResult library : libraries) {
      String id = library.group(1) + ":" + library.group(2);
      Optional<Entry> entry = entries.stream().filter(it -> it.covers(id)).findFirst();
      List<String> files = filesIn(Path.of(library.group(3)));
      if (entry.isEmpty()) {
        faults.add(id + " has no row");
      } else if (entry.get().textIsInside() && !has(files, "(?i).*licen[cs]e[^/]*(?<!class)")) {
        faults.add(id + " has no licence inside");
      } else if (has(files, ".*\\.(so|dll|dylib|txz)") && entry.get().name().endsWith("*")) {
        faults.add(id + " has native code, so its row must name its version");
      }
    }
    assertThat(faults).as("licences/README.md").isEmpty();
  }

  @Test
  void everyResourceThatIsNotTextHasARow() throws IOException {
    List<Entry> entries = entries();
    for (String module : List.of("recognition", "course", "backend")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/resources"))) {
        assertThat(files.filter(Files::isRegularFile).map(it -> it.getFileName().toString()))
            .filteredOn(name -> !name.matches(".*\\.(properties|txt|json|xml|yaml|html)"))
            .allMatch(name -> entries.stream().anyMatch(it -> it.covers(name)), "has a row");
      }
    }
  }

  @Test
  void theTextsAreThoseThatTheTablesName() throws IOException {
    Stream<Path> named =
        matches("]\\((.+?)\\)", Files.readString(INDEX)).map(it -> FOLDER.resolve(it).normalize());
    try (Stream<Path> files = Files.walk(FOLDER)) {
      Stream<Path> texts = files.filter(it -> Files.isRegularFile(it) && !it.equals(INDEX));
      assertThat(Stream.concat(texts, Stream.of(Path.of("../LICENSE"), Path.of("../NOTICE"))))
          .allSatisfy(text -> assertThat(text).isNotEmptyFile())
          .hasSameElementsAs(named.toList());
    }
  }

  private static List<Entry> entries() throws IOException {
    return Files.readAllLines(INDEX).stream()
        .filter(line -> line.startsWith("| `"))
        .flatMap(
            row ->
                matches("`(.+?)`", row.substring(0, row.indexOf(" | ")))
                    .map(name -> new Entry(name, row.endsWith("| inside |"))))
        .toList();
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static boolean has(List<String> files, String pattern) {
    return files.stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /** Inkstave's own modules may still be folders. */
  private static List<String> filesIn(Path jar) throws IOException {
    if (Files.isDirectory(jar)) {
      return List.of();
    }
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
