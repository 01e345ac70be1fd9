package org.inkstave.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Strokes taken one after another, as though the pen had not left the paper between them. */
public final class Route {
  /** A stroke, and the way that it is followed. */
  record Leg(Trace trace, boolean backwards) {
    Leg reversed() {
      return new Leg(trace, !backwards);
    }

    Vec start() {
      return backwards ? trace.end() : trace.start();
    }

    Vec end() {
      return backwards ? trace.start() : trace.end();
    }

    List<Vec> points() {
      List<Vec> points = new ArrayList<>(trace.points());
      if (backwards) {
        Collections.reverse(points);
      }
      return points;
    }

    Trace part(int first, int last) {
      int end = trace.points().size() - 1;
      return backwards ? trace.part(end - last, end - first) : trace.part(first, last);
    }
  }

  /** In spaces: how far a pen may stray from a place that it is still making for. */
  private static final double JITTER = 0.1;

  private final List<Leg> legs;
  private final List<Vec> points;

  private Route(List<Leg> legs, List<Vec> points) {
    this.legs = legs;
    this.points = points;
  }

  static Route of(Trace trace) {
    return new Route(List.of(new Leg(trace, false)), trace.points());
  }

  static Route along(List<Leg> legs) {
    return new Route(legs, legs.stream().flatMap(leg -> leg.points().stream()).toList());
  }

  /** The real strokes. */
  public List<Trace> traces() {
    return legs.stream().map(Leg::trace).toList();
  }

  /** The whole way as one trace with this stroke number. It has a point for each real one. */
  public Trace asStroke(int number) {
    return new Trace(number, 0, points);
  }

  /** The real ink under a part of {@link #asStroke}. */
  Ink under(Trace part) {
    List<Trace> real = new ArrayList<>();
    int first = part.from();
    for (Leg leg : legs) {
      int size = leg.trace.points().size();
      int last = first + part.points().size() - 1;
      if (first < size && last >= 0) {
        real.add(leg.part(Math.max(0, first), Math.min(size - 1, last)));
      }
      first -= size;
    }
    return new Ink(real);
  }

  Leg lastLeg() {
    return legs.get(legs.size() - 1);
  }

  Route reversed() {
    List<Leg> back = new ArrayList<>();
    legs.forEach(leg -> back.add(0, leg.reversed()));
    List<Vec> places = new ArrayList<>(points);
    Collections.reverse(places);
    return new Route(back, places);
  }

  /** This and then another. Where they overlap, it waits and does not go back. */
  Route then(Route next) {
    Vec reached = points.get(points.size() - 1);
    List<Vec> ahead = next.points;
    int nearest = 0;
    for (int i = 1; i < ahead.size(); i++) {
      double further = ahead.get(i).distanceTo(reached) - ahead.get(nearest).distanceTo(reached);
      if (further > JITTER) {
        break;
      }
      nearest = further < 0 ? i : nearest;
    }
    List<Vec> places = new ArrayList<>(points);
    places.addAll(Collections.nCopies(nearest, reached));
    places.addAll(ahead.subList(nearest, ahead.size()));
    List<Leg> both = new ArrayList<>(legs);
    both.addAll(next.legs);
    return new Route(both, places);
  }
}
