package org.inkstave.page.staves;

import org.inkstave.shape.Vec;

/**
 * How a camera was tilted from facing the paper. It leads between the picture and the flat view
 * that the camera would have had without the tilt.
 */
public final class Perspective {
  static final Perspective NONE = new Perspective(new Vec(0, 0), 1, new Vec(0, 0));

  /** Places that are nearly at the horizon are kept this far in front of the camera. */
  private static final double NEAREST = 0.1;

  private final Vec centre;
  private final double focus;
  private final Vec tilt;
  private final Vec way;
  private final double cos;
  private final double sin;

  /**
   * Makes a perspective.
   *
   * @param focus the lens's focal length in pixels
   * @param tilt points to the picture's far side, and is as long as the angle in radians
   */
  Perspective(Vec centre, double focus, Vec tilt) {
    this.centre = centre;
    this.focus = focus;
    this.tilt = tilt;
    way = tilt.length() == 0 ? new Vec(1, 0) : tilt.times(1 / tilt.length());
    cos = Math.cos(tilt.length());
    sin = Math.sin(tilt.length());
  }

  /** In radians. */
  double angle() {
    return tilt.length();
  }

  Perspective scaled(double scale) {
    return sin == 0 ? this : new Perspective(centre.times(scale), focus * scale, tilt);
  }

  Vec toFlat(Vec pixel) {
    return turned(pixel, sin);
  }

  Vec toPicture(Vec flat) {
    return turned(flat, -sin);
  }

  /** The lines of a sighting as the flat view has them. */
  Sighting flattened(Sighting seen) {
    Ruling ruling = seen.ruling();
    Vec at = toFlat(seen.at());
    Vec step = new Vec(Math.cos(ruling.angle()), Math.sin(ruling.angle()));
    Vec along = toFlat(seen.at().plus(step)).minus(at);
    Vec down = toFlat(seen.at().plus(new Vec(-step.y(), step.x()))).minus(at);
    double stretch = Math.abs(along.x() * down.y() - along.y() * down.x()) / along.length();
    Ruling flat = new Ruling(Math.atan2(along.y(), along.x()), ruling.space() * stretch);
    return new Sighting(at, flat, seen.contrast(), seen.clear());
  }

  private Vec turned(Vec place, double bySin) {
    if (bySin == 0) {
      return place;
    }
    Vec ray = place.minus(centre).times(1 / focus);
    double towards = ray.dot(way);
    double depth = Math.max(NEAREST, cos - bySin * towards);
    return centre.plus(ray.plus(way.times((cos - 1) * towards + bySin)).times(focus / depth));
  }
}
