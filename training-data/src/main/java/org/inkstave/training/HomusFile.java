package org.inkstave.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkstave.shape.Vec;

/** One symbol of HOMUS: the name of its class, and its strokes in stave spaces. */
public record HomusFile(String name, List<List<Vec>> strokes) {
  private static final double TOP_LINE = 114;
  private static final double SPACE = 18;

  public static HomusFile read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file).stream().filter(line -> !line.isBlank()).toList();
    try {
      return new HomusFile(
          lines.get(0).strip(), lines.stream().skip(1).map(HomusFile::stroke).toList());
    } catch (RuntimeException e) {
      throw new IOException(file + " is not a HOMUS symbol: " + e.getMessage(), e);
    }
  }

  private static List<Vec> stroke(String line) {
    return Stream.of(line.strip().split(";", 0))
        .map(point -> point.split(",", -1))
        .map(
            xy ->
                new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]) - TOP_LINE)
                    .times(1 / SPACE))
        .toList();
  }
}
