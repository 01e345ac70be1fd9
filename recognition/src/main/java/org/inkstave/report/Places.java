package org.inkstave.report;

import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.StaveFrame;
import org.inkstave.shape.Vec;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Turns places in stave spaces into those of the drawing or picture. */
public final class Places {
  private Places() {}

  /** The upright box, in the source's unit, round a box on a stave that may be tilted. */
  public static Box inSource(Box box, StaveFrame frame) {
    return Box.around(
        List.of(
            frame.toSource(new Vec(box.left(), box.top())),
            frame.toSource(new Vec(box.right(), box.top())),
            frame.toSource(new Vec(box.left(), box.bottom())),
            frame.toSource(new Vec(box.right(), box.bottom()))));
  }

  static ArrayNode box(Box spaces, StaveFrame frame) {
    Box box = inSource(spaces, frame);
    return numbers(scale(frame), box.left(), box.top(), box.width(), box.height());
  }

  static ArrayNode point(Vec spaces, StaveFrame frame) {
    Vec place = frame.toSource(spaces);
    return numbers(scale(frame), place.x(), place.y());
  }

  static ArrayNode points(List<Vec> spaces, StaveFrame frame) {
    ArrayNode points = JsonNodeFactory.instance.arrayNode();
    double scale = scale(frame);
    for (Vec point : spaces) {
      Vec place = frame.toSource(point);
      points.add(numbers(scale, place.x(), place.y()));
    }
    return points;
  }

  static ArrayNode integers(List<Integer> values) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    values.forEach(array::add);
    return array;
  }

  static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** The power of ten that keeps a hundredth of a space or better, whatever the source's unit. */
  private static double scale(StaveFrame frame) {
    double space = frame.toSource(new Vec(0, 0)).distanceTo(frame.toSource(new Vec(0, 1)));
    return space > 0 ? Math.pow(10, Math.max(0, Math.ceil(Math.log10(100 / space)))) : 1;
  }

  private static ArrayNode numbers(double scale, double... values) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (double value : values) {
      array.add(Math.rint(value * scale) / scale);
    }
    return array;
  }
}
