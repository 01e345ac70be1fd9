package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Score;

/** What is written, right or wrong: staves from top to bottom, page after page. */
public record Reading(List<StaveReading> staves) {
  public Reading {
    staves = List.copyOf(staves);
  }

  /** The music, as it stands. {@link Transcription} also leads from it back to the ink. */
  public Score toScore() {
    return Transcription.of(this).score();
  }
}
