package org.inkstave.page.tracing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  private static final double UNSURE = 0.45;

  /** The shares of a head's middle that must be dark for it to be perhaps, and surely, filled. */
  private static final double DOUBTFUL_SHADING = 0.65;

  private static final double FULL_SHADING = 0.85;

  /** The same where the rim is known and left out: none, a second lap of it, and filled. */
  private static final double EMPTY_INSIDE = 0.08;

  private static final double LAPPED_INSIDE = 0.45;
  private static final double SHADED_INSIDE = 0.7;

  /** Below this confidence, a head may be nothing like what the detector says. */
  private static final double ODD = 0.6;

  /** A note is at least this sure where its traced parts are just what the detector said. */
  private static final double BORNE_OUT = 0.8;

  /** A head with what the paper shows of it. */
  private record Traced(Head head, PaperEvidence fill) {}

  private Tracer() {}

  public static List<Shape> trace(Strip strip, List<Shape> shapes) {
    return trace(strip, shapes, List.of());
  }

  /** The {@code faint} shapes are those that the detector thinks are probably not there. */
  public static List<Shape> trace(Strip strip, List<Shape> shapes, List<Shape> faint) {
    Pencil pencil = new Pencil(strip);
    List<Shape> traced = new ArrayList<>(shapes);
    traced.replaceAll(
        shape ->
            shape instanceof NoteShape note
                ? trace(pencil, withOddHead(pencil, note), shapes)
                : shape);
    List<Shape> notes = List.copyOf(traced);
    traced.removeIf(
        shape ->
            shape instanceof SignShape sign
                && (sign.sign() == Sign.SLASH || isOnlyAStem(pencil, sign, notes)));
    for (Shape shape : notes) {
      if (shape instanceof NoteShape note) {
        Slashes.through(pencil, note).ifPresent(traced::add);
      }
    }
    List<Shape> all = FaintSigns.confirmed(pencil, traced, faint);
    all.replaceAll(
        shape -> shape instanceof SignShape sign ? SignTracer.trace(pencil, sign, notes) : shape);
    all.addAll(HiddenBeams.among(pencil, all));
    return all;
  }

  /** A wavy stem passes for a crotchet rest as well. */
  private static boolean isOnlyAStem(Pencil pencil, SignShape sign, List<Shape> shapes) {
    Box box = sign.ink().box();
    return sign.sign() == Sign.CROTCHET_REST
        && shapes.stream()
            .filter(shape -> shape instanceof NoteShape note && note.stem() != null)
            .map(note -> Objects.requireNonNull(((NoteShape) note).stem()).ink().points())
            .anyMatch(
                stem ->
                    4 * stem.stream().filter(box::contains).count() > 3L * stem.size()
                        && stem.stream().allMatch(pencil::isDark));
  }

  /** A doubted note with a real stem is measured afresh. Ledger lines would widen its head. */
  private static NoteShape withOddHead(Pencil pencil, NoteShape note) {
    Head head = note.heads().get(0);
    if (note.stem() == null
        || note.heads().size() > 1
        || note.certainty().confidence() > ODD
        || head.centre().beyondStave() > 0.6) {
      return note;
    }
    StemTracer tracer = new StemTracer(pencil, note.stem(), head.ink().box());
    Stem stem = tracer.trace();
    if (stem.equals(note.stem()) || stem.tip().distanceTo(stem.root()) < 2) {
      return note;
    }
    Certainty certainty = new Certainty(ODD, note.certainty().rivals());
    int tails = tracer.isBare(stem) ? 0 : note.tails();
    return OddHead.at(pencil, head, stem)
        .map(odd -> new NoteShape(List.of(odd), stem, tails, Ink.NONE, List.of(), certainty))
        .orElse(note);
  }

  private static NoteShape trace(Pencil pencil, NoteShape note, List<Shape> shapes) {
    List<Traced> seen =
        note.heads().stream().map(head -> trace(pencil, head, note, shapes)).toList();
    List<Head> heads = new ArrayList<>(seen.stream().map(Traced::head).toList());
    Box body = heads.stream().map(head -> head.ink().box()).reduce(Box::union).orElseThrow();
    List<Ink> ledgers =
        LedgerTracer.trace(pencil, note.stem() == null ? stackOf(body, shapes) : body);
    if (note.stem() == null) {
      return new NoteShape(heads, null, note.tails(), Ink.NONE, ledgers, note.certainty());
    }
    int outer = note.stem().isUp() ? 0 : heads.size() - 1;
    Box root = heads.get(outer).ink().box();
    StemTracer tracer = new StemTracer(pencil, note.stem(), root.grownBy(Pencil.HALF_PEN));
    Stem stem = tracer.trace();
    heads.set(outer, joined(pencil, heads.get(outer), stem));
    Tails tails =
        isBeamed(note.stem().tip(), shapes) && note.tails() > 0
            ? new Tails(note.tails(), Ink.NONE, PaperEvidence.NONE)
            : Tails.on(stem, tracer, note, heads.get(0).filled());

    double confidence = note.certainty().confidence();
    if (tails.evidence() == PaperEvidence.DOUBTFUL
        || seen.stream().anyMatch(head -> head.fill == PaperEvidence.DOUBTFUL)) {
      confidence = Math.min(UNSURE, confidence);
    } else if (tails.evidence() == PaperEvidence.CLEAR
        && seen.get(0).fill == PaperEvidence.CLEAR
        && !stem.equals(note.stem())) {
      confidence = Math.max(BORNE_OUT, confidence);
    }
    Certainty certainty = new Certainty(confidence, note.certainty().rivals());

    return new NoteShape(heads, stem, tails.count(), tails.ink(), ledgers, certainty);
  }

  /** Children scribble a head in, and the detector may take the white that is left for a hole. */
  private static Traced trace(Pencil pencil, Head head, NoteShape note, List<Shape> shapes) {
    Box guess = head.ink().box();
    Optional<Blot> blot =
        Blot.round(pencil, guess, head.filled())
            .filter(found -> note.heads().size() == 1 && standsAlone(found, note, shapes));
    double inside = blot.map(Blot::shading).orElse(Double.NaN);
    boolean filled = head.filled();
    PaperEvidence fill = PaperEvidence.NONE;
    if (note.stem() != null && !Double.isNaN(inside)) {
      filled = inside > (filled ? EMPTY_INSIDE : SHADED_INSIDE);
      boolean clear = filled ? inside > SHADED_INSIDE : inside < LAPPED_INSIDE;
      fill =
          clear ? PaperEvidence.CLEAR : head.filled() ? PaperEvidence.NONE : PaperEvidence.DOUBTFUL;
    } else if (filled && blot.filter(Blot::solid).isPresent()) {
      fill = PaperEvidence.CLEAR;
    } else if (note.stem() != null && !filled) {
      double shaded = HeadTracer.shading(pencil, head);
      filled = shaded > FULL_SHADING;
      fill = !filled && shaded > DOUBTFUL_SHADING ? PaperEvidence.DOUBTFUL : PaperEvidence.NONE;
    }
    Head settled = new Head(head.centre(), filled, head.ink());
    return new Traced(
        blot.map(found -> HeadTracer.trace(pencil, settled, found))
            .orElseGet(() -> HeadTracer.trace(pencil, settled)),
        fill);
  }

  /** Whether it has not run into another note's head, or into an accidental or dot. */
  private static boolean standsAlone(Blot blot, NoteShape own, List<Shape> shapes) {
    Box box = blot.box().grownBy(0.1);
    return shapes.stream()
        .filter(shape -> !shape.equals(own))
        .noneMatch(
            shape ->
                shape instanceof NoteShape note
                    ? note.heads().stream().anyMatch(head -> head.ink().box().distanceTo(box) == 0)
                    : shape instanceof SignShape sign
                        && (box.contains(sign.anchor())
                            || (Accidentals.isOne(sign.sign())
                                && box.gapX(sign.ink().box()) < -0.35)));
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

  /** A chord of semibreves comes head by head, and one's rim must not pass for another's ledger. */
  private static Box stackOf(Box body, List<Shape> shapes) {
    return shapes.stream()
        .filter(shape -> shape instanceof NoteShape note && note.stem() == null)
        .map(shape -> shape.ink().box().centre())
        .filter(head -> Math.abs(head.x() - body.centre().x()) < 0.4)
        .filter(head -> head.beyondStave() < body.centre().beyondStave())
        .map(head -> new Box(body.left(), head.y() - 0.4, body.right(), head.y() + 0.4))
        .reduce(body, Box::union);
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
