package org.inkstave.backend.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names each file's result so that it replaces neither another result nor a file being read. */
final class ResultNames {
  private ResultNames() {}

  /** The file's name less its extension. */
  static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** A place in {@code folder} for each file: its stem, numbered if need be, and the suffix. */
  static List<Path> in(Path folder, String suffix, List<Path> files) throws IOException {
    Set<String> taken = new HashSet<>();
    Set<String> wanted = new HashSet<>();
    Path realFolder = folder.toRealPath();
    for (Path file : files) {
      wanted.add(folded(stemOf(file) + suffix));
      if (Files.isRegularFile(file) && realFolder.equals(file.toRealPath().getParent())) {
        taken.add(folded(String.valueOf(file.toRealPath().getFileName())));
      }
    }
    List<Path> places = new ArrayList<>();
    for (Path file : files) {
      String name = stemOf(file) + suffix;
      for (int n = 2; taken.contains(folded(name)); n++) {
        String numbered = stemOf(file) + "-" + n + suffix;
        name = wanted.contains(folded(numbered)) ? name : numbered;
      }
      taken.add(folded(name));
      places.add(folder.resolve(name));
    }
    return places;
  }

  /** Windows and macOS take names that differ only in case, or in how accents are coded, as one. */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
