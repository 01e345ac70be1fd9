package org.inkstave.training.page;

import java.util.List;
import java.util.function.UnaryOperator;
import org.inkstave.page.symbols.Symbol;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * What the detector should say of one symbol, in stave spaces. What is null is not taught.
 *
 * @param far the stem's tip, the stem's farthest head, or a span's other end
 */
record Label(
    Symbol symbol,
    Vec at,
    Box box,
    @Nullable Integer step,
    @Nullable Integer tails,
    @Nullable Vec far,
    @Nullable Boolean up,
    boolean beamed,
    boolean mirrored) {

  static Label of(Symbol symbol, Vec at, Box box) {
    return new Label(symbol, at, box, null, null, null, null, false, false);
  }

  static Label point(Symbol symbol, Vec at) {
    return of(symbol, at, Box.around(List.of(at)));
  }

  Label onStep(int meant) {
    return new Label(symbol, at, box, meant, tails, far, up, beamed, mirrored);
  }

  Label withTails(int count, boolean beamedOn) {
    return new Label(symbol, at, box, step, count, far, up, beamedOn, mirrored);
  }

  Label reaching(Vec end, boolean upwards) {
    return new Label(symbol, at, box, step, tails, end, upwards, beamed, mirrored);
  }

  Label backToFront() {
    return new Label(symbol, at, box, step, tails, far, up, beamed, true);
  }

  Label moved(UnaryOperator<Vec> move) {
    Box movedBox =
        Box.around(
            List.of(
                move.apply(new Vec(box.left(), box.top())),
                move.apply(new Vec(box.right(), box.bottom()))));
    Vec movedFar = far == null ? null : move.apply(far);
    return new Label(symbol, move.apply(at), movedBox, step, tails, movedFar, up, beamed, mirrored);
  }
}
