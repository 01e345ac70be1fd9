package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Pitch;
import org.inkstave.shape.Head;
import org.inkstave.shape.SignShape;
import org.jspecify.annotations.Nullable;

/**
 * One head and what it sounds.
 *
 * @param step lines and spaces up from the middle line
 * @param accidental the one written for this head, on whichever side
 * @param tied whether a tie leads on from it to the same pitch
 */
public record Tone(
    Head head,
    int step,
    Pitch pitch,
    @Nullable SignShape accidental,
    List<SignShape> dots,
    boolean tied) {
  public Tone {
    dots = List.copyOf(dots);
  }
}
