package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Barline;
import org.inkstave.shape.SignShape;

/**
 * A single, double or repeat barline.
 *
 * @param style how it ends the bar before it
 * @param shapes its lines from left to right, then its dots
 */
public record BarlineEntity(Barline style, boolean startsRepeat, List<SignShape> shapes)
    implements Entity {
  public BarlineEntity {
    shapes = List.copyOf(shapes);
  }
}
