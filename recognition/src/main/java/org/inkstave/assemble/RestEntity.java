package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.music.Event;
import org.inkstave.shape.SignShape;

/** A rest. */
public record RestEntity(SignShape shape, List<SignShape> dots, Event event, int voice)
    implements Timed {
  public RestEntity {
    dots = List.copyOf(dots);
  }

  @Override
  public List<SignShape> shapes() {
    List<SignShape> shapes = new ArrayList<>(List.of(shape));
    shapes.addAll(dots);
    return shapes;
  }
}
