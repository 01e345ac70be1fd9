package org.inkstave.handwriting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stroke;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Score;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;

class HandwritingTest {
  private static final Vec MIDDLE = new Vec(5, 2);
  private static final int SEEDS = Integer.getInteger("seeds", 40);

  @Test
  void aSeedFixesTheInk() {
    Score score = RandomScores.of(3).piano(2);
    assertThat(write(score, Hand.of(1, 0.8)).drawing())
        .isEqualTo(write(RandomScores.of(3).piano(2), Hand.of(1, 0.8)).drawing())
        .isNotEqualTo(write(score, Hand.of(2, 0.8)).drawing());
  }

  @Test
  void everyHandDrawsEverySignNearItsAnchor() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Hand hand = Hand.of(seed, seed % 5 / 4.0);
      for (Sign sign : Sign.values()) {
        assertThat(hand.sign(sign, MIDDLE).stream().flatMap(List::stream))
            .as("%s by hand %d", sign, seed)
            .isNotEmpty()
            .allMatch(point -> point.distanceTo(MIDDLE) < 10);
      }
    }
  }

  @Test
  void handsDifferInHowManyStrokesTheyUse() {
    for (Sign sign : List.of(Sign.TREBLE_CLEF, Sign.FLAT, Sign.NATURAL, Sign.QUAVER_REST)) {
      assertThat(
              IntStream.range(0, 20)
                  .map(seed -> Hand.of(seed, 0).sign(sign, MIDDLE).size())
                  .distinct())
          .hasSizeGreaterThan(1);
    }
  }

  @Test
  void rougherHandsStrayFurther() {
    assertThat(strayAt(0)).isLessThan(0.06).isLessThan(strayAt(0.5));
    assertThat(strayAt(0.5)).isLessThan(strayAt(1));
  }

  @Test
  void whatIsWrittenAssemblesIntoTheSameMusic() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Score score = RandomScores.of(seed).melody(4);
      Manuscript ink = ScoreWriter.standard().wrappedAt(40).write(score, Hand.of(seed, 0.1));
      assertThat(Assembler.assemble(ink.shapes()).toScore()).as("seed %d", seed).isEqualTo(score);
    }
  }

  @Test
  void aTidyHandKeepsTheRulesOfNotation() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Reading reading =
          Assembler.assemble(write(RandomScores.of(seed).melody(3), Hand.of(seed, 0)).shapes());
      assertThat(
              Marker.mark(reading, MarkingStyle.STANDARD).mistakes().stream().map(Mistake::detail))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  @Test
  void theLabelsCoverEachStrokeOnceAndTimeRunsForwards() {
    Manuscript ink = write(RandomScores.of(5).piano(3), Hand.of(5, 1));
    List<Stroke> strokes = ink.drawing().strokes();

    assertThat(
            IntStream.range(0, ink.symbols().size()).mapToObj(ink::strokesOf).flatMap(List::stream))
        .containsExactlyElementsOf(IntStream.range(0, strokes.size()).boxed().toList());
    assertThat(strokes.stream().flatMap(stroke -> stroke.points().stream()).map(Point::millis))
        .isSorted();
  }

  private static Manuscript write(Score score, Hand hand) {
    return ScoreWriter.standard().write(score, hand);
  }

  /** How far a barline's points lie from where they should, on average. */
  private static double strayAt(double roughness) {
    return IntStream.range(0, 50)
        .mapToObj(seed -> Hand.of(seed, roughness).sign(Sign.BARLINE, MIDDLE))
        .flatMap(List::stream)
        .flatMap(List::stream)
        .mapToDouble(point -> Math.abs(point.x() - MIDDLE.x()))
        .average()
        .orElseThrow();
  }
}
