package org.inkstave.course.context;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;

/** What a bar holds, whatever its voices. */
final class BarContents {
  private BarContents() {}

  static List<Event> events(Bar bar) {
    return bar.voices().stream().flatMap(voice -> voice.events().stream()).toList();
  }

  static Stream<Pitch> pitches(Bar bar) {
    return events(bar).stream().flatMap(event -> event.notes().stream()).map(Note::pitch);
  }

  static boolean isFull(Bar bar) {
    return bar.excess().numerator() == 0;
  }
}
