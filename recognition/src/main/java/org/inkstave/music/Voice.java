package org.inkstave.music;

import java.util.List;

/** Events one after another from the start of a bar. */
public record Voice(List<Event> events) {
  public Voice {
    events = List.copyOf(events);
  }

  public Fraction length() {
    return events.stream()
        .map(event -> event.value().length())
        .reduce(Fraction.ZERO, Fraction::plus);
  }
}
