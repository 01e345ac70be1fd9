package org.inkstave.page.tracing;

import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Stem;

/** A stem's tails: the detector's count, checked against what is written beside the stem. */
record Tails(int count, Ink ink, PaperEvidence evidence) {
  /** In spaces, as are the next two: how far from the stem tails are counted. */
  private static final double BESIDE = 0.45;

  private static final double LEAST_HEIGHT = 0.8;
  private static final double WAVY = 0.25;

  /**
   * A count that is surer than this stands even on a bare stem, as a stave line may hide a tail.
   */
  private static final double SURE = 0.8;

  static Tails on(Stem stem, StemTracer tracer, NoteShape note, boolean filled) {
    Ink ink = tracer.tails(stem);
    double height = ink.isEmpty() ? 0 : ink.box().height();
    boolean joined = tracer.isJoinedAtTip(stem);
    // The detector takes a stem's own bends for tails, and the hook where it starts.
    if (sway(stem) > WAVY && height < LEAST_HEIGHT && note.certainty().isUnsure()) {
      return new Tails(0, Ink.NONE, PaperEvidence.CLEAR);
    }
    if (tracer.isBare(stem) && (note.tails() == 0 || note.certainty().confidence() < SURE)) {
      return new Tails(0, Ink.NONE, PaperEvidence.CLEAR);
    }
    int right = tracer.strokesBeside(stem, BESIDE);
    int left = tracer.strokesBeside(stem, -BESIDE);
    if (note.tails() == 0) {
      // Where something is joined to a crotchet, it is a tail if it hangs, else who knows.
      if (filled && joined) {
        return height > LEAST_HEIGHT
            ? new Tails(1, ink, PaperEvidence.NONE)
            : new Tails(0, Ink.NONE, PaperEvidence.DOUBTFUL);
      }
      return new Tails(0, Ink.NONE, left + right == 0 ? PaperEvidence.CLEAR : PaperEvidence.NONE);
    }
    boolean counted = left == 0 && right == note.tails() && height > LEAST_HEIGHT / 2;
    boolean leftwards =
        joined && left > right && height > LEAST_HEIGHT && ink.box().centre().x() < stem.tip().x();
    return new Tails(
        note.tails(), ink, counted || leftwards ? PaperEvidence.CLEAR : PaperEvidence.NONE);
  }

  /** How far it strays from the straight way between its ends. */
  private static double sway(Stem stem) {
    return stem.ink().points().stream()
        .mapToDouble(at -> at.distanceToSegment(stem.root(), stem.tip()))
        .max()
        .orElse(0);
  }
}
