package org.inkstave.ink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/**
 * Cuts a stroke where an upright turns into a line across, because people draw a stem, its beam and
 * the next stem without lifting the pen. A needless cut does no harm: grouping mends it.
 */
public final class StrokeCutter {
  /** Wobble below this, in spaces, is no corner. */
  private static final double WOBBLE = 0.17;

  private static final double SHORTEST_STEM = 1.2;
  private static final double SHORTEST_BEAM = 1.0;

  /** How far the pen may travel in rounding a corner. */
  private static final double LONGEST_BEND = 0.8;

  /** A stroke with more corners is a scribble, and stays whole. */
  private static final int MOST_CORNERS = 48;

  private enum Course {
    UP,
    DOWN,
    LEFT,
    RIGHT,
    SLANTING;

    static Course of(Vec move) {
      if (Math.abs(move.x()) < 0.55 * Math.abs(move.y())) {
        return move.y() < 0 ? UP : DOWN;
      }
      if (Math.abs(move.y()) < 0.85 * Math.abs(move.x())) {
        return move.x() < 0 ? LEFT : RIGHT;
      }
      return SLANTING;
    }

    boolean isUpright() {
      return this == UP || this == DOWN;
    }
  }

  private record Run(Course course, int first, int last) {}

  private StrokeCutter() {}

  /** The stroke's pieces in order; neighbours share the point at their corner. */
  public static List<Trace> cut(Trace stroke) {
    Polyline line = Polyline.of(stroke);
    if (line.box().width() < SHORTEST_BEAM || line.box().height() < SHORTEST_STEM) {
      return List.of(stroke);
    }
    List<Trace> pieces = new ArrayList<>();
    List<Run> runs = longRuns(line);
    int start = 0;
    for (int i = 1; i < runs.size(); i++) {
      Run before = runs.get(i - 1);
      Run after = runs.get(i);
      boolean turns = before.course.isUpright() != after.course.isUpright();
      if (turns && lengthOf(line, before.last, after.first) <= LONGEST_BEND) {
        int corner = line.positionOf((before.last + after.first) / 2);
        pieces.add(stroke.part(start, corner));
        start = corner;
      }
    }
    pieces.add(stroke.part(start, stroke.points().size() - 1));
    return pieces;
  }

  /** Joins again those pieces that follow one another in a stroke; the order is otherwise kept. */
  public static Ink mend(List<Trace> pieces) {
    List<Integer> strokeOrder = pieces.stream().map(Trace::stroke).distinct().toList();
    if (strokeOrder.size() == pieces.size()) {
      return new Ink(pieces);
    }
    List<Trace> sorted = new ArrayList<>(pieces);
    sorted.sort(
        Comparator.<Trace>comparingInt(piece -> strokeOrder.indexOf(piece.stroke()))
            .thenComparingInt(Trace::from));
    List<Trace> mended = new ArrayList<>();
    for (Trace piece : sorted) {
      int last = mended.size() - 1;
      if (last >= 0 && follows(piece, mended.get(last))) {
        List<Vec> points = new ArrayList<>(mended.get(last).points());
        points.addAll(piece.points().subList(1, piece.points().size()));
        mended.set(last, new Trace(piece.stroke(), mended.get(last).from(), points));
      } else {
        mended.add(piece);
      }
    }
    return new Ink(mended);
  }

  /** Whether the pen went straight on from {@code earlier} into {@code later}. */
  public static boolean follows(Trace later, Trace earlier) {
    return later.stroke() == earlier.stroke()
        && later.from() > earlier.from()
        && later.from() == earlier.from() + earlier.points().size() - 1;
  }

  private static List<Run> longRuns(Polyline line) {
    int[] corners = line.corners(0, line.size() - 1, WOBBLE);
    List<Run> runs = new ArrayList<>();
    for (int i = 1; i < corners.length && corners.length <= MOST_CORNERS; i++) {
      Course course = Course.of(line.at(corners[i]).minus(line.at(corners[i - 1])));
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).course == course) {
        runs.set(last, new Run(course, runs.get(last).first, corners[i]));
      } else {
        runs.add(new Run(course, corners[i - 1], corners[i]));
      }
    }
    runs.removeIf(
        run ->
            run.course == Course.SLANTING
                || line.at(run.first).distanceTo(line.at(run.last))
                    < (run.course.isUpright() ? SHORTEST_STEM : SHORTEST_BEAM));
    return runs;
  }

  private static double lengthOf(Polyline line, int from, int to) {
    double length = 0;
    for (int i = from + 1; i <= to; i++) {
      length += line.step(i);
    }
    return length;
  }
}
