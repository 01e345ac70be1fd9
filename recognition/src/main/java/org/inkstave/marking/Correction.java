package org.inkstave.marking;

import java.util.List;
import org.inkstave.shape.Vec;

/**
 * The writer's own ink, put right. To show it, hide {@code strokes} and draw {@code pieces}, which
 * hold all the ink of those strokes, moved or not.
 */
public record Correction(List<Integer> strokes, List<Piece> pieces) {
  /**
   * A run of ink in stave spaces, with the same number of points before and after. New ink has none
   * before, and ink to rub out has none after.
   *
   * @param stroke the stroke that it is part of; -1 for new ink and on paper
   */
  public record Piece(int stroke, List<Vec> before, List<Vec> after) {
    public Piece {
      before = List.copyOf(before);
      after = List.copyOf(after);
    }
  }

  public Correction {
    strokes = List.copyOf(strokes);
    pieces = List.copyOf(pieces);
  }
}
