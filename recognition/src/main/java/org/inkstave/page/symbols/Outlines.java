package org.inkstave.page.symbols;

import java.util.List;
import java.util.Locale;
import org.inkstave.shape.Box;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Stand-ins for the ink of symbols whose place and size are all that is known. */
final class Outlines {
  private Outlines() {}

  static Ink line(Vec... points) {
    return Ink.of(new Trace(Trace.ON_PAPER, 0, List.of(points)));
  }

  static Ink box(Box box) {
    Vec start = new Vec(box.left(), box.top());
    return line(
        start,
        new Vec(box.right(), box.top()),
        new Vec(box.right(), box.bottom()),
        new Vec(box.left(), box.bottom()),
        start);
  }

  static Ink oval(Box box) {
    Vec[] points = new Vec[13];
    for (int i = 0; i < points.length; i++) {
      double turn = i * Math.PI / 6;
      points[i] =
          box.centre()
              .plus(
                  new Vec(box.width() * Math.cos(turn), box.height() * Math.sin(turn)).times(0.5));
    }
    return line(points);
  }

  static Certainty certainty(Detection detection, Detection.Guess chosen) {
    List<Certainty.Rival> rivals =
        detection.guesses().stream()
            .filter(guess -> !guess.equals(chosen))
            .map(guess -> new Certainty.Rival(nameOf(guess.symbol()), guess.probability()))
            .toList();
    return new Certainty(detection.presence() * chosen.probability(), rivals);
  }

  private static String nameOf(Symbol symbol) {
    return symbol.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
