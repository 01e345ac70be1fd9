package org.inkstave.classify.internal.letters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;

/** Gathers the strokes of working-out that stand close together in one row. */
final class StrokeRows {
  /** In stave spaces: the usual height of a label, and the widest gap within any phrase. */
  private static final double USUAL_HEIGHT = 1.3;

  private static final double WIDEST_GAP = 2.5;

  private StrokeRows() {}

  /** What gaps are measured by. They grow with the writing, but notes stay as far apart. */
  static double gapUnit(double height) {
    return Math.sqrt(Math.max(height, 0.6) * USUAL_HEIGHT);
  }

  static List<Ink> of(Ink ink) {
    List<Trace> strokes = new ArrayList<>(ink.traces());
    strokes.sort(Comparator.comparingDouble(stroke -> stroke.box().left()));
    List<Box> boxes = strokes.stream().map(Trace::box).toList();
    boolean[] taken = new boolean[strokes.size()];
    List<Ink> phrases = new ArrayList<>();
    for (int seed = 0; seed < taken.length; seed++) {
      if (taken[seed]) {
        continue;
      }
      List<Integer> reached = new ArrayList<>(List.of(seed));
      taken[seed] = true;
      for (int next = 0; next < reached.size(); next++) {
        Box box = boxes.get(reached.get(next));
        for (int i = seed;
            i < taken.length && boxes.get(i).left() < box.right() + WIDEST_GAP;
            i++) {
          if (!taken[i] && together(box, boxes.get(i))) {
            taken[i] = true;
            reached.add(i);
          }
        }
      }
      phrases.add(new Ink(reached.stream().map(strokes::get).toList()));
    }
    return phrases;
  }

  private static boolean together(Box a, Box b) {
    Box tall = a.height() > b.height() ? a : b;
    Box other = a.height() > b.height() ? b : a;
    double height = tall.height();
    boolean dotAbove = other.diagonal() < 0.45 * height && other.bottom() < tall.top();
    double reach = dotAbove ? 0.9 : other.height() < 0.4 * height ? 0.25 : 0.08;
    return a.gapX(b) < gapUnit(height) && a.gapY(b) < reach * height;
  }
}
