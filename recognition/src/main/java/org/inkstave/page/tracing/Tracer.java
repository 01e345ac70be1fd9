package org.inkstave.page.tracing;

import java.util.List;
import org.inkstave.page.staves.Strip;
import org.inkstave.shape.Box;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Head;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;

/** Gives notes the ink that is really on the paper, so that handwriting can be marked. */
public final class Tracer {
  /** The pixels a space that tracing needs. */
  public static final int DENSITY = 20;

  private static final double LEAST_TAIL = 1;
  private static final double UNSURE = 0.45;

  private Tracer() {}

  public static List<Shape> trace(Strip strip, List<Shape> shapes) {
    Pencil pencil = new Pencil(strip);
    return shapes.stream()
        .map(shape -> shape instanceof NoteShape note ? trace(pencil, note, shapes) : shape)
        .toList();
  }

  private static NoteShape trace(Pencil pencil, NoteShape note, List<Shape> shapes) {
    List<Head> heads = note.heads().stream().map(head -> HeadTracer.trace(pencil, head)).toList();
    Box body = heads.stream().map(head -> head.ink().box()).reduce(Box::union).orElseThrow();
    Stem stem = note.stem();
    Ink tails = Ink.NONE;
    int count = note.tails();
    Certainty certainty = note.certainty();
    if (stem != null) {
      Box root = heads.get(stem.isUp() ? 0 : heads.size() - 1).ink().box();
      StemTracer tracer = new StemTracer(pencil, stem, root.grownBy(Pencil.HALF_PEN));
      boolean ownTails = note.tails() > 0 && !isBeamed(stem.tip(), shapes);
      stem = tracer.trace();
      tails = ownTails ? tracer.tails(stem) : Ink.NONE;
      if (count == 0 && heads.get(0).filled() && tracer.isJoinedAtTip(stem)) {
        // The detector saw a crotchet, but something is there: a tail if it hangs, else who knows.
        Ink beside = tracer.tails(stem);
        if (!beside.isEmpty() && beside.box().height() > LEAST_TAIL) {
          tails = beside;
          count = 1;
        } else {
          certainty = new Certainty(Math.min(UNSURE, certainty.confidence()), certainty.rivals());
        }
      }
    }
    List<Ink> ledgers = LedgerTracer.trace(pencil, body);
    return new NoteShape(heads, stem, count, tails, ledgers, certainty);
  }

  private static boolean isBeamed(Vec tip, List<Shape> shapes) {
    return shapes.stream()
        .anyMatch(
            shape ->
                shape instanceof SignShape beam
                    && beam.sign() == Sign.LINE
                    && beam.ink().box().grownBy(0.3).contains(tip));
  }
}
