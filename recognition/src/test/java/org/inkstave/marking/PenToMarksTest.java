package org.inkstave.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Reading;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.shape.Trace;
import org.junit.jupiter.api.Test;

/** The rules' examples again, as bare strokes that the real recogniser must first read. */
class PenToMarksTest {
  private static final int HANDS = 4;

  /** What came of each example, as its code and hand where it went amiss. */
  record Tally(
      int examples, List<String> missed, List<String> harsh, int corrected, List<String> uncured) {}

  @Test
  void slipsAreFoundRightWorkPassesAndCorrectionsCure() {
    Tally tally = tally(HANDS, 0.2);
    assertThat(tally.missed).hasSizeLessThan(tally.examples / 16);
    assertThat(tally.harsh).hasSizeLessThan(tally.examples / 80);
    assertThat(tally.uncured).hasSizeLessThan(tally.corrected / 40);
  }

  static Tally tally(int hands, double roughness) {
    List<String> missed = new ArrayList<>();
    List<String> harsh = new ArrayList<>();
    List<String> uncured = new ArrayList<>();
    int corrected = 0;
    for (String code : Examples.ALL.keySet()) {
      for (int seed = 0; seed < hands; seed++) {
        String name = code + " " + seed;
        List<Mistake> inRight =
            mark(Examples.write(code, false, Hand.of(seed, roughness)).drawing());
        if (inRight.stream()
            .anyMatch(m -> m.code().equals(code) || m.severity() == Severity.MAJOR)) {
          harsh.add(name + " " + codes(inRight));
        }
        Drawing wrong = Examples.write(code, true, Hand.of(seed, roughness)).drawing();
        List<Mistake> found = mark(wrong);
        int at = codes(found).indexOf(code);
        if (at < 0) {
          missed.add(name + " " + codes(found));
        } else if (found.get(at).correction() != null) {
          corrected++;
          List<String> left = codes(mark(corrected(wrong, found.get(at).correction())));
          if (left.contains(code) || !codes(found).containsAll(left)) {
            uncured.add(name + " " + left);
          }
        }
      }
    }
    return new Tally(hands * Examples.ALL.size(), missed, harsh, corrected, uncured);
  }

  /** The drawing as the page shows it at the end of a correction. */
  static Drawing corrected(Drawing drawing, Correction correction) {
    Stave stave = drawing.staves().get(0);
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i <= drawing.strokes().size(); i++) {
      int stroke = i == drawing.strokes().size() ? Trace.ON_PAPER : i;
      if (stroke >= 0 && !correction.strokes().contains(stroke)) {
        strokes.add(drawing.strokes().get(stroke));
      }
      for (Correction.Piece piece : correction.pieces()) {
        if (piece.stroke() == stroke && !piece.after().isEmpty()) {
          strokes.add(
              Stroke.of(
                  piece.after().stream()
                      .map(stave::toSource)
                      .map(p -> Point.at(p.x(), p.y()))
                      .toList()));
        }
      }
    }
    return new Drawing(drawing.staves(), strokes);
  }

  private static List<Mistake> mark(Drawing drawing) {
    Reading reading = Recogniser.standard().read(drawing).reading();
    return Marker.mark(reading, MarkingStyle.STANDARD, Examples.BRIEF).mistakes();
  }

  private static List<String> codes(List<Mistake> mistakes) {
    return mistakes.stream().map(Mistake::code).toList();
  }
}
