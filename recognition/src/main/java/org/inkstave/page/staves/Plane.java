package org.inkstave.page.staves;

import org.opencv.core.Mat;

/** An eight-bit picture copied out of OpenCV, whose single pixels are slow to reach. */
final class Plane {
  final int width;
  final int height;
  private final byte[] pixels;

  Plane(Mat picture) {
    width = picture.cols();
    height = picture.rows();
    pixels = new byte[width * height];
    picture.get(0, 0, pixels);
  }

  /** Nothing lies outside the picture. */
  int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : pixels[y * width + x] & 0xFF;
  }

  double between(int x, double y) {
    int row = (int) Math.floor(y);
    double share = y - row;
    return at(x, row) * (1 - share) + at(x, row + 1) * share;
  }

  int[] column(int x) {
    int[] column = new int[height];
    for (int y = 0; y < height; y++) {
      column[y] = at(x, y);
    }
    return column;
  }
}
