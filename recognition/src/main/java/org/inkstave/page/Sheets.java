package org.inkstave.page;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.ink.Stave;
import org.inkstave.page.staves.LevelPage;
import org.inkstave.page.staves.Ruling;
import org.inkstave.page.staves.StaveFinder;
import org.inkstave.page.staves.StavePath;
import org.inkstave.page.staves.Strip;
import org.inkstave.page.symbols.Candidate;
import org.inkstave.page.symbols.Decoder;
import org.inkstave.page.symbols.Detector;
import org.inkstave.page.symbols.Grid;
import org.inkstave.shape.Shape;
import org.inkstave.shape.StaveShapes;
import org.opencv.core.Mat;

/** Reads worksheets, whose staves are known. */
final class Sheets {
  private Sheets() {}

  static List<StaveShapes> read(Detector detector, Mat flatGrey, List<Stave> staves) {
    List<StaveShapes> read = new ArrayList<>();
    try (LevelPage level =
        LevelPage.of(flatGrey, 1, new Ruling(0, staves.get(0).space()), LevelPage.SPACE)) {
      StaveFinder finder = new StaveFinder(level);
      for (Stave stave : staves) {
        StavePath path = finder.snap(stave);
        List<Shape> shapes = new ArrayList<>();
        for (Candidate candidate :
            Decoder.candidates(
                detector.detect(Strip.of(level, path, Grid.PIXELS_PER_SPACE)), true)) {
          shapes.addAll(candidate.likeliest());
        }
        read.add(new StaveShapes(path, stave.printed(), read.size(), shapes));
      }
    }
    return read;
  }
}
