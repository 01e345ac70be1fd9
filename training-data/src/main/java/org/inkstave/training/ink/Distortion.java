package org.inkstave.training.ink;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.inkstave.training.Dice;

/** Changes ink as another writer, or another day, might. */
final class Distortion {
  private final Dice dice;

  Distortion(Dice dice) {
    this.dice = dice;
  }

  /** Stretches, leans and bends a symbol about the origin, and lets its strokes slip a little. */
  Strokes vary(Strokes symbol) {
    double wide = Math.exp(dice.stray(dice.chance(0.2) ? 0.3 : 0.13));
    double high = Math.exp(dice.stray(0.09));
    double lean = dice.stray(0.09);
    double tilt = dice.stray(0.08);
    Vec byX = new Vec(dice.stray(0.05), dice.stray(0.06));
    Vec byY = new Vec(dice.stray(0.07), dice.stray(0.1));
    double phase = dice.between(0, 2 * Math.PI);
    double atOrigin = Math.sin(phase);
    Strokes bent =
        symbol.map(
            at ->
                new Vec(at.x() * wide + at.y() * lean, at.y() * high + at.x() * tilt)
                    .plus(byX.times(wave(2 * at.x() + phase) - atOrigin))
                    .plus(byY.times(wave(1.3 * at.y() + phase) - atOrigin)));
    // Some hands leave a symbol's strokes well apart.
    double looseness = dice.chance(0.15) ? dice.between(0, 0.55) : 0;
    List<List<Vec>> strokes = new ArrayList<>();
    for (List<Vec> stroke : bent.all()) {
      List<Vec> slipped = new ArrayList<>(stroke);
      double outwards = looseness * Math.max(-1.5, Math.min(1.5, Box.around(stroke).centre().x()));
      Vec slip = new Vec(outwards + dice.stray(0.04), dice.stray(0.04));
      slipped.replaceAll(at -> at.plus(slip));
      slipped = dice.chance(0.06) ? Strokes.reversed(slipped) : slipped;
      if (slipped.size() > 12 && dice.chance(0.015)) {
        int lift = dice.roll(4, slipped.size() - 6);
        strokes.add(slipped.subList(0, lift));
        strokes.add(slipped.subList(lift + 1, slipped.size()));
      } else {
        strokes.add(slipped);
      }
    }
    return new Strokes(strokes);
  }

  /** A shaky hand. */
  List<Vec> tremble(List<Vec> stroke, double amount) {
    List<Vec> shaken = new ArrayList<>();
    Vec phase = new Vec(dice.between(0, 7), dice.between(0, 7));
    Vec pace = new Vec(dice.between(4, 11), dice.between(4, 11));
    double travelled = 0;
    for (int i = 0; i < stroke.size(); i++) {
      travelled += i == 0 ? 0 : stroke.get(i).distanceTo(stroke.get(i - 1));
      Vec turn = phase.plus(pace.times(travelled));
      shaken.add(stroke.get(i).plus(new Vec(wave(turn.x()), wave(turn.y())).times(amount)));
    }
    return shaken;
  }

  /** A slow tablet, which reports a point only every so far. */
  static List<Vec> thin(List<Vec> stroke, double spacing) {
    List<Vec> kept = new ArrayList<>(List.of(stroke.get(0)));
    double travelled = 0;
    for (int i = 1; i < stroke.size(); i++) {
      travelled += stroke.get(i).distanceTo(stroke.get(i - 1));
      if (travelled >= spacing || i == stroke.size() - 1) {
        kept.add(stroke.get(i));
        travelled = 0;
      }
    }
    return kept;
  }

  /** A tablet that reports whole pixels, so that generated ink cannot be told by its smoothness. */
  static List<Vec> snap(List<Vec> stroke, double pixelsPerSpace) {
    List<Vec> snapped = new ArrayList<>(stroke);
    snapped.replaceAll(
        at ->
            new Vec(Math.rint(at.x() * pixelsPerSpace), Math.rint(at.y() * pixelsPerSpace))
                .times(1 / pixelsPerSpace));
    return snapped;
  }

  /** Near enough to a sine, and several times faster. */
  private static double wave(double angle) {
    double turns = angle / (2 * Math.PI);
    double part = 2 * (turns - Math.rint(turns));
    return 4 * part * (1 - Math.abs(part));
  }
}
