package org.inkstave.shape;

/** A symbol that a reader of pen or paper has found, in stave spaces, before it has a meaning. */
public sealed interface Shape permits NoteShape, SignShape, TimeShape {
  /** All its ink, never empty. On paper this may be no more than its outline. */
  Ink ink();

  Certainty certainty();
}
