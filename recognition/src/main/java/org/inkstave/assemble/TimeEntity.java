package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Time;
import org.inkstave.shape.TimeShape;

/** A written time signature. */
public record TimeEntity(TimeShape shape) implements Entity {
  public Time time() {
    return shape.time();
  }

  @Override
  public List<TimeShape> shapes() {
    return List.of(shape);
  }
}
