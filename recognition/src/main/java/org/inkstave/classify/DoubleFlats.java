package org.inkstave.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;

/** A double flat is written as two flats, close together and level, and is read as two. */
public final class DoubleFlats {
  /** In spaces. Neighbours in a key signature are at least a space and a half out of level. */
  private static final double MOST_OUT_OF_LEVEL = 0.45;

  private static final double WIDEST_GAP = 0.7;

  private DoubleFlats() {}

  /** The same shapes, with each such pair as one sign. */
  public static List<Shape> joined(List<Shape> shapes) {
    List<Shape> joined = new ArrayList<>();
    List<SignShape> flats = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof SignShape sign && sign.sign() == Sign.FLAT) {
        flats.add(sign);
      } else {
        joined.add(shape);
      }
    }
    flats.sort(Comparator.comparingDouble(flat -> flat.anchor().x()));
    int next = 0;
    while (next < flats.size()) {
      SignShape flat = flats.get(next++);
      boolean paired = next < flats.size() && isPair(flat, flats.get(next));
      joined.add(paired ? pair(flat, flats.get(next++)) : flat);
    }
    return joined;
  }

  private static boolean isPair(SignShape left, SignShape right) {
    return Math.abs(left.anchor().y() - right.anchor().y()) < MOST_OUT_OF_LEVEL
        && left.ink().box().gapX(right.ink().box()) < WIDEST_GAP;
  }

  private static SignShape pair(SignShape left, SignShape right) {
    double confidence = left.certainty().confidence() * right.certainty().confidence();
    return new SignShape(
        Sign.DOUBLE_FLAT,
        left.anchor().towards(right.anchor(), 0.5),
        false,
        left.ink().plus(right.ink()),
        new Certainty(confidence, List.of()));
  }
}
