package org.inkstave.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Event;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;

class WrittenScoreTest {
  private static final int SCORES = 150;

  /** Of 1,000. */
  private static final int MOST_WRONG_BARS = 8;

  @Test
  void writtenMusicAssemblesToTheScoreItCameFrom() {
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < SCORES; seed++) {
      RandomScores scores = RandomScores.of(seed);
      Score score = seed % 3 == 0 ? scores.piano(5) : scores.piece(5);
      ScoreWriter writer = ScoreWriter.standard();
      writer = seed % 2 == 0 ? writer.wrappedAt(50) : writer.withPrintedSigns();
      Score read =
          Assembler.assemble(writer.write(score, Hand.of(seed, seed % 5 / 8.0)).shapes()).toScore();
      List<Bar> wanted = bars(score);
      List<Bar> got = bars(read);
      assertThat(got).as("seed %d", seed).hasSameSizeAs(wanted);
      for (int i = 0; i < wanted.size(); i++) {
        if (!wanted.get(i).equals(got.get(i))) {
          wrong.add(
              "seed " + seed + ", bar " + i + ": " + difference(wanted.get(i), got.get(i)) + "\n");
        }
      }
    }
    // A slur between two chords that share a note cannot always be told from a tie.
    assertThat(wrong).hasSizeLessThanOrEqualTo(MOST_WRONG_BARS);
  }

  private static List<Bar> bars(Score score) {
    return score.parts().get(0).staves().stream()
        .flatMap(List::stream)
        .map(WrittenScoreTest::plain)
        .toList();
  }

  /**
   * Many hands draw a final barline thin, and a repeat's first line doubles as a double barline.
   */
  private static Bar plain(Bar bar) {
    Barline barline = bar.barline() == Barline.REPEAT ? Barline.REPEAT : Barline.SINGLE;
    return new Bar(bar.clef(), bar.key(), bar.time(), bar.voices(), bar.startsRepeat(), barline);
  }

  private static String difference(Bar wanted, Bar got) {
    List<Event> first = wanted.voices().get(0).events();
    List<Event> second = got.voices().get(0).events();
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      if (!first.get(i).equals(second.get(i))) {
        return i + " " + first.get(i) + " read as " + second.get(i);
      }
    }
    return wanted + " read as " + got;
  }
}
