package org.inkstave.music;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bar of one stave, with the clef, key and time in force at its start. It need not add up. */
public record Bar(
    Clef clef,
    Key key,
    @Nullable Time time,
    List<Voice> voices,
    boolean startsRepeat,
    Barline barline) {
  public Bar {
    voices = List.copyOf(voices);
  }

  /** A bar of one voice that ends in a single barline. */
  public static Bar of(Clef clef, Key key, @Nullable Time time, List<Event> events) {
    return new Bar(clef, key, time, List.of(new Voice(events)), false, Barline.SINGLE);
  }
}
