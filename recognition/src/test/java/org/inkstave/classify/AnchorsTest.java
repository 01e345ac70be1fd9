package org.inkstave.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;

class AnchorsTest {
  @Test
  void aSharpPointsBetweenItsCrossbarsThoughItsUprightsMeetBelow() {
    Ink sharp =
        Ink.of(
            stroke(new Vec(0, -0.5), new Vec(0, 1.5), new Vec(-0.1, 2), new Vec(0.25, 4)),
            stroke(new Vec(0.5, -0.5), new Vec(0.5, 1.5), new Vec(0.6, 2), new Vec(0.25, 4)),
            stroke(new Vec(-0.4, 0.5), new Vec(0.9, 0.5)),
            stroke(new Vec(-0.4, 1.1), new Vec(0.9, 1.1)));
    assertThat(Anchors.of(Sign.SHARP, sharp).y()).isCloseTo(0.8, within(0.1));
  }

  private static Trace stroke(Vec... points) {
    return new Trace(0, 0, List.of(points));
  }
}
