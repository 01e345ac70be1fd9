package org.inkstave.marking;

import java.util.List;
import org.inkstave.shape.Box;

/**
 * What a teacher would say of a piece of writing.
 *
 * @param stars from 1 to 3, or 0 where nothing could be marked
 * @param summary one sentence on the whole
 * @param praise something done well; empty where nothing could be marked
 * @param mistakes all of them, the most important first
 * @param focus the positions in {@code mistakes} of at most three to fix first, one of each code
 * @param unsure the symbols to draw again, which cost no stars
 */
public record Feedback(
    int stars,
    String summary,
    String praise,
    List<Mistake> mistakes,
    List<Integer> focus,
    List<Unsure> unsure) {
  public static final int MOST_STARS = 3;

  /**
   * A symbol that could not be read with confidence.
   *
   * @param box where it is on the stave at position {@code stave}, in spaces
   * @param likely names of what it may be, likeliest first
   */
  public record Unsure(
      int stave, Box box, List<Integer> strokes, String message, List<String> likely) {
    public Unsure {
      strokes = List.copyOf(strokes);
      likely = List.copyOf(likely);
    }
  }

  public Feedback {
    mistakes = List.copyOf(mistakes);
    focus = List.copyOf(focus);
    unsure = List.copyOf(unsure);
  }
}
