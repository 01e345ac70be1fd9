package org.inkstave.assemble;

import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** The straight line that best fits ink which runs across the stave, such as a beam. */
public record Slope(Vec left, Vec right) {
  /** Fits by length of ink, so that it does not matter where the pen lingered. */
  public static Slope of(Ink ink) {
    Box box = ink.box();
    Vec origin = box.centre();
    double weight = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (Trace trace : ink.traces()) {
      List<Vec> points = trace.points();
      for (int i = 1; i < points.size(); i++) {
        Vec step = points.get(i).minus(points.get(i - 1));
        Vec middle = points.get(i).minus(step.times(0.5)).minus(origin);
        double width = Math.abs(step.x());
        weight += width;
        sumX += width * middle.x();
        sumY += width * middle.y();
        sumXx += width * (middle.x() * middle.x() + step.x() * step.x() / 12);
        sumXy += width * (middle.x() * middle.y() + step.x() * step.y() / 12);
      }
    }
    double spread = weight * sumXx - sumX * sumX;
    double gradient = spread < 1e-9 ? 0 : (weight * sumXy - sumX * sumY) / spread;
    double y = origin.y() + (weight == 0 ? 0 : (sumY - gradient * sumX) / weight);
    double rise = gradient * box.width() / 2;
    return new Slope(new Vec(box.left(), y - rise), new Vec(box.right(), y + rise));
  }

  public double width() {
    return right.x() - left.x();
  }

  /** Its height at any x, carried on past its ends. */
  public double yAt(double x) {
    return width() == 0 ? left.y() : left.towards(right, (x - left.x()) / width()).y();
  }

  /** Where it crosses a stem, carrying either on as far as need be. */
  public Vec crossing(Stem stem) {
    Vec along = stem.tip().minus(stem.root());
    double lean = Math.abs(along.y()) < 0.5 ? 0 : along.x() / along.y();
    double x = stem.tip().x() + lean * (yAt(stem.tip().x()) - stem.tip().y());
    return new Vec(x, yAt(x));
  }

  /** How far x lies beyond its ends; 0 between them. */
  public double shortfall(double x) {
    return Math.max(0, Math.max(left.x() - x, x - right.x()));
  }
}
