package org.inkstave.shape;

/** Where a stave lies in its drawing or picture, however curved it is there. */
public interface StaveFrame {
  /** Turns stave spaces into the drawing's unit or the picture's pixels. */
  Vec toSource(Vec spaces);

  /** The stave's length in spaces. */
  double width();

  /** The page that holds it, from 0. */
  default int page() {
    return 0;
  }
}
