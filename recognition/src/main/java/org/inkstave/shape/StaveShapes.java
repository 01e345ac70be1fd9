package org.inkstave.shape;

import java.util.List;

/**
 * What was found on one stave, in any order.
 *
 * @param system staves that sound together share this number; it rises from 0 down the pages
 */
public record StaveShapes(StaveFrame frame, Printed printed, int system, List<Shape> shapes) {
  public StaveShapes {
    shapes = List.copyOf(shapes);
  }
}
