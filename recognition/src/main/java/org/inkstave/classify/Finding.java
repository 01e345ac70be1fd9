package org.inkstave.classify;

import java.util.List;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Shape;

/**
 * A symbol found in pen strokes, with the evidence for it.
 *
 * @param parts what level 2 named after the stem was taken out
 * @param touches the connected components of the stave's ink that it lies in
 */
public record Finding(
    Shape shape, Label label, Features features, List<Part> parts, List<Integer> touches) {
  /** A head or a tail, as level 2 saw it. */
  public record Part(Label label, double confidence, Ink ink, Features features) {}

  public Finding {
    parts = List.copyOf(parts);
    touches = List.copyOf(touches);
  }
}
