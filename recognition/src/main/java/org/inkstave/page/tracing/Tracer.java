package org.inkstave.page.tracing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.inkstave.assemble.Accidentals;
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

  private static final Set<Sign> CLEFS = Set.of(Sign.TREBLE_CLEF, Sign.BASS_CLEF, Sign.C_CLEF);
  private static final double ANCHOR_ERROR = 0.38;
  private static final double LEAST_TAIL = 1;
  private static final double UNSURE = 0.45;

  private Tracer() {}

  public static List<Shape> trace(Strip strip, List<Shape> shapes) {
    Pencil pencil = new Pencil(strip);
    return shapes.stream()
        .map(
            shape ->
                shape instanceof NoteShape note
                    ? trace(pencil, note, shapes)
                    : shape instanceof SignShape sign ? given(sign, shapes) : shape)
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

  /** A sign's box and anchor are only estimates, so the writer has the benefit of the doubt. */
  private static SignShape given(SignShape sign, List<Shape> shapes) {
    boolean accidental = Accidentals.isOne(sign.sign());
    if (!accidental && !CLEFS.contains(sign.sign())) {
      return sign;
    }
    Vec at = sign.anchor();
    double y =
        shapes.stream()
            .flatMap(
                shape ->
                    accidental && shape instanceof NoteShape note
                        ? note.heads().stream()
                        : Stream.empty())
            .map(Head::centre)
            .filter(
                head ->
                    head.x() > at.x()
                        && head.x() < at.x() + 3
                        && Math.abs(head.y() - at.y()) < ANCHOR_ERROR)
            .mapToDouble(Vec::y)
            .findFirst()
            .orElse(Vec.yOfStep(Math.rint(at.step())));
    Vec centre = sign.ink().box().centre();
    Ink narrower = sign.ink().map(p -> new Vec(centre.x() + 0.7 * (p.x() - centre.x()), p.y()));
    return new SignShape(
        sign.sign(), new Vec(at.x(), y), sign.mirrored(), narrower, sign.certainty());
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
