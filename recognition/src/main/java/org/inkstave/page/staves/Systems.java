package org.inkstave.page.staves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Vec;

/** Puts a page's staves in reading order, and groups those that are played together. */
public final class Systems {
  /** A stave this much shorter than the longest, and wholly beside it, is on the facing page. */
  private static final double FRAGMENT = 0.4;

  private static final double WIDEST_GAP = 22;

  /** A thin line is paler than heads and beams, which set the threshold. */
  private static final double FAINTEST_JOIN = 0.4;

  private Systems() {}

  public static List<List<StavePath>> of(LevelPage page, List<StavePath> staves) {
    Plane ink = new Plane(page.ink());
    double faintest = FAINTEST_JOIN * page.threshold();
    List<List<StavePath>> systems = new ArrayList<>();
    StavePath above = null;
    for (StavePath stave : inOrder(staves)) {
      if (above == null || !areJoined(ink, faintest, above, stave)) {
        systems.add(new ArrayList<>());
      }
      systems.get(systems.size() - 1).add(stave);
      above = stave;
    }
    return systems;
  }

  private static List<StavePath> inOrder(List<StavePath> staves) {
    List<List<StavePath>> columns = columns(staves);
    double widest = staves.stream().mapToDouble(StavePath::width).max().orElse(0);
    List<StavePath> ordered = new ArrayList<>();
    for (List<StavePath> column : columns) {
      if (column.stream().anyMatch(stave -> stave.width() > FRAGMENT * widest)) {
        ordered.addAll(downwards(column));
      }
    }
    return ordered;
  }

  /** Divides the staves at each upright gap that none crosses, as between a book's two pages. */
  private static List<List<StavePath>> columns(List<StavePath> staves) {
    List<List<StavePath>> columns = new ArrayList<>();
    double edge = Double.NEGATIVE_INFINITY;
    for (StavePath stave :
        staves.stream().sorted(Comparator.comparingDouble(StavePath::left)).toList()) {
      if (stave.left() > edge - 2 * stave.space()) {
        columns.add(new ArrayList<>());
      }
      columns.get(columns.size() - 1).add(stave);
      edge = Math.max(edge, stave.right());
    }
    return columns;
  }

  /** Curved staves have no one height, so each is compared with the others where they are near. */
  private static List<StavePath> downwards(List<StavePath> staves) {
    return staves.stream()
        .sorted(
            Comparator.comparingLong(s -> staves.stream().filter(o -> comesBefore(o, s)).count()))
        .toList();
  }

  private static boolean comesBefore(StavePath one, StavePath other) {
    double x = (Math.max(one.left(), other.left()) + Math.min(one.right(), other.right())) / 2;
    double lower = other.middleAt(x) - one.middleAt(x);
    return Math.abs(lower) > 3 * one.space() ? lower > 0 : one.left() < other.left();
  }

  /** Whether a line or a brace runs from the start of one stave down to the start of the next. */
  private static boolean areJoined(Plane ink, double faintest, StavePath upper, StavePath lower) {
    Vec from = upper.toLevel(new Vec(0, 4.3));
    Vec to = lower.toLevel(new Vec(0, -0.3));
    double space = upper.space();
    int rows = (int) (to.y() - from.y());
    if (rows < space || rows > WIDEST_GAP * space || Math.abs(to.x() - from.x()) > 5 * space) {
      return false;
    }
    // The fewest rows without ink on any way down that moves at most a pixel sideways a row.
    int reach = (int) (3 * space);
    int[] missed = new int[2 * reach + 3];
    int fewest = 0;
    for (int row = 0; row < rows; row++) {
      Vec centre = from.towards(to, (double) row / rows);
      int[] next = new int[missed.length];
      next[0] = rows;
      next[next.length - 1] = rows;
      fewest = rows;
      for (int i = 1; i < missed.length - 1; i++) {
        boolean inked = ink.at((int) centre.x() + i - 1 - reach, (int) centre.y()) > faintest;
        next[i] = Math.min(missed[i], Math.min(missed[i - 1], missed[i + 1])) + (inked ? 0 : 1);
        fewest = Math.min(fewest, next[i]);
      }
      missed = next;
    }
    return fewest <= 0.04 * rows;
  }
}
