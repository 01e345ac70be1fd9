package org.inkstave.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inkstave.ink.Polyline;
import org.inkstave.ink.Window;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Finds the place that a sign points at. */
public final class Anchors {
  /** A window smaller than this, in square spaces, is a crossing of lines and no more. */
  private static final double LEAST_WINDOW = 0.004;

  private static final double WINDOW_REACH = 0.45;
  private static final double LARGEST_DOT = 0.9;

  private Anchors() {}

  public static Vec of(Sign sign, Ink ink) {
    return switch (sign) {
      case SHARP, NATURAL -> middleWindow(ink);
      case FLAT, DOUBLE_FLAT -> largest(Window.in(ink)).orElseGet(() -> bowl(ink));
      case TREBLE_CLEF -> curl(ink);
      case BASS_CLEF -> betweenDots(ink);
      default -> ink.box().centre();
    };
  }

  /** Uprights that are retraced or that meet enclose slivers too, away from the middle. */
  private static Vec middleWindow(Ink ink) {
    Vec middle = crossbars(ink);
    List<Window> windows = Window.in(ink);
    return largestLevelWith(middle, windows)
        .or(() -> largestLevelWith(ink.box().centre(), windows))
        .orElse(middle);
  }

  private static Optional<Vec> largestLevelWith(Vec place, List<Window> windows) {
    return largest(
        windows.stream()
            .filter(window -> Math.abs(window.centre().y() - place.y()) < WINDOW_REACH)
            .toList());
  }

  private static Optional<Vec> largest(List<Window> windows) {
    return windows.stream()
        .filter(window -> window.area() > LEAST_WINDOW)
        .max(Comparator.comparingDouble(Window::area))
        .map(Window::centre);
  }

  /** The middle of the ink that runs across rather than up and down. */
  private static Vec crossbars(Ink ink) {
    Vec sum = ink.box().centre().times(1e-6);
    double weight = 1e-6;
    for (Trace trace : ink.traces()) {
      Vec[] places = Polyline.of(trace).spread(16);
      for (int i = 1; i < places.length; i++) {
        Vec move = places[i].minus(places[i - 1]);
        double across = Math.max(0, Math.abs(move.x()) - 0.5 * Math.abs(move.y()));
        sum = sum.plus(places[i].towards(places[i - 1], 0.5).times(across));
        weight += across;
      }
    }
    return sum.times(1 / weight);
  }

  /** An open bowl: midway between the flat's foot and the top of what bulges from its stem. */
  private static Vec bowl(Ink ink) {
    Box box = ink.box();
    double top =
        places(ink).stream()
            .filter(at -> at.x() > box.left() + 0.55 * box.width())
            .filter(at -> at.y() > box.top() + 0.3 * box.height())
            .mapToDouble(Vec::y)
            .min()
            .orElse(box.centre().y());
    return new Vec(box.centre().x(), top + 0.42 * (box.bottom() - top));
  }

  /** The clef is widest at the level of its curl; its top loop and its foot are left out. */
  private static Vec curl(Ink ink) {
    Box box = ink.box();
    List<Vec> belly =
        places(ink).stream()
            .filter(at -> at.y() > box.top() + 0.4 * box.height())
            .filter(at -> at.y() < box.top() + 0.86 * box.height())
            .toList();
    if (belly.isEmpty()) {
      return box.centre();
    }
    Box span = Box.around(belly);
    double edge = 0.1 * span.width() + 1e-9;
    double left = meanLevel(belly.stream().filter(at -> at.x() < span.left() + edge).toList());
    double right = meanLevel(belly.stream().filter(at -> at.x() > span.right() - edge).toList());
    return new Vec(span.centre().x(), (left + right) / 2);
  }

  private static Vec betweenDots(Ink ink) {
    Box box = ink.box();
    List<Vec> dots =
        ink.traces().stream()
            .map(Trace::box)
            .filter(dot -> Math.max(dot.width(), dot.height()) < LARGEST_DOT)
            .map(Box::centre)
            .filter(at -> Math.abs(at.x() - box.centre().x()) > 0.2 * box.width())
            .toList();
    Optional<Box> pair =
        dots.stream()
            .map(dot -> dots.stream().filter(at -> Math.abs(at.x() - dot.x()) < 0.8).toList())
            .map(Box::around)
            .filter(column -> column.height() > 0.3)
            .findFirst();
    return pair.map(Box::centre).orElse(new Vec(box.centre().x(), box.top() + 0.3 * box.height()));
  }

  private static double meanLevel(List<Vec> places) {
    return places.stream().mapToDouble(Vec::y).average().orElseThrow();
  }

  private static List<Vec> places(Ink ink) {
    List<Vec> places = new ArrayList<>();
    for (Trace trace : ink.traces()) {
      Polyline line = Polyline.of(trace);
      places.addAll(List.of(line.spread((int) Math.min(200, 2 + 8 * line.length()))));
    }
    return places;
  }
}
