package org.inkstave.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Plain shapes for the tests of geometry. */
final class Traces {
  private Traces() {}

  /** Anticlockwise from its right. */
  static Trace ring(int stroke, Vec centre, double radius) {
    return new Trace(
        stroke,
        0,
        IntStream.rangeClosed(0, 40)
            .mapToObj(i -> new Vec(Math.cos(i * Math.PI / 20), -Math.sin(i * Math.PI / 20)))
            .map(unit -> centre.plus(unit.times(radius)))
            .toList());
  }

  static Trace path(int stroke, Vec... corners) {
    List<Vec> points = new ArrayList<>(List.of(corners[0]));
    for (int i = 1; i < corners.length; i++) {
      for (int step = 1; step <= 16; step++) {
        points.add(corners[i - 1].towards(corners[i], step / 16.0));
      }
    }
    return new Trace(stroke, 0, points);
  }

  static Trace wander(Random random, int stroke) {
    Vec[] corners = new Vec[1 + random.nextInt(6)];
    double reach = random.nextInt(4) == 0 ? 0.02 : 5;
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new Vec(random.nextDouble(reach), random.nextDouble(reach));
    }
    return path(stroke, corners);
  }

  /** Level dashes that fill a circle, numbered from {@code first}. */
  static List<Trace> dashes(int first, int count, Vec centre, double radius) {
    List<Trace> dashes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double y = radius * (2 * (i + 0.5) / count - 1);
      double half = Math.sqrt(radius * radius - y * y);
      dashes.add(path(first + i, centre.plus(new Vec(-half, y)), centre.plus(new Vec(half, y))));
    }
    return dashes;
  }
}
