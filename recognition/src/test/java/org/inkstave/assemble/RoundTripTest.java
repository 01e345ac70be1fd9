package org.inkstave.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final int SCORES = 150;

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
    assertThat(wrong).isEmpty();
  }

  private static List<Bar> bars(Score score) {
    return score.parts().get(0).staves().stream().flatMap(List::stream).toList();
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
