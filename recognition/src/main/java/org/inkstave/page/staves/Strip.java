package org.inkstave.page.staves;

import org.inkstave.shape.Vec;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/**
 * One stave, straightened, with its surroundings.
 *
 * @param ink row by row, from 0 for paper to 1 for the stave's darkest ink
 * @param density pixels a space
 */
@SuppressWarnings("ArrayRecordComponent")
public record Strip(float[] ink, int width, int height, int density) {
  /** Where the first pixel's corner lies, in stave spaces: room for six ledger lines and a clef. */
  public static final Vec CORNER = new Vec(-4, -6.8);

  private static final double HEIGHT = 4 - 2 * CORNER.y();
  private static final double STEEPEST_LEAN = 0.45;

  /** Ink fainter than this, of 255, is not stretched to black: it may be only grain. */
  private static final int LEAST_CONTRAST = 40;

  /** Of print's 255. Anything darker on a worksheet may be notes that were printed there. */
  private static final int DARKEST_PENCIL = 160;

  public static Strip of(LevelPage page, StavePath path, int density) {
    int width = (int) Math.ceil((path.width() - 2 * CORNER.x()) * density);
    int height = (int) Math.round(HEIGHT * density);
    byte[] pixels = new byte[width * height];
    // OpenCV cannot remap more than 32,767 columns at once.
    for (int left = 0; left < width; left += 4096) {
      resample(page, path, density, left, Math.min(4096, width - left), width, pixels);
    }
    return new Strip(stretched(pixels, width, density), width, height, density);
  }

  private static void resample(
      LevelPage page, StavePath path, int density, int left, int columns, int width, byte[] into) {
    int height = into.length / width;
    float[] places = new float[2 * columns * height];
    for (int x = 0; x < columns; x++) {
      // The path bends only along the stave, so a column is near enough straight between knots.
      Vec from = page.placement().fromSource(path.toSource(placeOf(left + x, 0, density)));
      for (int knot = 0; knot < height; knot += 16) {
        Vec to = page.placement().fromSource(path.toSource(placeOf(left + x, knot + 16, density)));
        for (int y = knot; y < Math.min(height, knot + 16); y++) {
          double share = (y - knot) / 16.0;
          places[2 * (y * columns + x)] = (float) (from.x() + share * (to.x() - from.x()) - 0.5);
          places[2 * (y * columns + x) + 1] =
              (float) (from.y() + share * (to.y() - from.y()) - 0.5);
        }
        from = to;
      }
    }
    Mat map = new Mat(height, columns, CvType.CV_32FC2);
    map.put(0, 0, places);
    Mat part = new Mat();
    Imgproc.remap(page.ink(), part, map, new Mat(), Imgproc.INTER_LINEAR);
    byte[] row = new byte[columns];
    for (int y = 0; y < height; y++) {
      part.get(y, 0, row);
      System.arraycopy(row, 0, into, y * width + left, columns);
    }
    map.release();
    part.release();
  }

  private static Vec placeOf(int x, int y, int density) {
    return CORNER.plus(new Vec((x + 0.5) / density, (y + 0.5) / density));
  }

  /**
   * The stave's own paper and darkest ink set the contrast, so that pencil is as clear as print.
   */
  private static float[] stretched(byte[] pixels, int width, int density) {
    int from = width * (int) ((-CORNER.y() - 2) * density);
    int[] counts = new int[256];
    for (int i = from; i < pixels.length - from; i++) {
      counts[pixels[i] & 0xFF]++;
    }
    int paper = levelAt(counts, 0.4 * (pixels.length - 2 * from));
    float range =
        Math.max(LEAST_CONTRAST, levelAt(counts, 0.996 * (pixels.length - 2 * from)) - paper);
    float[] ink = new float[pixels.length];
    for (int i = 0; i < ink.length; i++) {
      ink[i] = Math.max(0, Math.min(1, ((pixels[i] & 0xFF) - paper) / range));
    }
    return ink;
  }

  private static int levelAt(int[] counts, double rank) {
    int level = 0;
    for (int below = counts[0]; below < rank; below += counts[level]) {
      level++;
    }
    return level;
  }

  /** The strip with its writing made as dark as print: pencil is paler than the lines it is on. */
  public Strip darkened(double writtenFrom) {
    int[] counts = new int[256];
    int total = 0;
    for (int y = 0; y < height; y++) {
      double down = placeOf(0, y, density).y();
      if (down > 0 && down < 4 && Math.abs(down - Math.rint(down)) > 0.3) {
        for (int x = (int) ((writtenFrom - CORNER.x()) * density); x < width; x++) {
          counts[(int) (255 * ink[y * width + x])]++;
          total++;
        }
      }
    }
    int darkest = Math.min(DARKEST_PENCIL, levelAt(counts, 0.998 * total));
    float gain = 255f / Math.max(2 * LEAST_CONTRAST, darkest);
    float[] darker = new float[ink.length];
    for (int i = 0; i < ink.length; i++) {
      darker[i] = Math.min(1, ink[i] * gain);
    }
    return new Strip(darker, width, height, density);
  }

  /** The same path, sheared so that stems and barlines stand upright, as perspective tilts them. */
  public static StavePath upright(LevelPage page, StavePath path) {
    Strip strip = of(page, path, 8);
    int half = strip.width / 2;
    double first = strip.lean(0, half);
    double second = strip.lean(half, strip.width);
    if (Math.abs(first - second) > 0.2 || path.width() < 40) {
      first = strip.lean(0, strip.width);
      second = first;
    }
    return path.leaning(1.5 * first - 0.5 * second, 1.5 * second - 0.5 * first);
  }

  /** The lean at which ink, summed down the columns, has the sharpest edges. */
  private double lean(int left, int right) {
    double best = 0;
    double sharpest = 0;
    for (double lean = -STEEPEST_LEAN; lean <= STEEPEST_LEAN; lean += 0.03) {
      float[] sums = new float[right - left + height];
      for (int y = height / 2 - 4 * density; y < height / 2 + 4 * density; y++) {
        int shift = height / 2 - left - (int) Math.round(lean * (y - height / 2.0));
        for (int x = left; x < right - 2; x++) {
          sums[x + shift] += ink[y * width + x + 2] - ink[y * width + x];
        }
      }
      double sharpness = 0;
      for (float sum : sums) {
        sharpness += sum * sum * sum * sum;
      }
      sharpness *= 1 - Math.abs(lean);
      if (sharpness > sharpest) {
        best = lean;
        sharpest = sharpness;
      }
    }
    return best;
  }

  /** A copy of the ink, for the caller to release. */
  public Mat toMat() {
    Mat copy = new Mat(height, width, CvType.CV_32F);
    copy.put(0, 0, ink);
    return copy;
  }

  /** The ink at a place in stave spaces; none outside the strip. */
  public float at(Vec place) {
    int x = (int) Math.floor((place.x() - CORNER.x()) * density);
    int y = (int) Math.floor((place.y() - CORNER.y()) * density);
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : ink[y * width + x];
  }
}
