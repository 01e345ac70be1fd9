package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.inkstave.handwriting.Hand;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Head;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;

/** A note on a {@link Jotter}, right in every way until one is changed. */
public final class JottedNote {
  private final Jotter jotter;
  private final double x;
  private final double[] steps;
  private boolean filled = true;
  private boolean stemmed = true;
  private boolean up;
  private double length = 3.3;
  private int side = 1;
  private int tails;
  private int tailSide = 1;
  private double headScale = 1;
  private UnaryOperator<List<List<Vec>>> headChange = UnaryOperator.identity();
  private UnaryOperator<Vec> stemBend = UnaryOperator.identity();
  private Certainty certainty = Certainty.SURE;

  JottedNote(Jotter jotter, double x, double[] steps) {
    this.jotter = jotter;
    this.x = x;
    this.steps = steps.clone();
    up = steps[0] + steps[steps.length - 1] < 0;
  }

  public JottedNote hollow() {
    filled = false;
    return this;
  }

  public JottedNote stemless() {
    stemmed = false;
    return this;
  }

  public JottedNote up() {
    up = true;
    return this;
  }

  public JottedNote down() {
    up = false;
    return this;
  }

  public JottedNote length(double spaces) {
    length = spaces;
    return this;
  }

  public JottedNote stemOnWrongSide() {
    side = -1;
    return this;
  }

  public JottedNote tails(int count) {
    tails = count;
    return this;
  }

  public JottedNote tailsOnWrongSide() {
    tailSide = -1;
    return this;
  }

  public JottedNote headScaled(double scale) {
    headScale = scale;
    return this;
  }

  /** Changes each head's strokes, which are measured from its centre. */
  public JottedNote head(UnaryOperator<List<List<Vec>>> change) {
    headChange = change;
    return this;
  }

  /** Moves each point of the stem, measured from its root. */
  public JottedNote stem(UnaryOperator<Vec> bend) {
    stemBend = bend;
    return this;
  }

  public JottedNote certainty(Certainty doubt) {
    certainty = doubt;
    return this;
  }

  NoteShape write() {
    Hand hand = jotter.hand();
    Vec origin = new Vec(0, 0);
    List<Head> heads = new ArrayList<>();
    for (double step : steps) {
      Vec centre = Jotter.at(x, step);
      List<List<Vec>> lines = headChange.apply(hand.head(origin, filled));
      Ink ink = jotter.ink(Jotter.bent(lines, origin, p -> centre.plus(p.times(headScale))));
      heads.add(new Head(centre, filled, ink));
    }
    if (!stemmed) {
      return new NoteShape(heads, null, 0, Ink.NONE, List.of(), certainty);
    }
    int outwards = up ? -1 : 1;
    Vec root =
        Jotter.at(
            x - outwards * side * headScale * hand.headHalfWidth(),
            steps[up ? 0 : steps.length - 1]);
    Vec end = new Vec(root.x(), Vec.yOfStep(steps[up ? steps.length - 1 : 0]) + outwards * length);
    Ink ink = jotter.ink(Jotter.bent(hand.line(root, end), root, stemBend));
    Comparator<Vec> outer = Comparator.comparingDouble(p -> outwards * p.y());
    Vec tip = Collections.max(ink.points(), outer);
    Ink tailInk =
        jotter.ink(
            Jotter.bent(hand.tails(tip, up, tails), tip, p -> new Vec(tailSide * p.x(), p.y())));
    Stem stem = new Stem(Collections.min(ink.points(), outer), tip, ink);
    return new NoteShape(heads, stem, tails, tailInk, List.of(), certainty);
  }
}
