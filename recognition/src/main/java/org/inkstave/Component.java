package org.inkstave;

import java.util.List;
import org.inkstave.classify.Features;
import org.inkstave.ink.RunLengthImage;
import org.inkstave.shape.Ink;
import org.jspecify.annotations.Nullable;

/**
 * Some ink that was given a name. Symbols that touch are the children of a component labelled
 * {@link #TOUCHING}, and a note's stem, heads and tails are the children of the note.
 *
 * @param parent its parent's position in the same list, which is always earlier
 * @param stave the position of its stave, counted from the top
 * @param label the id of a {@link org.inkstave.classify.Label}, {@link #TOUCHING} or {@link #STEM}
 * @param ink in that stave's spaces
 * @param features absent where no classifier looked at it
 */
public record Component(
    @Nullable Integer parent,
    int stave,
    String label,
    double confidence,
    Ink ink,
    @Nullable Features features) {
  public static final String TOUCHING = "touching";
  public static final String STEM = "stem";

  /** Positions in the drawing's list of strokes. Two components may share a stroke. */
  public List<Integer> strokes() {
    return ink.strokes();
  }

  /** Draws it afresh. */
  public RunLengthImage image() {
    return RunLengthImage.of(ink);
  }
}
