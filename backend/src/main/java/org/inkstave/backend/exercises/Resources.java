package org.inkstave.backend.exercises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/** The course's text files. */
final class Resources {
  private Resources() {}

  /** The words of each line that is neither blank nor a comment. */
  static List<List<String>> lines(String name) {
    try {
      return new ClassPathResource(name, Resources.class)
          .getContentAsString(StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.trim().split(" +", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
