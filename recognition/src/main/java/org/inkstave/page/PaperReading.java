package org.inkstave.page;

import java.util.List;
import org.inkstave.assemble.Reading;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;

/**
 * The music in a picture or PDF.
 *
 * @param warnings a sentence for each page that could not be read
 */
public record PaperReading(Reading reading, List<String> warnings) {
  public PaperReading {
    warnings = List.copyOf(warnings);
  }

  /** Flags the bars that do not add up. A page is not a pupil's attempt, so it gets no stars. */
  public Feedback feedback() {
    List<Mistake> flags = BarCheck.flags(reading);
    String summary =
        switch (flags.size()) {
          case 0 -> "";
          case 1 -> "One bar does not add up: check it against the page.";
          default -> flags.size() + " bars do not add up: check them against the page.";
        };
    return new Feedback(0, summary, "", flags, List.of(), List.of());
  }
}
