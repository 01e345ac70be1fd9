package org.inkstave.exchange;

import java.util.List;
import org.inkstave.music.Score;

/** A score from a file, with a sentence for each kind of thing in the file that it lacks. */
public record Imported(Score score, List<String> warnings) {
  public Imported {
    warnings = List.copyOf(warnings);
  }
}
