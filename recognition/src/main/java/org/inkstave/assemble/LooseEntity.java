package org.inkstave.assemble;

import java.util.List;
import org.inkstave.shape.SignShape;

/** An accidental, dot or line that belongs to nothing, or ink that cannot be read. */
public record LooseEntity(SignShape shape) implements Entity {
  @Override
  public List<SignShape> shapes() {
    return List.of(shape);
  }
}
