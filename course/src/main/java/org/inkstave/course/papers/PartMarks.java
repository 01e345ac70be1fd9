package org.inkstave.course.papers;

import java.util.List;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.Timed;
import org.inkstave.course.answers.Answer;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Writing;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.marking.Mistake;

/**
 * What a written answer earns. Only its music counts: untidy writing that can be read loses
 * nothing.
 *
 * @param earned for an answer that a person must look at, what is certain so far
 * @param needsAPerson whether it is a composition, or its marks hang on ink that was doubted
 */
public record PartMarks(int earned, boolean needsAPerson) {
  private static final int MOST_USUAL = 5;

  public static PartMarks of(Writing question, Reading reading, MarkedAnswer marked, int most) {
    Answer answer = marked.answer();
    boolean doubted = !marked.feedback().unsure().isEmpty();
    return switch (answer.outcome()) {
      case EMPTY -> new PartMarks(0, doubted);
      case RIGHT -> new PartMarks(most, question.isComposition());
      case UNSURE -> new PartMarks(lessThan(most, shareRight(question, reading, marked)), true);
      case WRONG ->
          new PartMarks(
              lessThan(most, shareRight(question, reading, marked)),
              question.isComposition() || (doubted && most > 1));
    };
  }

  /** One for a choice or a single symbol, and more for a longer answer. */
  static int usualFor(Exercise exercise) {
    if (!exercise.isWritten()) {
      return 1;
    }
    Writing question = exercise.writing();
    int parts = question.boxes().isEmpty() ? (partsOf(question) + 1) / 2 : question.boxes().size();
    return Math.max(1, Math.min(MOST_USUAL, parts));
  }

  private static int lessThan(int most, double share) {
    return Math.max(0, Math.min(most - 1, (int) Math.floor(most * share + 1e-9)));
  }

  private static double shareRight(Writing question, Reading reading, MarkedAnswer marked) {
    List<Mistake> slips =
        marked.answer().music().mistakes().stream().map(marked.feedback().mistakes()::get).toList();
    int doubts = marked.feedback().unsure().size();
    if (!question.boxes().isEmpty()) {
      long filled = reading.blanks().stream().filter(blank -> !blank.isEmpty()).count();
      long wrong = slips.stream().filter(slip -> isOnFilled(slip, question, reading)).count();
      return (filled - wrong - doubts) / (double) question.boxes().size();
    }
    List<Timed> written =
        reading.staves().stream().flatMap(stave -> stave.all(Timed.class).stream()).toList();
    int asked = partsOf(question);
    long spoilt = slips.stream().mapToLong(slip -> spoiltBy(slip, reading)).sum();
    if (marked.feedback().unfinished() || eventsIn(question.model()) > 0) {
      // Only the first gap is reported, and none where there is doubt, so they are counted here.
      long sure = written.stream().filter(event -> !event.certainty().isUnsure()).count();
      spoilt = Math.max(spoilt, asked - (sure - eventsIn(question.given())) - doubts);
    }
    return 1 - (spoilt + doubts) / (double) asked;
  }

  private static boolean isOnFilled(Mistake slip, Writing question, Reading reading) {
    int at = question.boxes().stream().map(box -> box.box()).toList().indexOf(slip.box());
    List<BlankReading> blanks = reading.blanks();
    return at >= 0 && at < blanks.size() && !blanks.get(at).isEmpty();
  }

  /** One mistake can be about many notes, as when a whole tune is a step too high. */
  private static long spoiltBy(Mistake slip, Reading reading) {
    return Math.max(
        1,
        reading.staves().get(slip.stave()).all(Timed.class).stream()
            .filter(event -> slip.box().contains(event.box().centre()))
            .count());
  }

  /** The notes and rests to be written, or else the signs to be added. */
  private static int partsOf(Writing question) {
    Manuscript model = question.model();
    int events = eventsIn(model);
    return Math.max(1, events > 0 ? events : model.symbols().size());
  }

  private static int eventsIn(Manuscript ink) {
    return (int)
        ink.symbols().stream()
            .filter(symbol -> symbol.isHead() || symbol.role() == Symbol.Role.REST)
            .map(Symbol::place)
            .distinct()
            .count();
  }
}
