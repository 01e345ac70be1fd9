package org.inkstave.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.inkstave.ink.Traces.path;
import static org.inkstave.ink.Traces.ring;
import static org.inkstave.ink.Traces.wander;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Printed;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InkGeometryTest {
  @Property(tries = 200, seed = "1")
  void cuttingAndMendingGivesTheStrokeBack(@ForAll long seed) {
    Trace stroke = wander(new Random(seed), 4);
    assertThat(StrokeCutter.mend(StrokeCutter.cut(stroke)).traces()).containsExactly(stroke);
  }

  @Test
  void cutsAStemFromItsBeamAtTheCorner() {
    Trace arch = path(0, new Vec(0, 3), new Vec(0, 0), new Vec(3, 0), new Vec(3, 3));
    assertThat(StrokeCutter.cut(arch))
        .map(Trace::box)
        .containsExactly(new Box(0, 0, 0, 3), new Box(0, 0, 3, 0), new Box(3, 0, 3, 3));
  }

  @Test
  void connectsLinesThatTouchThroughAThird() {
    List<Polyline> lines =
        List.of(
                path(0, new Vec(0, 0), new Vec(0, 3)),
                path(1, new Vec(2, 0), new Vec(2, 3)),
                path(2, new Vec(0.1, 1), new Vec(1.9, 1)),
                path(3, new Vec(2.5, 0), new Vec(2.5, 3)))
            .stream()
            .map(Polyline::of)
            .toList();
    int[] components = ConnectedInk.componentsOf(lines);
    assertThat(components[1]).isEqualTo(components[0]).isEqualTo(components[2]);
    assertThat(components[3]).isNotEqualTo(components[0]);
  }

  @Test
  void findsTheWindowInARingAndNoneInAnArc() {
    Trace ring = ring(0, new Vec(3, 2), 0.6);
    Window window = Window.in(Ink.of(ring)).get(0);
    assertThat(window.centre().distanceTo(new Vec(3, 2))).isLessThan(0.05);
    assertThat(window.area())
        .isCloseTo(Math.PI * Math.pow(0.6 - Ink.PEN_WIDTH / 2, 2), within(0.1));
    assertThat(Window.in(Ink.of(ring.part(0, 30)))).isEmpty();
  }

  @Property(tries = 50, seed = "3")
  void aRunLengthImageSurvivesItsTextForm(@ForAll long seed) {
    RunLengthImage image = RunLengthImage.of(Ink.of(wander(new Random(seed), 0)));
    assertThat(RunLengthImage.parse(image.toString())).isEqualTo(image);
    assertThat(image.pixels().cardinality()).isBetween(1, image.width() * image.height() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3x2 | WIDTHxHEIGHT",
        "3x2:1,4 | cover 5 pixels",
        "3x2:7,-1 | negative",
        "3x2:1,a | whole numbers",
        "99999x99999:1 | sides"
      })
  void aBadRunLengthImageNamesItsFault(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RunLengthImage.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void aLowNoteStaysWithItsStaveAndABarlineJoinsTwo() {
    List<Stave> staves = List.of(stave(10), stave(0), stave(20));
    Trace head = ring(0, new Vec(5, 8), 0.5);
    Trace stem = path(1, new Vec(5.5, 8), new Vec(5.5, 3.5));
    Trace barline = path(2, new Vec(9, 0), new Vec(9, 14));
    List<Stroke> strokes =
        List.of(head, stem, barline).stream()
            .map(t -> Stroke.of(t.points().stream().map(at -> Point.at(at.x(), at.y())).toList()))
            .toList();

    List<StaveInk> sorted = StaveInk.of(new Drawing(staves, strokes));

    assertThat(sorted)
        .map(ink -> new Ink(ink.traces()).strokes())
        .containsExactly(List.of(0, 1, 2), List.of(2), List.of());
    assertThat(sorted).map(StaveInk::system).containsExactly(0, 0, 1);
    assertThat(sorted.get(1).traces().get(0).box()).isEqualTo(new Box(9, 0, 9, 4));
  }

  private static Stave stave(double top) {
    return new Stave(0, 40, top, 1, Printed.NOTHING);
  }
}
