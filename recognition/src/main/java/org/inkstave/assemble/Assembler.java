package org.inkstave.assemble;

import java.util.List;
import org.inkstave.shape.StaveShapes;

/** Gives shapes their meaning. */
public final class Assembler {
  private Assembler() {}

  /** Reads staves, given from top to bottom and page after page. */
  public static Reading assemble(List<StaveShapes> staves) {
    return new Reading(
        staves.stream()
            .map(
                s ->
                    new StaveReading(
                        s.frame(), s.printed(), s.system(), List.of(), List.of(), List.of()))
            .toList());
  }
}
