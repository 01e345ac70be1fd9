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

  /** Whether it is a semibreve rest alone, which fills any bar shorter than one of 4/2. */
  public boolean isBarRest(Time time) {
    return events.size() == 1
        && events.get(0).isRest()
        && events.get(0).value().equals(Value.of(1))
        && time.barLength().compareTo(Fraction.of(2, 1)) < 0;
  }
}
