package org.inkstave.ink;

import org.inkstave.shape.Printed;
import org.inkstave.shape.StaveFrame;
import org.inkstave.shape.Vec;

/** Five straight lines in a drawing: the top one at {@code top}, each {@code space} apart. */
public record Stave(double left, double right, double top, double space, Printed printed)
    implements StaveFrame {
  public Vec toSpaces(Point point) {
    return new Vec((point.x() - left) / space, (point.y() - top) / space);
  }

  @Override
  public Vec toSource(Vec spaces) {
    return new Vec(left + spaces.x() * space, top + spaces.y() * space);
  }

  @Override
  public double width() {
    return (right - left) / space;
  }
}
