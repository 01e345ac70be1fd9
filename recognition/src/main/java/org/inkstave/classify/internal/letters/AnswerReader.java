package org.inkstave.classify.internal.letters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.ink.Blank.Expects;
import org.inkstave.shape.Ink;
import org.inkstave.text.NoteNaming;

/** Reads the answer in a blank. It knows what kind of answer is expected, and never which. */
final class AnswerReader {
  /** The odds that a blank holds something other than it expects. */
  private static final double UNEXPECTED = 0.04;

  private static final double UNKNOWN_WORD = 0.007;

  /** A term that fits even this well may be what a badly formed letter was meant for. */
  private static final double NEAR_A_TERM = 1e-3;

  private static final double AFTER_CROSSING_OUT = 0.9;
  private static final int MOST_STROKES = 240;
  private static final Lexicon FIGURES = Lexicons.eachOf(Alphabet.FIGURES, 1);
  private static final Lexicon LETTERS = Lexicons.eachOf("abcdefghijklmnopqrstuvwxyz", 1);

  private final GlyphReader reader;
  private final NoteNaming naming;

  AnswerReader(GlyphReader reader, NoteNaming naming) {
    this.naming = naming;
    this.reader = reader;
  }

  Ranking read(Ink ink, Expects expects) {
    if (ink.isEmpty()) {
      return new Ranking(List.of(new Ranking.Guess("", 1)));
    }
    if (ink.traces().size() > MOST_STROKES) {
      return Ranking.UNREADABLE;
    }
    Ink row = Tidying.inOneRow(ink);
    Ranking whole = readRow(row, expects);
    if (whole.confidence() >= Ranking.SURE) {
      return whole;
    }
    Ink kept = Tidying.withoutCrossingsOut(row, reader);
    if (kept.traces().size() == row.traces().size()) {
      return whole;
    }
    Ranking rest = readRow(kept, expects).times(AFTER_CROSSING_OUT);
    return rest.confidence() > whole.confidence() ? rest : whole;
  }

  private Ranking readRow(Ink row, Expects expects) {
    Ink bare = Tidying.withoutDashes(expects == Expects.CHORD ? Tidying.withoutSerifs(row) : row);
    boolean dotted =
        expects == Expects.WORD
            || expects == Expects.CHORD
            || (expects == Expects.NOTE && naming != NoteNaming.LETTERS);
    Lattice lattice = new Lattice(Jotting.of(bare, dotted), reader);
    return switch (expects) {
      case NOTE -> lattice.read(Lexicons.notes(naming)).ranking(UNEXPECTED);
      case CHORD -> lattice.read(Lexicons.CHORDS).ranking(UNEXPECTED);
      case NUMBER -> lattice.readSeveral(FIGURES, place -> 0.5, "").ranking(UNEXPECTED);
      case WORD -> word(lattice);
    };
  }

  /** Terms of the vocabulary, or else the letters just as they stand. */
  private static Ranking word(Lattice lattice) {
    double space = spaceWidth(lattice);
    Evidence terms =
        lattice.readSeveral(Lexicons.Large.TERMS, at -> lattice.gap(at) > space ? 0.1 : 0, " ");
    Ranking known = terms.ranking(UNKNOWN_WORD);
    if (known.confidence() >= Ranking.SURE) {
      return known;
    }
    Ranking spelt = lattice.readSeveral(LETTERS, place -> 1, "").ranking(UNEXPECTED);
    double unknown = UNKNOWN_WORD * terms.anything() / terms.total(UNKNOWN_WORD);
    List<Ranking.Guess> guesses = new ArrayList<>(known.guesses());
    spelt.times(unknown * (known.confidence() > NEAR_A_TERM ? 0.45 : 0.8)).guesses().stream()
        .filter(guess -> known.chanceOf(guess.text()) == 0)
        .limit(3)
        .forEach(guesses::add);
    return new Ranking(guesses);
  }

  /**
   * The least gap that may part two words: clearly wider than this writer leaves between letters.
   */
  private static double spaceWidth(Lattice lattice) {
    double[] gaps =
        IntStream.range(1, lattice.size())
            .mapToDouble(lattice::gap)
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return Math.max(0.3 * lattice.height(), gaps.length == 0 ? 0 : 1.7 * gaps[gaps.length / 2]);
  }
}
