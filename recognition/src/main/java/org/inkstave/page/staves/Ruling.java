package org.inkstave.page.staves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * How the stave lines lie in a picture as a whole.
 *
 * @param angle in radians clockwise from level; which end is the start is not yet known
 * @param space the distance between lines, in pixels
 */
public record Ruling(double angle, double space) {
  /** The picture is searched at each halving of its size, for spaces between these in pixels. */
  private static final double LEAST_SPACE = 3.5;

  private static final double MOST_SPACE = 16;
  private static final int CUTS = 120;
  private static final int FAINTEST = 9;
  private static final int LEAST_VOTES = 6;
  private static final int MOST_CANDIDATES = 400;

  /** Cuts across the picture both ways; every five even lines that a cut meets cast a vote. */
  public static Optional<Ruling> of(Mat grey) {
    List<Ruling> votes = new ArrayList<>();
    Mat level = grey.clone();
    for (int shrink = 1; Math.min(level.cols(), level.rows()) >= 20; shrink *= 2) {
      // At full size a large photo shows more grain than lines, and costs the most.
      if (level.total() <= 10_000_000) {
        Mat ink = Light.ink(level, MOST_SPACE);
        vote(new Plane(ink), shrink, false, votes);
        Core.transpose(ink, ink);
        vote(new Plane(ink), shrink, true, votes);
        ink.release();
      }
      Imgproc.resize(level, level, new Size(), 0.5, 0.5, Imgproc.INTER_AREA);
    }
    level.release();
    return count(votes);
  }

  public Ruling turnedOver() {
    return new Ruling(angle + Math.PI, space);
  }

  private static void vote(Plane ink, int shrink, boolean transposed, List<Ruling> votes) {
    int step = Math.max(2, ink.width / CUTS);
    for (int x = step / 2; x < ink.width; x += step) {
      int[] cut = new int[ink.height];
      for (int y = 0; y < cut.length; y++) {
        cut[y] = (ink.at(x - 1, y) + 2 * ink.at(x, y) + ink.at(x + 1, y)) / 4;
      }
      for (Comb comb : Comb.along(cut, FAINTEST, LEAST_SPACE, MOST_SPACE)) {
        double angle = slant(ink, x, comb);
        if (Math.abs(angle) < Math.toRadians(55)) {
          double space = comb.space() * Math.cos(angle) * shrink;
          votes.add(new Ruling(transposed ? Math.PI / 2 - angle : angle, space));
        }
      }
    }
  }

  /** The lines' angle from the gradients round a comb; not a number where these disagree. */
  private static double slant(Plane ink, int x, Comb comb) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    int reach = (int) (2.4 * comb.space());
    for (int y = (int) comb.middle() - reach; y <= comb.middle() + reach; y++) {
      for (int c = x - 4; c <= x + 4; c++) {
        int falling = ink.at(c + 1, y + 1) - ink.at(c - 1, y - 1);
        int rising = ink.at(c + 1, y - 1) - ink.at(c - 1, y + 1);
        double across = 3.0 * (falling + rising) + 10.0 * (ink.at(c + 1, y) - ink.at(c - 1, y));
        double down = 3.0 * (falling - rising) + 10.0 * (ink.at(c, y + 1) - ink.at(c, y - 1));
        xx += across * across;
        xy += across * down;
        yy += down * down;
      }
    }
    boolean parallel = Math.hypot(yy - xx, 2 * xy) > 0.7 * (xx + yy);
    return parallel ? Math.atan2(-2 * xy, yy - xx) / 2 : Double.NaN;
  }

  private static Optional<Ruling> count(List<Ruling> votes) {
    List<Ruling> best = List.of();
    int step = 1 + votes.size() / MOST_CANDIDATES;
    for (int i = 0; i < votes.size(); i += step) {
      List<Ruling> agreeing = votes.stream().filter(votes.get(i)::agreesWith).toList();
      best = agreeing.size() > best.size() ? agreeing : best;
    }
    if (best.size() < LEAST_VOTES) {
      return Optional.empty();
    }
    Ruling first = best.get(0);
    double turn = Numbers.median(best.stream().mapToDouble(first::turnTo).toArray());
    double space = Numbers.median(best.stream().mapToDouble(Ruling::space).toArray());
    return Optional.of(new Ruling(Math.IEEEremainder(first.angle + turn, Math.PI), space));
  }

  private boolean agreesWith(Ruling other) {
    return Math.abs(other.space - space) < 0.18 * space && Math.abs(turnTo(other)) < 0.17;
  }

  private double turnTo(Ruling other) {
    double turn = other.angle - angle;
    return turn - Math.PI * Math.rint(turn / Math.PI);
  }
}
