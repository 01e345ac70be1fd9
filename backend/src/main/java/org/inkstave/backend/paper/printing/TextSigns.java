package org.inkstave.backend.paper.printing;

import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.inkstave.shape.Vec;

/**
 * The music signs that stand among words. The font lacks them, so each is drawn as wide as an n.
 */
final class TextSigns {
  static final String ANY = "[♩♪♭♯♮]";

  /** Each stroke as x and y in turn, in ems from the start of the baseline. */
  private static final Map<String, double[][]> STROKES =
      Map.of(
          "♩", new double[][] {{0.35, -0.1, 0.35, -0.9}},
          "♪", new double[][] {{0.35, -0.1, 0.35, -0.9, 0.58, -0.58, 0.52, -0.35}},
          "♭",
              new double[][] {
                {
                  0.14, -0.85, 0.14, 0, 0.4, -0.22, 0.45, -0.36, 0.37, -0.45, 0.25, -0.43, 0.14,
                  -0.32
                }
              },
          "♯",
              new double[][] {
                {0.2, -0.78, 0.2, 0.08},
                {0.38, -0.83, 0.38, 0.03},
                {0.07, -0.48, 0.51, -0.6},
                {0.07, -0.15, 0.51, -0.27}
              },
          "♮",
              new double[][] {
                {0.16, -0.85, 0.16, -0.16, 0.4, -0.23}, {0.16, -0.52, 0.4, -0.59, 0.4, 0.1}
              });

  private TextSigns() {}

  static void draw(String sign, Plotter page, Vec start, double size) throws IOException {
    if ("♩♪".contains(sign)) {
      page.fill(new Ellipse2D.Double(start.x(), start.y() - 0.24 * size, 0.38 * size, 0.28 * size));
    }
    for (double[] stroke : Objects.requireNonNull(STROKES.get(sign))) {
      List<Vec> points =
          IntStream.range(0, stroke.length / 2)
              .mapToObj(at -> start.plus(new Vec(stroke[2 * at], stroke[2 * at + 1]).times(size)))
              .toList();
      page.line(points, 0.06 * size);
    }
  }
}
