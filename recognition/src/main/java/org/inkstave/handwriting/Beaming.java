package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.jspecify.annotations.Nullable;

/** Decides which notes of a bar share a beam. */
@FunctionalInterface
public interface Beaming {
  /** Every short note keeps its own tails. */
  Beaming NONE = (events, time, start) -> List.of();

  /** Beams that show each beat. */
  Beaming BY_BEAT = (events, time, start) -> within(events, beat(events, time), start);

  /**
   * The groups, each the positions of two or more neighbouring events.
   *
   * @param start how far into the bar the first event falls: not zero in an upbeat
   */
  List<List<Integer>> groups(List<Event> events, @Nullable Time time, Fraction start);

  /** Beams that join all the short notes which start in the same stretch of this length. */
  static List<List<Integer>> within(List<Event> events, Fraction stretch, Fraction start) {
    List<List<Integer>> groups = new ArrayList<>();
    Fraction onset = start;
    long open = -1;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      Fraction stretches = onset.dividedBy(stretch);
      long current = stretches.numerator() / stretches.denominator();
      if (event.isRest() || event.value().tails() == 0) {
        open = -1;
      } else {
        if (current != open) {
          groups.add(new ArrayList<>());
          open = current;
        }
        groups.get(groups.size() - 1).add(i);
      }
      onset = onset.plus(event.value().length());
    }
    return groups.stream().filter(group -> group.size() > 1).toList();
  }

  private static Fraction beat(List<Event> events, @Nullable Time time) {
    if (time == null) {
      return Fraction.of(1, 4);
    }
    if (time.beats() == 3 && time.unit() >= 8) {
      return time.barLength();
    }
    boolean busy =
        events.stream()
            .map(Event::value)
            .anyMatch(
                value ->
                    value.base() > 8 || (value.base() == 8 && !value.tuplet().equals(Value.PLAIN)));
    return time.unit() < 4 && busy ? Fraction.of(1, 4) : time.beatLength();
  }
}
