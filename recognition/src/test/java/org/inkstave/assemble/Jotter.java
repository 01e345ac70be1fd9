package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Printed;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.TimeShape;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Writes symbols one by one, right or wrong, and gives both their strokes and their shapes. */
public final class Jotter {
  private static final double SPACE = 18;

  private final Hand hand;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Supplier<Shape>> pending = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private Stave stave = staveWith(Printed.NOTHING);

  public Jotter(Hand hand) {
    this.hand = hand;
  }

  public Jotter printed(Clef clef, Key key, Time time) {
    stave = staveWith(new Printed(clef, key, time));
    return this;
  }

  public Hand hand() {
    return hand;
  }

  public static Vec at(double x, double step) {
    return new Vec(x, Vec.yOfStep(step));
  }

  /** A crotchet, or a chord of them, until it is told otherwise. */
  public JottedNote note(double x, double... steps) {
    JottedNote note = new JottedNote(this, x, steps);
    pending.add(note::write);
    return note;
  }

  public Jotter sign(Sign sign, double x, double step) {
    return sign(sign, x, step, UnaryOperator.identity());
  }

  /** A sign whose ink, measured from its anchor, is then bent out of shape. */
  public Jotter sign(Sign sign, double x, double step, UnaryOperator<Vec> bend) {
    Vec anchor = at(x, step);
    boolean mirrored = bend.apply(new Vec(1, 0)).x() < 0;
    return add(sign, anchor, mirrored, bent(hand.sign(sign, anchor), anchor, bend));
  }

  public Jotter signs(Sign sign, double x, int... steps) {
    for (int i = 0; i < steps.length; i++) {
      sign(sign, x + 1.5 * i, steps[i]);
    }
    return this;
  }

  public Jotter drawn(Sign sign, Vec anchor, List<List<Vec>> ink) {
    return add(sign, anchor, false, ink);
  }

  public Jotter line(Vec from, Vec to) {
    return drawn(Sign.LINE, from.towards(to, 0.5), hand.beam(from, to));
  }

  public Jotter arc(Vec from, Vec to, double rise) {
    return drawn(Sign.ARC, from.towards(to, 0.5), hand.arc(from, to, rise));
  }

  public Jotter barline(double x) {
    return sign(Sign.BARLINE, x, 0);
  }

  public Jotter time(Time time, double left) {
    return time(time, hand.time(time, left));
  }

  public Jotter time(Time time, List<List<Vec>> ink) {
    pending.add(() -> new TimeShape(time, ink(ink), Certainty.SURE));
    return this;
  }

  /** Quavers this far apart, with their stems up to one level beam. */
  public Jotter beamed(double x, double apart, int... steps) {
    double y = Vec.yOfStep(Arrays.stream(steps).max().orElseThrow()) - 3.2;
    for (int i = 0; i < steps.length; i++) {
      note(x + i * apart, steps[i]).up().length(Vec.yOfStep(steps[i]) - y);
    }
    double left = x + hand.headHalfWidth();
    return line(new Vec(left, y), new Vec(left + apart * (steps.length - 1), y));
  }

  public StaveShapes shapes(int system) {
    pending.forEach(shape -> shapes.add(shape.get()));
    pending.clear();
    return new StaveShapes(stave, stave.printed(), system, shapes);
  }

  public Reading reading() {
    return Assembler.assemble(List.of(shapes(0)));
  }

  public Drawing drawing() {
    shapes(0);
    return new Drawing(List.of(stave), strokes);
  }

  Ink ink(List<List<Vec>> lines) {
    List<Trace> traces = new ArrayList<>();
    for (List<Vec> line : lines) {
      traces.add(new Trace(strokes.size(), 0, line));
      strokes.add(
          Stroke.of(line.stream().map(stave::toSource).map(p -> Point.at(p.x(), p.y())).toList()));
    }
    return new Ink(traces);
  }

  /** Strokes with each point, measured from {@code origin}, moved. */
  public static List<List<Vec>> bent(List<List<Vec>> lines, Vec origin, UnaryOperator<Vec> bend) {
    return lines.stream()
        .map(line -> line.stream().map(p -> origin.plus(bend.apply(p.minus(origin)))).toList())
        .toList();
  }

  private Jotter add(Sign sign, Vec anchor, boolean mirrored, List<List<Vec>> ink) {
    pending.add(() -> new SignShape(sign, anchor, mirrored, ink(ink), Certainty.SURE));
    return this;
  }

  private static Stave staveWith(Printed printed) {
    return new Stave(0, 60 * SPACE, 7 * SPACE, SPACE, printed);
  }
}
