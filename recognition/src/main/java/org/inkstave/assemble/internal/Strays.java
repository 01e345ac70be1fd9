package org.inkstave.assemble.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkstave.shape.Aside;
import org.inkstave.shape.Box;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;
import org.jspecify.annotations.Nullable;

/**
 * Sets aside the pen's marks that no pass has claimed and that cannot be music where they stand: an
 * underlining, the dot of an i, a figure that numbers no tuplet.
 */
final class Strays {
  /** In spaces, from the stave and from any note. */
  private static final double CLEAR = 0.9;

  private static final Set<Sign> PLAIN =
      Set.of(Sign.LINE, Sign.DOT, Sign.SLASH, Sign.SECOND_STEM, Sign.TENUTO);
  private static final Map<Sign, String> LETTERS =
      Map.of(Sign.LETTER_P, "p", Sign.LETTER_M, "m", Sign.LETTER_F, "f");

  private Strays() {}

  private static @Nullable String characterOf(Sign sign) {
    return sign.figure() > 0 ? String.valueOf(sign.figure()) : LETTERS.get(sign);
  }

  /** These and the asides that the stave came with, from left to right. */
  static List<Aside> setAside(StaveDraft stave) {
    List<Aside> asides = new ArrayList<>(stave.source.asides());
    for (SignDraft sign : stave.free(kind -> PLAIN.contains(kind) || characterOf(kind) != null)) {
      String text = characterOf(sign.sign());
      SignShape shape = sign.shape;
      if (shape.ink().strokes().isEmpty()) {
        continue;
      }
      if (text != null && sign.anchor().beyondStave() > 0) {
        asides.add(Aside.text(text, sign.take().ink(), shape.certainty()));
      } else if (isClear(sign.box, stave)) {
        asides.add(Aside.doodle(sign.take().ink(), shape.certainty()));
      }
    }
    asides.sort(Comparator.comparingDouble(aside -> aside.ink().box().left()));
    return asides;
  }

  private static boolean isClear(Box box, StaveDraft stave) {
    return (box.bottom() < -CLEAR || box.top() > 4 + CLEAR)
        && stave.events.between(box.left() - 3, box.right() + 3).stream()
            .allMatch(event -> event.finish().box().distanceTo(box) > CLEAR);
  }
}
