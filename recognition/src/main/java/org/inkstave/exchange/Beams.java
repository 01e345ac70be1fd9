package org.inkstave.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;

/** Beams one voice of a bar by its beats, in MusicXML's words. */
final class Beams {
  private final List<Placed> events;
  private final Fraction beat;

  /** What an upbeat lacks of a whole bar: its beats count back from the barline. */
  private final Fraction missing;

  Beams(List<Placed> events, Column column) {
    Time time = Objects.requireNonNullElse(column.time(), Time.COMMON);
    this.events = events;
    this.beat =
        time.unit() < 8 || time.isCompound()
            ? time.beatLength()
            : time.beats() == 3 ? time.barLength() : Fraction.of(1, 4);
    boolean upbeat =
        events.get(0).bar() == 0
            && !column.addsUp()
            && column.length().isLessThan(time.barLength());
    this.missing = upbeat ? time.barLength().minus(column.length()) : Fraction.ZERO;
  }

  /** What each of an event's beams does, the outermost first. */
  List<String> at(int index) {
    int before = shared(index - 1);
    int after = shared(index);
    List<String> beams = new ArrayList<>();
    for (int level = 1; before + after > 0 && level <= tails(index); level++) {
      if (level <= before) {
        beams.add(level <= after ? "continue" : "end");
      } else if (level <= after) {
        beams.add("begin");
      } else {
        beams.add(before > 0 ? "backward hook" : "forward hook");
      }
    }
    return beams;
  }

  /** How many beams join an event to the next. */
  private int shared(int index) {
    if (index < 0 || index + 1 >= events.size() || beatOf(index) != beatOf(index + 1)) {
      return 0;
    }
    return Math.min(tails(index), tails(index + 1));
  }

  private int tails(int index) {
    Event event = events.get(index).event();
    return event.isRest() ? 0 : event.value().tails();
  }

  private long beatOf(int index) {
    Fraction beats = events.get(index).onset().plus(missing).dividedBy(beat);
    return beats.numerator() / beats.denominator();
  }
}
