package org.inkstave.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Stave;
import org.inkstave.page.PencilSheet;
import org.inkstave.shape.Printed;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;

/** The wrong and the right example of every rule, in pencil on paper. */
class PencilBenchmark {
  private static final int HANDS = Integer.getInteger("hands", 4);

  @Test
  void slipsAreFoundAndRightWorkPasses() {
    int found = 0;
    int faulted = 0;
    int queried = 0;
    for (String code : Examples.ALL.keySet()) {
      for (int hand = 0; hand < HANDS; hand++) {
        Feedback wrong = mark(code, true, hand);
        Feedback right = mark(code, false, hand);
        if (codes(wrong).contains(code)) {
          found++;
        } else {
          System.out.println("missed " + code + " " + hand + ": " + codes(wrong));
        }
        if (!right.mistakes().isEmpty()) {
          faulted++;
          System.out.println("faulted " + code + " " + hand + ": " + codes(right));
        }
        queried += right.unsure().isEmpty() ? 0 : 1;
      }
    }
    int examples = HANDS * Examples.ALL.size();
    System.out.printf(
        Locale.ROOT,
        "of %d wrong examples, %d found; of %d right ones, %d faulted and %d queried%n",
        examples,
        found,
        examples,
        faulted,
        queried);
    assertThat(found).isGreaterThan(examples / 2);
  }

  private static Feedback mark(String code, boolean wrong, int hand) {
    Drawing drawing = Examples.write(code, wrong, Hand.of(hand, 0.2)).drawing();
    Stave stave = drawing.staves().get(0);
    List<List<Vec>> strokes =
        drawing.strokes().stream()
            .map(stroke -> stroke.points().stream().map(stave::toSpaces).toList())
            .toList();
    return Marker.mark(
        PencilSheet.read(strokes, Printed.NOTHING, 26), MarkingStyle.STANDARD, Examples.BRIEF);
  }

  private static List<String> codes(Feedback feedback) {
    return feedback.mistakes().stream().map(Mistake::code).toList();
  }
}
