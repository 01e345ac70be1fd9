package org.inkstave.marking;

import java.util.List;
import org.inkstave.shape.Box;

/**
 * A figure that a rule took from one symbol, and the limit that it is held to. It does not depend
 * on the marking style.
 *
 * @param box the box that a mistake about it has, on the stave at position {@code stave}
 * @param strokes the strokes that such a mistake has
 */
public record Measurement(Limit limit, double value, int stave, Box box, List<Integer> strokes) {
  public Measurement {
    strokes = List.copyOf(strokes);
  }
}
