package org.inkstave.ink;

import java.util.Arrays;
import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Vec;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Ink drawn in black and white with the pen at its width, and a white border all round. */
final class Bitmap {
  private static final int BORDER = 2;

  final int width;
  final int height;
  private final double scale;
  private final Vec origin;
  private final byte[] pixels;

  /** Draws at the wanted pixels a space, or coarser where a side would pass its limit. */
  Bitmap(List<Polyline> lines, double pixelsPerSpace, int widest, int tallest) {
    Box box =
        lines.stream().map(Polyline::box).reduce(Box::union).orElseThrow().grownBy(Ink.PEN_WIDTH);
    scale = Math.min(pixelsPerSpace, Math.min(widest / box.width(), tallest / box.height()));
    origin = new Vec(box.left() - BORDER / scale, box.top() - BORDER / scale);
    width = (int) (box.width() * scale) + 2 * BORDER + 1;
    height = (int) (box.height() * scale) + 2 * BORDER + 1;
    pixels = new byte[width * height];
    lines.forEach(this::draw);
  }

  /** How many pixels are like this one, counting on from it through the rows. */
  int runFrom(int index) {
    int end = pixels.length;
    int last = Arrays.mismatch(pixels, index, end - 1, pixels, index + 1, end);
    return last < 0 ? end - index : last + 1;
  }

  int indexOf(Vec place) {
    return width * (int) ((place.y() - origin.y()) * scale)
        + (int) ((place.x() - origin.x()) * scale);
  }

  Vec placeOf(double column, double row) {
    return origin.plus(new Vec(column + 0.5, row + 0.5).times(1 / scale));
  }

  double pixelArea() {
    return 1 / (scale * scale);
  }

  /** Numbers each pixel's connected region of ink, or of white, from 1; other pixels get 0. */
  int[] regions(boolean ofInk) {
    OpenCv.load();
    Mat image = new Mat(height, width, CvType.CV_8UC1);
    Mat numbered = new Mat();
    try {
      image.put(0, 0, pixels);
      if (!ofInk) {
        Imgproc.threshold(image, image, 0, 1, Imgproc.THRESH_BINARY_INV);
      }
      Imgproc.connectedComponents(image, numbered, ofInk ? 8 : 4, CvType.CV_32S);
      int[] numbers = new int[pixels.length];
      numbered.get(0, 0, numbers);
      return numbers;
    } finally {
      image.release();
      numbered.release();
    }
  }

  private void draw(Polyline line) {
    stamp(line.x(0), line.y(0));
    for (int i = 1; i < line.size(); i++) {
      int steps = (int) (line.step(i) * scale) + 1;
      double dx = (line.x(i) - line.x(i - 1)) / steps;
      double dy = (line.y(i) - line.y(i - 1)) / steps;
      for (int k = 1; k <= steps; k++) {
        stamp(line.x(i - 1) + k * dx, line.y(i - 1) + k * dy);
      }
    }
  }

  private void stamp(double x, double y) {
    double column = (x - origin.x()) * scale;
    double row = (y - origin.y()) * scale;
    double reach = Math.max(0, Ink.PEN_WIDTH * scale / 2 - 0.5);
    for (int r = (int) (row - reach); r <= (int) (row + reach); r++) {
      for (int c = (int) (column - reach); c <= (int) (column + reach); c++) {
        pixels[r * width + c] = 1;
      }
    }
  }
}
