package org.inkstave.ink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/**
 * Makes one route of strokes that carry on from one another, as when a child stops half way up a
 * stem, or comes back to lengthen it. Lengths are in stave spaces.
 */
final class PenLifts {
  /** A stroke's course at one end is taken over this much of it. */
  private static final double COURSE_LENGTH = 0.4;

  private static final double LEAST_AGREEMENT = Math.cos(Math.toRadians(35));
  private static final double WIDEST_GAP = 0.3;
  private static final double LONGEST_OVERLAP = 1.2;
  private static final double MOST_ASIDE = 0.25;

  /** Every pair is tried, and ink of more strokes than this is no line. */
  private static final int MOST_STROKES = 100;

  /** Where a leg ends, and the way that it points there, as a vector one long. */
  private record End(Route.Leg leg, Vec outwards) {}

  private record Meeting(End one, End other) {
    double distance() {
      return one.leg.end().distanceTo(other.leg.end());
    }
  }

  private PenLifts() {}

  static List<Route> joined(List<Trace> strokes) {
    List<Route> routes = new ArrayList<>(strokes.stream().map(Route::of).toList());
    if (strokes.size() > MOST_STROKES) {
      return routes;
    }
    for (Meeting meeting : meetings(strokes)) {
      int before = endingAt(meeting.one, routes);
      int after = endingAt(meeting.other, routes);
      if (before >= 0 && after >= 0 && before != after) {
        Route onward = towards(meeting.other, routes.get(after)).reversed();
        routes.set(before, towards(meeting.one, routes.get(before)).then(onward));
        routes.remove(after);
      }
    }
    return routes;
  }

  private static List<Meeting> meetings(List<Trace> strokes) {
    List<End> ends = new ArrayList<>();
    for (Trace stroke : strokes) {
      endOf(new Route.Leg(stroke, false)).ifPresent(ends::add);
      endOf(new Route.Leg(stroke, true)).ifPresent(ends::add);
    }
    List<Meeting> meetings = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (End other : ends.subList(i + 1, ends.size())) {
        if (carriesOn(ends.get(i), other)) {
          meetings.add(new Meeting(ends.get(i), other));
        }
      }
    }
    meetings.sort(Comparator.comparingDouble(Meeting::distance));
    return meetings;
  }

  private static Optional<End> endOf(Route.Leg leg) {
    Vec behind =
        leg.reversed().points().stream()
            .filter(point -> point.distanceTo(leg.end()) >= COURSE_LENGTH)
            .findFirst()
            .orElse(leg.start());
    Vec course = leg.end().minus(behind);
    return course.length() < COURSE_LENGTH / 2
        ? Optional.empty()
        : Optional.of(new End(leg, course.times(1 / course.length())));
  }

  private static boolean carriesOn(End one, End other) {
    if (-one.outwards.dot(other.outwards) < LEAST_AGREEMENT) {
      return false;
    }
    Vec course = one.outwards.minus(other.outwards);
    course = course.times(1 / course.length());
    Vec across = other.leg.end().minus(one.leg.end());
    double gap = across.dot(course);
    return gap >= 0
        ? gap < WIDEST_GAP && across.distanceTo(course.times(gap)) < MOST_ASIDE
        : -gap < LONGEST_OVERLAP && liesOn(one, other) && liesOn(other, one);
  }

  private static boolean liesOn(End end, End other) {
    return Polyline.of(other.leg.trace()).distanceTo(end.leg.end()) < MOST_ASIDE;
  }

  /** The position of the route of which this is still a free end, or -1. */
  private static int endingAt(End end, List<Route> routes) {
    for (int at = 0; at < routes.size(); at++) {
      if (towards(end, routes.get(at)).lastLeg().equals(end.leg)) {
        return at;
      }
    }
    return -1;
  }

  private static Route towards(End end, Route route) {
    return route.lastLeg().equals(end.leg) ? route : route.reversed();
  }
}
