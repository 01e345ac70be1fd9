package org.inkstave.page.tracing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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

  /** The shares of a head's middle that must be dark for it to be perhaps, and surely, filled. */
  private static final double DOUBTFUL_SHADING = 0.65;

  private static final double FULL_SHADING = 0.85;

  private Tracer() {}

  public static List<Shape> trace(Strip strip, List<Shape> shapes) {
    Pencil pencil = new Pencil(strip);
    return shapes.stream()
        .map(
            shape ->
                shape instanceof NoteShape note
                    ? trace(pencil, note, shapes)
                    : shape instanceof SignShape sign
                        ? SignTracer.trace(pencil, sign, shapes)
                        : shape)
        .toList();
  }

  private static NoteShape trace(Pencil pencil, NoteShape note, List<Shape> shapes) {
    List<Head> heads = new ArrayList<>();
    Certainty certainty = note.certainty();
    for (Head head : note.heads()) {
      // Children scribble a head in, and the detector may take the white that is left for a hole.
      double shaded = head.filled() || note.stem() == null ? 0 : HeadTracer.shading(pencil, head);
      certainty =
          shaded > DOUBTFUL_SHADING && shaded <= FULL_SHADING ? doubted(certainty) : certainty;
      Head seen = new Head(head.centre(), head.filled() || shaded > FULL_SHADING, head.ink());
      heads.add(HeadTracer.trace(pencil, seen));
    }
    Box body = heads.stream().map(head -> head.ink().box()).reduce(Box::union).orElseThrow();
    Stem stem = note.stem();
    Ink tails = Ink.NONE;
    int count = note.tails();
    if (stem != null) {
      int outer = stem.isUp() ? 0 : heads.size() - 1;
      Box root = heads.get(outer).ink().box();
      StemTracer tracer = new StemTracer(pencil, stem, root.grownBy(Pencil.HALF_PEN));
      boolean ownTails = note.tails() > 0 && !isBeamed(stem.tip(), shapes);
      stem = tracer.trace();
      heads.set(outer, joined(pencil, heads.get(outer), stem));
      tails = ownTails ? tracer.tails(stem) : Ink.NONE;
      if (count == 0 && heads.get(0).filled() && tracer.isJoinedAtTip(stem)) {
        // The detector saw a crotchet, but something is there: a tail if it hangs, else who knows.
        Ink beside = tracer.tails(stem);
        if (!beside.isEmpty() && beside.box().height() > LEAST_TAIL) {
          tails = beside;
          count = 1;
        } else {
          certainty = doubted(certainty);
        }
      }
    }
    List<Ink> ledgers = LedgerTracer.trace(pencil, body);
    return new NoteShape(heads, stem, count, tails, ledgers, certainty);
  }

  private static Certainty doubted(Certainty certainty) {
    return new Certainty(Math.min(UNSURE, certainty.confidence()), certainty.rivals());
  }

  /** A slanting head's far corner is lost with the stem, which would then seem to stand apart. */
  private static Head joined(Pencil pencil, Head head, Stem stem) {
    Vec root = stem.root();
    Vec nearest =
        Collections.min(head.ink().points(), Comparator.comparingDouble(root::distanceTo));
    Vec along = root.towards(stem.tip(), 0.3);
    Box both = head.ink().box().grownBy(-0.2).union(Box.around(List.of(along)));
    if (root.distanceTo(nearest) < Ink.PEN_WIDTH
        || Patches.in(both.grownBy(0.6), pencil::mayBeWritten).stream()
            .noneMatch(
                patch ->
                    patch.grownBy(Pencil.STEP).union(both).equals(patch.grownBy(Pencil.STEP)))) {
      return head;
    }
    Ink corner = Ink.of(Pencil.trace(List.of(nearest, root.towards(nearest, 0.3))));
    return new Head(head.centre(), head.filled(), head.ink().plus(corner));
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
