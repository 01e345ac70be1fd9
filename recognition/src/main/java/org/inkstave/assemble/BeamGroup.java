package org.inkstave.assemble;

import java.util.List;
import org.inkstave.shape.SignShape;

/** Notes joined by beams, from left to right, and those beams. */
public record BeamGroup(List<NoteEntity> notes, List<SignShape> beams) {
  public BeamGroup {
    notes = List.copyOf(notes);
    beams = List.copyOf(beams);
  }
}
