package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Clef;
import org.inkstave.shape.SignShape;

/** A written clef. */
public record ClefEntity(Clef clef, SignShape shape) implements Entity {
  @Override
  public List<SignShape> shapes() {
    return List.of(shape);
  }
}
