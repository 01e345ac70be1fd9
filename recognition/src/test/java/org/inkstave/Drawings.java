package org.inkstave;

import java.util.List;
import java.util.function.UnaryOperator;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.shape.Printed;
import org.inkstave.shape.Vec;

/** Drawings for the recogniser's tests. */
final class Drawings {
  private Drawings() {}

  static Drawing melody(long seed, int bars, double roughness) {
    return ScoreWriter.standard()
        .write(RandomScores.of(seed).melody(bars), Hand.of(seed, roughness))
        .drawing();
  }

  /** Strokes on one stave whose space is 1. */
  static Drawing of(List<List<Vec>> strokes) {
    return new Drawing(List.of(staveAt(0)), strokes.stream().map(Drawings::stroke).toList());
  }

  static Stave staveAt(double top) {
    return new Stave(0, 60, top, 1, Printed.NOTHING);
  }

  static Stroke stroke(List<Vec> places) {
    return Stroke.of(places.stream().map(at -> Point.at(at.x(), at.y())).toList());
  }

  static List<Stroke> moved(List<Stroke> strokes, UnaryOperator<Vec> move) {
    return strokes.stream()
        .map(s -> stroke(s.points().stream().map(p -> move.apply(new Vec(p.x(), p.y()))).toList()))
        .toList();
  }
}
