package org.inkstave.shape;

/** A stem's centre line, from its root at the head to its free tip. */
public record Stem(Vec root, Vec tip, Ink ink) {
  public boolean isUp() {
    return tip.y() < root.y();
  }
}
