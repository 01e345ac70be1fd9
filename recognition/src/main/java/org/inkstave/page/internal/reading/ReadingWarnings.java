package org.inkstave.page.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.assemble.Timed;
import org.inkstave.text.Message;

/** Warns of what only the finished reading shows: no notes, or a page of guesses. */
public final class ReadingWarnings {
  private static final double MOST_UNSURE = 0.25;
  private static final int FEWEST_UNSURE = 3;

  private ReadingWarnings() {}

  public static boolean hasNoNotes(Reading reading) {
    return reading.staves().stream().allMatch(stave -> stave.all(Timed.class).isEmpty());
  }

  /** The pages in {@code explained}, counted from 0, already have a warning that gives a cause. */
  public static List<Message> about(Reading reading, List<Integer> explained) {
    if (hasNoNotes(reading)) {
      return List.of(Message.of("page.no-notes"));
    }
    Map<Integer, List<NoteEntity>> pages = new TreeMap<>();
    for (StaveReading stave : reading.staves()) {
      pages
          .computeIfAbsent(stave.frame().page(), page -> new ArrayList<>())
          .addAll(stave.all(NoteEntity.class));
    }
    return pages.entrySet().stream()
        .filter(page -> !explained.contains(page.getKey()) && areGuesses(page.getValue()))
        .map(page -> Message.of("page.hard-to-read", page.getKey() + 1))
        .toList();
  }

  private static boolean areGuesses(List<NoteEntity> notes) {
    long unsure = notes.stream().filter(note -> note.certainty().isUnsure()).count();
    return unsure >= FEWEST_UNSURE && unsure > MOST_UNSURE * notes.size();
  }
}
