package org.inkstave.backend.worksheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.ink.Stave;
import org.inkstave.page.PageReader;
import org.inkstave.page.Picture;
import org.inkstave.shape.Box;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.Vec;
import org.opencv.core.Mat;
import org.opencv.core.Rect;

/** One exercise's staves, cut from a flat sheet and read. Places are pixels of the cutting. */
record WrittenAnswer(Picture cutting, Reading reading, boolean isBlank) implements AutoCloseable {
  private static final double MARGIN = 4;

  /** Ink further than this from all that was printed, in stave spaces, is the pupil's. */
  private static final double FROM_PRINT = 0.7;

  static WrittenAnswer on(Mat flat, Layout.Band band, Figure printed) {
    Rect area =
        Ticks.inPixels(
            new Box(
                Paper.BODY.left() - MARGIN,
                band.top(),
                Paper.BODY.right() + MARGIN,
                band.top() + band.height()));
    Mat part = flat.submat(area);
    Picture cutting = new Picture(part.clone(), 1);
    part.release();
    double space = band.space() * Paper.PIXELS_A_MILLIMETRE;
    double left = MARGIN * Paper.PIXELS_A_MILLIMETRE;
    List<Stave> staves = new ArrayList<>();
    for (Figure.Line line : printed.lines()) {
      double top = (Figure.ROOM_ABOVE + staves.size() * Figure.PITCH) * space;
      staves.add(new Stave(left, area.width - left, top, space, line.printed()));
    }
    List<StaveShapes> shapes = PageReader.standard().readSheet(cutting.grey(), staves);
    boolean blank =
        IntStream.range(0, shapes.size())
            .noneMatch(i -> hasPencil(shapes.get(i), printed.lines().get(i)));
    return new WrittenAnswer(cutting, Assembler.assemble(shapes), blank);
  }

  private static boolean hasPencil(StaveShapes stave, Figure.Line line) {
    List<Vec> print =
        Stream.concat(line.signs().stream(), line.ink().stream()).flatMap(List::stream).toList();
    return stave.shapes().stream()
        .flatMap(shape -> shape.ink().points().stream())
        .anyMatch(
            point -> print.stream().allMatch(printed -> printed.distanceTo(point) > FROM_PRINT));
  }

  @Override
  public void close() {
    cutting.close();
  }
}
