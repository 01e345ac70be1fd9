package org.inkstave.ink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Sets aside the strokes that only go over a longer one, and later shares them out like it. */
final class Retraces {
  /** In spaces, as are the others: ink this near to a line is that line drawn again. */
  private static final double NEAR = 0.22;

  /** A lower stroke may be a head's filling, all of which counts. */
  private static final double LEAST_HEIGHT = 1.6;

  /** How many places along a stroke are tried. */
  private static final int PLACES = 24;

  /** Every pair is tried. */
  private static final int MOST_STROKES = 40;

  private final List<Trace> originals;
  private final List<Trace> retraces = new ArrayList<>();

  Retraces(List<Trace> traces) {
    originals = new ArrayList<>(traces);
    List<Trace> tall =
        traces.stream()
            .filter(trace -> trace.box().height() >= LEAST_HEIGHT)
            .limit(MOST_STROKES)
            .sorted(Comparator.comparingDouble(Trace::length))
            .toList();
    for (int i = 0; i < tall.size() - 1; i++) {
      Vec[] places = Polyline.of(tall.get(i)).spread(PLACES);
      for (Trace longer : tall.subList(i + 1, tall.size())) {
        Polyline line = Polyline.of(longer);
        if (List.of(places).stream().allMatch(place -> line.distanceTo(place) < NEAR)) {
          originals.remove(tall.get(i));
          retraces.add(tall.get(i));
          break;
        }
      }
    }
  }

  List<Trace> originals() {
    return originals;
  }

  /** These parts of the originals, each with the stretches of the retraces that lie over it. */
  List<Ink> sharedAmong(List<Ink> parts) {
    if (retraces.isEmpty()) {
      return parts;
    }
    List<Ink> grown = new ArrayList<>(parts);
    List<List<Polyline>> lines =
        parts.stream().map(part -> part.traces().stream().map(Polyline::of).toList()).toList();
    for (Trace retrace : retraces) {
      Polyline line = Polyline.of(retrace);
      int first = 0;
      int part = nearest(lines, line.at(0));
      for (int i = 1; i <= line.size(); i++) {
        int next = i < line.size() ? nearest(lines, line.at(i)) : -1;
        if (next != part) {
          int end = i < line.size() ? line.positionOf(i) : retrace.points().size();
          grown.set(part, grown.get(part).plus(Ink.of(retrace.part(first, end - 1))));
          first = end;
          part = next;
        }
      }
    }
    return grown;
  }

  private static int nearest(List<List<Polyline>> parts, Vec place) {
    double[] distances =
        parts.stream()
            .mapToDouble(
                lines ->
                    lines.stream()
                        .mapToDouble(line -> line.distanceTo(place))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
            .toArray();
    return IntStream.range(0, distances.length)
        .reduce((best, part) -> distances[part] < distances[best] ? part : best)
        .orElseThrow();
  }
}
