package org.inkstave.page.staves;

import org.inkstave.shape.Vec;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * A page's ink, evenly lit, turned so that its staves run across and scaled to a known space.
 *
 * @param space the usual distance between lines in {@code ink}, in pixels
 */
public record LevelPage(Mat ink, double space, Placement placement) implements AutoCloseable {
  /** A little finer than the detector needs, as strips are resampled from it. */
  public static final double SPACE = 12;

  /** The widest solid thing in music, in spaces: a cluster of heads or a stack of beams. */
  private static final double WIDEST_INK = 3;

  private static final double MOST_PIXELS = 30e6;

  /**
   * Leads from a level page back to the picture as given. In both, a pixel's centre is at a half.
   *
   * @param origin where the level page's corner lies
   * @param across the move that one pixel to the right makes
   */
  public record Placement(Vec origin, Vec across) {
    Vec toSource(double x, double y) {
      return origin.plus(across.times(x)).plus(new Vec(-across.y(), across.x()).times(y));
    }

    Vec fromSource(Vec source) {
      Vec from = source.minus(origin);
      return new Vec(from.dot(across), from.dot(new Vec(-across.y(), across.x())))
          .times(1 / across.dot(across));
    }
  }

  /**
   * Levels a picture.
   *
   * @param scale how many pixels of the picture as given lie along one of {@code grey}
   * @param wanted the space to scale to, in pixels
   */
  public static LevelPage of(Mat grey, double scale, Ruling ruling, double wanted) {
    double cos = Math.cos(ruling.angle());
    double sin = Math.sin(ruling.angle());
    double width = Math.abs(cos) * grey.cols() + Math.abs(sin) * grey.rows();
    double height = Math.abs(sin) * grey.cols() + Math.abs(cos) * grey.rows();
    double zoom = Math.min(wanted / ruling.space(), Math.sqrt(MOST_PIXELS / (width * height)));
    Mat scaled = new Mat();
    Imgproc.resize(
        grey, scaled, new Size(), zoom, zoom, zoom < 1 ? Imgproc.INTER_AREA : Imgproc.INTER_CUBIC);
    Mat ink = Light.ink(scaled, WIDEST_INK * ruling.space() * zoom);
    scaled.release();

    Size size = new Size(Math.ceil(width * zoom), Math.ceil(height * zoom));
    Vec middle = new Vec(grey.cols() * zoom / 2, grey.rows() * zoom / 2);
    Vec corner =
        new Placement(middle, new Vec(cos, sin)).toSource(-size.width / 2, -size.height / 2);
    Vec first = new Placement(corner, new Vec(cos, sin)).toSource(0.5, 0.5);
    Mat toScaled = new Mat(2, 3, CvType.CV_64F);
    toScaled.put(0, 0, cos, -sin, first.x() - 0.5, sin, cos, first.y() - 0.5);
    Mat level = new Mat();
    Imgproc.warpAffine(
        ink,
        level,
        toScaled,
        size,
        Imgproc.INTER_LINEAR | Imgproc.WARP_INVERSE_MAP,
        Core.BORDER_CONSTANT);
    ink.release();
    double back = scale / zoom;
    return new LevelPage(
        level,
        ruling.space() * zoom,
        new Placement(corner.times(back), new Vec(cos, sin).times(back)));
  }

  /** The level of ink that best parts it from paper, by Otsu's method. */
  public double threshold() {
    Mat black = new Mat();
    double level = Imgproc.threshold(ink, black, 0, 255, Imgproc.THRESH_OTSU);
    black.release();
    return level;
  }

  @Override
  public void close() {
    ink.release();
  }
}
