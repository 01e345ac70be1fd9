package org.inkstave.training.page;

import java.util.List;
import org.inkstave.page.symbols.Symbol;

/**
 * One note, or several on a stem, to be written.
 *
 * @param steps from low to high
 */
record Chord(List<Integer> steps, Symbol head, int tails, int dots) {
  int lowest() {
    return steps.get(0);
  }

  int highest() {
    return steps.get(steps.size() - 1);
  }
}
