package org.inkstave.backend;

import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.DrawingJson;

/** Melodies in generated handwriting, as the JSON that a tablet sends. */
public final class Lines {
  private Lines() {}

  public static byte[] of(int bars, long seed) {
    return DrawingJson.write(
        ScoreWriter.standard()
            .write(RandomScores.of(seed).melody(bars), Hand.of(seed, 0.3))
            .drawing());
  }
}
