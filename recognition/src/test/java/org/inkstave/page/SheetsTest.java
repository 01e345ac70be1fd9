package org.inkstave.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.OpenCv;
import org.inkstave.ink.Stave;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Clef;
import org.inkstave.shape.Printed;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Pale pencil on a printed stave is marked by the rules that a tablet's ink is. */
class SheetsTest {
  private static final Stave STAVE =
      new Stave(40, 640, 180, 24, new Printed(Clef.TREBLE, null, null));

  private final Hand hand = Hand.model();
  private final List<List<Vec>> strokes = new ArrayList<>();

  @Test
  void goodNotesPassAndThePrintedClefIsLeftOut() {
    note(8, -2, true, 0.6, 0, 3.4);
    note(13, -3, false, 0.6, 0, 3.4);
    note(18, -6, true, 0.6, 0, 3.4);
    strokes.addAll(hand.line(new Vec(17, 5), new Vec(19, 5)));
    Reading reading = read();
    assertThat(Samples.events(reading)).containsExactly("[G4]:1/4", "[F4]:1/2", "[C4]:1/4");
    assertThat(reading.staves().get(0).entities()).hasSize(3);
    assertThat(codes(reading)).isEmpty();
  }

  @Test
  void faultsOfTheStemAreMeasuredOnThePaper() {
    note(8, -2, true, -0.6, 0, 3.4);
    note(13, -3, true, 0.6, 1.1, 3.4);
    note(19, -2, true, 0.6, 0, 1.8);
    assertThat(codes(read()))
        .containsExactlyInAnyOrder("stem-wrong-side", "stem-slanted", "stem-too-short");
  }

  @Test
  void aMissingLedgerLineAndALeftwardTailAreSeen() {
    note(8, -6, true, 0.6, 0, 3.4);
    note(15, -3, true, 0.6, 0, 3.4);
    for (List<Vec> tail : hand.tails(new Vec(0, 0.1), true, 1)) {
      strokes.add(tail.stream().map(at -> new Vec(15.6 - at.x(), at.y())).toList());
    }
    assertThat(codes(read())).containsExactlyInAnyOrder("ledger-missing", "flag-wrong-side");
  }

  @Test
  void anOpenMinimIsBroken() {
    strokes.add(
        IntStream.rangeClosed(-15, 12)
            .mapToObj(i -> new Vec(10 + 0.62 * Math.cos(i / 6.0), 3 + 0.48 * Math.sin(i / 6.0)))
            .toList());
    strokes.addAll(hand.line(new Vec(10.62, 3), new Vec(10.62, -0.4)));
    assertThat(codes(read())).containsExactly("head-broken");
  }

  private void note(double x, int step, boolean filled, double side, double lean, double length) {
    Vec centre = new Vec(x, Vec.yOfStep(step));
    Vec root = centre.plus(new Vec(side, 0));
    strokes.addAll(hand.head(centre, filled));
    strokes.addAll(hand.line(root, root.plus(new Vec(lean, -length))));
  }

  private Reading read() {
    OpenCv.load();
    Mat sheet = new Mat(440, 680, CvType.CV_8U, Scalar.all(235));
    draw(sheet, strokes, 140, 3);
    draw(sheet, hand.sign(Sign.TREBLE_CLEF, new Vec(2, 3)), 30, 4);
    for (int line = 0; line < 5; line++) {
      draw(sheet, List.of(List.of(new Vec(0, line), new Vec(STAVE.width(), line))), 50, 2);
    }
    Imgproc.GaussianBlur(sheet, sheet, new Size(5, 5), 0.8);
    // A flattened photo is never quite where the sheet's plan says.
    Stave planned =
        new Stave(STAVE.left(), STAVE.right(), STAVE.top() + 7, STAVE.space(), STAVE.printed());
    return Assembler.assemble(
        PageReader.standard().readSheet(Samples.shaded(sheet), List.of(planned)));
  }

  private static void draw(Mat sheet, List<List<Vec>> strokes, int grey, int width) {
    for (List<Vec> stroke : strokes) {
      for (int i = 0; i < stroke.size(); i++) {
        Vec from = STAVE.toSource(stroke.get(Math.max(0, i - 1))).times(16);
        Vec to = STAVE.toSource(stroke.get(i)).times(16);
        Imgproc.line(
            sheet,
            new Point(from.x(), from.y()),
            new Point(to.x(), to.y()),
            Scalar.all(grey),
            width,
            Imgproc.LINE_AA,
            4);
      }
    }
  }

  private static List<String> codes(Reading reading) {
    return Marker.mark(reading, MarkingStyle.STANDARD).mistakes().stream()
        .map(Mistake::code)
        .toList();
  }
}
