package org.inkstave.backend.worksheets;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Exercise;
import org.inkstave.backend.exercises.Stage;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;
import org.jspecify.annotations.Nullable;

/** Which exercises a worksheet has, and where each part of them is printed. */
record Layout(List<Item> items) {
  static final double PROMPT_LINE = 6;

  private static final double WRITING_SPACE = 3.8;
  private static final double EXAMPLE_SPACE = 2.1;
  private static final double GAP = 3;
  private static final int LETTERS_A_LINE = 72;

  /** A band of a page, in millimetres; {@code space} is the size of any staves in it. */
  record Band(int page, double top, double height, double space) {}

  /**
   * One exercise.
   *
   * @param example the music that it shows
   * @param answer its staves or tick boxes
   */
  record Item(int number, String exercise, Band prompt, @Nullable Band example, Band answer) {}

  /** Fills pages from the top. An exercise is split only where it is longer than a page. */
  static Layout of(List<Exercise> exercises) {
    List<Item> items = new ArrayList<>();
    Band last = new Band(0, Paper.BODY.top() - GAP, 0, 0);
    for (Exercise exercise : exercises) {
      double promptHeight =
          PROMPT_LINE * Math.ceil((promptOf(exercise).length() + 1.0) / LETTERS_A_LINE);
      double room = Paper.BODY.height() - promptHeight;
      Figure shown = exampleOf(exercise);
      double exampleSpace = shown == null ? 0 : shown.fittingSpace(EXAMPLE_SPACE, room);
      double exampleHeight = shown == null ? 0 : shown.height() * exampleSpace;
      Figure staves = exercise.isWritten() ? Figure.of(exercise.sheet()) : null;
      double space = staves == null ? 0 : staves.fittingSpace(WRITING_SPACE, room);
      double answerHeight =
          staves == null
              ? 2 + Paper.TICK_ROW * Math.ceil(choicesOf(exercise).size() / 2.0)
              : staves.height() * space;
      Band prompt = after(last, GAP, promptHeight, promptHeight + exampleHeight + answerHeight, 0);
      Band example =
          shown == null ? null : after(prompt, 0, exampleHeight, exampleHeight, exampleSpace);
      last = after(example == null ? prompt : example, 0, answerHeight, answerHeight, space);
      items.add(new Item(items.size() + 1, exercise.id(), prompt, example, last));
    }
    return new Layout(items);
  }

  int pageCount() {
    return items.get(items.size() - 1).answer().page() + 1;
  }

  /** An answer to trace is printed above the stave, to copy: on it, it would be read as pencil. */
  static @Nullable Figure exampleOf(Exercise exercise) {
    Drawing ink =
        isTraced(exercise) ? exercise.handwritten(Hand.model(), true) : exercise.shownInk();
    return ink == null ? null : Figure.of(ink);
  }

  /** The exercise's instruction, in words that fit paper. */
  static String promptOf(Exercise exercise) {
    String prompt = exercise.prompt();
    if (exercise.isHeard()) {
      return "Your teacher will play this one. " + prompt;
    }
    if (isTraced(exercise)) {
      return prompt.replaceFirst("^Trace", "Copy");
    }
    return exercise.isWritten() ? prompt : prompt + " Tick one box.";
  }

  static List<String> choicesOf(Exercise exercise) {
    return exercise.question() instanceof Choosing choosing ? choosing.labels() : List.of();
  }

  private static boolean isTraced(Exercise exercise) {
    return exercise.stage() == Stage.TRACE && exercise.isWritten();
  }

  private static Band after(
      Band above, double gap, double height, double keptTogether, double space) {
    double top = above.top() + above.height() + gap;
    boolean fits = top + keptTogether <= Paper.BODY.bottom() + 0.01 || top <= Paper.BODY.top();
    return fits
        ? new Band(above.page(), top, height, space)
        : new Band(above.page() + 1, Paper.BODY.top(), height, space);
  }
}
