package org.inkstave.classify;

import org.inkstave.shape.Vec;

/**
 * Where two pieces come nearest, and how far the ends of each lie from the other.
 *
 * @param from the nearest place on the first piece
 * @param to the nearest place on the second
 */
record Gap(Vec from, Vec to, double fromStart, double fromEnd, double toStart, double toEnd) {
  static Gap between(Piece first, Piece second) {
    int last = Piece.OUTLINE_POINTS - 1;
    Vec start = nearestOn(second, first.outline[0]);
    Vec end = nearestOn(second, first.outline[last]);
    Vec otherStart = nearestOn(first, second.outline[0]);
    Vec otherEnd = nearestOn(first, second.outline[last]);

    Vec from = first.outline[0];
    double least = Double.POSITIVE_INFINITY;
    for (Vec one : first.outline) {
      for (Vec other : second.outline) {
        double dx = one.x() - other.x();
        double dy = one.y() - other.y();
        if (dx * dx + dy * dy < least) {
          least = dx * dx + dy * dy;
          from = one;
        }
      }
    }
    Vec to = nearestOn(second, from);
    return new Gap(
        nearestOn(first, to),
        to,
        start.distanceTo(first.outline[0]),
        end.distanceTo(first.outline[last]),
        otherStart.distanceTo(second.outline[0]),
        otherEnd.distanceTo(second.outline[last]));
  }

  double distance() {
    return from.distanceTo(to);
  }

  Gap reversed() {
    return new Gap(to, from, toStart, toEnd, fromStart, fromEnd);
  }

  private static Vec nearestOn(Piece piece, Vec place) {
    double bestX = 0;
    double bestY = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < Piece.OUTLINE_POINTS; i++) {
      Vec start = piece.outline[i - 1];
      double alongX = piece.outline[i].x() - start.x();
      double alongY = piece.outline[i].y() - start.y();
      double offX = place.x() - start.x();
      double offY = place.y() - start.y();
      double share = (offX * alongX + offY * alongY) / (alongX * alongX + alongY * alongY + 1e-12);
      share = share < 0 ? 0 : share > 1 ? 1 : share;
      double dx = offX - share * alongX;
      double dy = offY - share * alongY;
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        bestX = place.x() - dx;
        bestY = place.y() - dy;
      }
    }
    return new Vec(bestX, bestY);
  }
}
