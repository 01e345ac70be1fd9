package org.inkstave;

import java.util.List;
import org.inkstave.assemble.Reading;

/** The music in a drawing, and the components of ink that it was read from. */
public record Recognition(Reading reading, List<Component> components) {
  public Recognition {
    components = List.copyOf(components);
  }
}
