package org.inkstave.page.staves;

import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Evens out the light, so that shadows and a dark table are not taken for ink. */
public final class Light {
  /** Added to the paper's brightness, so that noise in a black background stays faint. */
  private static final double GLOOM = 12;

  private Light() {}

  /**
   * How much darker each pixel is than the paper round it, from 0 to 255.
   *
   * @param widest in pixels: anything dark and wider than this both ways is background
   */
  public static Mat ink(Mat grey, double widest) {
    int size = 2 * (int) (widest / 2) + 1;
    Mat paper = new Mat();
    Imgproc.blur(grey, paper, new Size(3, 3));
    Mat square = Imgproc.getStructuringElement(Imgproc.MORPH_RECT, new Size(size, size));
    Imgproc.morphologyEx(paper, paper, Imgproc.MORPH_CLOSE, square);
    Mat ink = new Mat();
    Core.subtract(paper, grey, ink);
    Core.add(paper, Scalar.all(GLOOM), paper);
    Core.divide(ink, paper, ink, 255);
    paper.release();
    return ink;
  }
}
