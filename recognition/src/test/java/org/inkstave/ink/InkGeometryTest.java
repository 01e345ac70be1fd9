package org.inkstave.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

  @Property(tries = 300, seed = "2")
  void stemRemovalLosesNoInk(@ForAll long seed, @ForAll boolean up, @ForAll boolean hasTails) {
    Random random = new Random(seed);
    Ink ink =
        new Ink(
            IntStream.range(0, 1 + random.nextInt(4)).mapToObj(i -> wander(random, i)).toList());
    StemRemoval.Parts parts = StemRemoval.split(ink, up, hasTails);
    Ink all =
        parts.stem().ink().plus(parts.head()).plus(parts.tail()).plus(new Ink(parts.others()));
    assertThat(parts.head().isEmpty()).isFalse();
    assertThat(all.points()).containsAll(ink.points());
  }

  @Test
  void takesApartAQuaverDrawnInOneStroke() {
    List<Vec> points = new ArrayList<>(ring(new Vec(0, 3), 0.5).points());
    points.addAll(path(0, new Vec(0.5, 3), new Vec(0.5, -0.5), new Vec(1.5, 1)).points());
    StemRemoval.Parts parts = StemRemoval.split(Ink.of(new Trace(0, 0, points)), true, true);
    assertThat(parts.head().box().centre().distanceTo(new Vec(0, 3))).isLessThan(0.1);
    assertThat(parts.stem().tip()).isEqualTo(new Vec(0.5, -0.5));
    assertThat(parts.tail().box()).isEqualTo(new Box(0.5, -0.5, 1.5, 1));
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
    Trace ring = ring(new Vec(3, 2), 0.6);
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
    Trace head = ring(new Vec(5, 8), 0.5);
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

  private static Trace ring(Vec centre, double radius) {
    return new Trace(
        0,
        0,
        IntStream.rangeClosed(0, 40)
            .mapToObj(i -> new Vec(Math.cos(i * Math.PI / 20), -Math.sin(i * Math.PI / 20)))
            .map(unit -> centre.plus(unit.times(radius)))
            .toList());
  }

  private static Trace path(int stroke, Vec... corners) {
    List<Vec> points = new ArrayList<>(List.of(corners[0]));
    for (int i = 1; i < corners.length; i++) {
      for (int step = 1; step <= 16; step++) {
        points.add(corners[i - 1].towards(corners[i], step / 16.0));
      }
    }
    return new Trace(stroke, 0, points);
  }

  private static Trace wander(Random random, int stroke) {
    Vec[] corners = new Vec[1 + random.nextInt(6)];
    double reach = random.nextInt(4) == 0 ? 0.02 : 5;
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new Vec(random.nextDouble(reach), random.nextDouble(reach));
    }
    return path(stroke, corners);
  }
}
