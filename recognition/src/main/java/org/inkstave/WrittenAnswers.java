package org.inkstave;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.assemble.BlankReading;
import org.inkstave.classify.internal.letters.Letters;
import org.inkstave.classify.internal.letters.NoteSpellings;
import org.inkstave.classify.internal.letters.Ranking;
import org.inkstave.ink.Blank;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.ink.internal.PhotographedWriting;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.text.NoteNaming;

/** Reads a drawing's blanks. */
final class WrittenAnswers {
  private static final int MOST_RIVALS = 3;
  private static final double LEAST_RIVAL = 0.01;

  /** What is left of a reading's confidence when its strokes were traced from a photo. */
  private static final double TRACED = 0.8;

  private static final double CLOGGED = 0.55;

  private WrittenAnswers() {}

  static List<BlankReading> read(Drawing drawing, Letters letters) {
    List<List<Integer>> strokes = drawing.strokesInBlanks();
    List<Blank> blanks = drawing.blanks();
    return IntStream.range(0, blanks.size())
        .mapToObj(i -> read(drawing, blanks.get(i), strokes.get(i), letters))
        .toList();
  }

  private static BlankReading read(
      Drawing drawing, Blank blank, List<Integer> strokes, Letters letters) {
    return blank.typed() == null
        ? reading(letters.answer(ink(drawing, strokes), blank.expects()), strokes)
        : typed(drawing, blank);
  }

  /** It is empty where nothing was typed. */
  static BlankReading typed(Drawing drawing, Blank blank) {
    String typed = blank.typed();
    if (typed == null) {
      return new BlankReading("", Certainty.SURE, List.of());
    }
    boolean renamed =
        blank.expects() == Blank.Expects.NOTE && drawing.noteNames() != NoteNaming.LETTERS;
    return new BlankReading(
        renamed ? NoteSpellings.inLetters(typed, drawing.noteNames()) : typed,
        Certainty.SURE,
        List.of());
  }

  static BlankReading read(PhotographedWriting writing, Blank.Expects expects, Letters letters) {
    List<Integer> strokes = writing.tracings().get(0).traces().stream().map(Trace::stroke).toList();
    if (writing.trust() == 0) {
      return reading(Ranking.UNREADABLE, strokes);
    }
    List<Ranking> views =
        writing.tracings().stream().distinct().map(ink -> letters.answer(ink, expects)).toList();
    // A sharp whose lines have run together passes for a flat, or for nothing.
    double clear = writing.clogged() && expects == Blank.Expects.NOTE ? CLOGGED : TRACED;
    double trust = strokes.isEmpty() ? 1 : clear * writing.trust();
    return reading(Ranking.agreed(views).times(trust), strokes);
  }

  /** The visible strokes among these, in the spaces of the first stave. */
  static Ink ink(Drawing drawing, Collection<Integer> positions) {
    Stave stave = drawing.staves().get(0);
    List<Stroke> strokes = drawing.strokes();
    return new Ink(
        positions.stream()
            .distinct()
            .filter(i -> i >= 0 && i < strokes.size() && strokes.get(i).isVisible())
            .map(
                i ->
                    new Trace(i, 0, strokes.get(i).points().stream().map(stave::toSpaces).toList()))
            .toList());
  }

  private static BlankReading reading(Ranking ranking, List<Integer> strokes) {
    List<Certainty.Rival> rivals =
        ranking.guesses().stream()
            .skip(1)
            .limit(MOST_RIVALS)
            .filter(guess -> guess.chance() >= LEAST_RIVAL)
            .map(guess -> new Certainty.Rival(guess.text(), guess.chance()))
            .toList();
    return new BlankReading(ranking.text(), new Certainty(ranking.confidence(), rivals), strokes);
  }
}
