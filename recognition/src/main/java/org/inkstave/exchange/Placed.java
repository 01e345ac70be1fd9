package org.inkstave.exchange;

import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;

/** An event with its place in a grid. The onset counts from the start of its bar. */
record Placed(int stave, int bar, int voice, Fraction onset, Fraction length, Event event) {
  Fraction end() {
    return onset.plus(length);
  }

  boolean has(Mark mark) {
    return event.marks().contains(mark);
  }
}
