package org.inkstave.ink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/**
 * Finds where something was coloured in with many short strokes side by side, as children do. Each
 * such patch is taken as the one zigzag that it looks like, and so does not crowd out its
 * neighbours. Lengths are in stave spaces.
 */
public final class Shading {
  /** The width of a much oversized head. */
  private static final double LONGEST_DASH = 2.4;

  /** Both ends of neighbouring dashes are this near. Tails are further apart; ledgers, longer. */
  private static final double SIDE_BY_SIDE = 0.35;

  private static final int FEWEST_DASHES = 4;

  /** Bounds the work that one piece can make. Further dashes begin another patch. */
  private static final int MOST_DASHES = 100;

  private Shading() {}

  /** A route for each patch, and one for every other stroke. */
  public static List<Route> routes(List<Trace> strokes) {
    List<Route> routes = new ArrayList<>();
    List<Dash> dashes = new ArrayList<>();
    for (Trace stroke : strokes) {
      double reach = stroke.start().distanceTo(stroke.end());
      if (reach < LONGEST_DASH && stroke.box().diagonal() < reach + SIDE_BY_SIDE) {
        dashes.add(new Dash(stroke));
      } else {
        routes.add(Route.of(stroke));
      }
    }
    dashes.sort(Comparator.comparingDouble(dash -> dash.middle.x()));
    for (int seed = 0; seed < dashes.size(); seed++) {
      List<Dash> patch = patchFrom(seed, dashes);
      if (patch.size() >= FEWEST_DASHES) {
        routes.add(zigzag(patch));
      } else {
        patch.forEach(dash -> routes.add(Route.of(dash.trace)));
      }
    }
    return routes;
  }

  /** The dashes that lead one to another from this one; none if it is in a patch already. */
  private static List<Dash> patchFrom(int seed, List<Dash> dashes) {
    List<Integer> found = new ArrayList<>();
    if (dashes.get(seed).take()) {
      found.add(seed);
    }
    for (int next = 0; next < found.size(); next++) {
      Dash dash = dashes.get(found.get(next));
      for (int step : new int[] {-1, 1}) {
        for (int at = found.get(next) + step; at >= 0 && at < dashes.size(); at += step) {
          Dash other = dashes.get(at);
          if (Math.abs(other.middle.x() - dash.middle.x()) >= SIDE_BY_SIDE
              || found.size() == MOST_DASHES) {
            break;
          }
          if (!other.taken && other.isBeside(dash) && other.take()) {
            found.add(at);
          }
        }
      }
    }
    return found.stream().map(dashes::get).toList();
  }

  private static Route zigzag(List<Dash> patch) {
    Vec along =
        patch.stream()
            .map(dash -> dash.trace.end().minus(dash.trace.start()))
            .max(Comparator.comparingDouble(Vec::length))
            .orElseThrow();
    Vec across = new Vec(-along.y(), along.x());
    List<Route.Leg> legs = new ArrayList<>();
    for (Dash dash :
        patch.stream().sorted(Comparator.comparingDouble(d -> d.middle.dot(across))).toList()) {
      boolean withTheRest = dash.trace.end().minus(dash.trace.start()).dot(along) >= 0;
      legs.add(new Route.Leg(dash.trace, withTheRest == (legs.size() % 2 == 1)));
    }
    return Route.along(legs);
  }

  private static final class Dash {
    final Trace trace;
    final Vec middle;
    boolean taken;

    Dash(Trace trace) {
      this.trace = trace;
      middle = trace.start().towards(trace.end(), 0.5);
    }

    /** Claims it for a patch, and tells whether it was free. */
    boolean take() {
      boolean free = !taken;
      taken = true;
      return free;
    }

    boolean isBeside(Dash other) {
      return endsAreNear(other.trace.start(), other.trace.end())
          || endsAreNear(other.trace.end(), other.trace.start());
    }

    private boolean endsAreNear(Vec start, Vec end) {
      return trace.start().distanceTo(start) < SIDE_BY_SIDE
          && trace.end().distanceTo(end) < SIDE_BY_SIDE;
    }
  }
}
