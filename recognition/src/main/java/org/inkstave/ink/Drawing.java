package org.inkstave.ink;

import java.util.List;

/** Strokes, in the order drawn, on one or more staves. */
public record Drawing(List<Stave> staves, List<Stroke> strokes) {
  public Drawing {
    if (staves.isEmpty()) {
      throw new IllegalArgumentException("the drawing has no stave");
    }
    staves = List.copyOf(staves);
    strokes = List.copyOf(strokes);
  }
}
