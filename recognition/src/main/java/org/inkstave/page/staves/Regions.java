package org.inkstave.page.staves;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.imgproc.Imgproc;

/** Finds the connected regions of a black and white picture. */
public final class Regions {
  private Regions() {}

  /** The pixels that each region spans, where a pixel touches 4 or 8 neighbours. */
  public static List<Rect> of(Mat mask, int neighbours) {
    Mat labels = new Mat();
    Mat stats = new Mat();
    Mat centres = new Mat();
    int count = Imgproc.connectedComponentsWithStats(mask, labels, stats, centres, neighbours);
    List<Rect> regions = new ArrayList<>();
    int[] place = new int[stats.cols()];
    for (int region = 1; region < count; region++) {
      stats.get(region, 0, place);
      regions.add(new Rect(place[0], place[1], place[2], place[3]));
    }
    List.of(labels, stats, centres).forEach(Mat::release);
    return regions;
  }
}
