package org.inkstave.backend.exercises.answers;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Note;
import org.inkstave.music.Value;

/**
 * One note, chord or rest of the model answer.
 *
 * @param length as written: the sign of a triplet is checked on its own
 * @param barNumber the position of {@code bar}
 */
record Asked(Event event, Fraction length, Bar bar, int barNumber) {
  static List<Asked> of(List<Bar> bars, Rubric rubric) {
    List<Asked> asked = new ArrayList<>();
    boolean tied = false;
    for (int number = 0; number < bars.size(); number++) {
      Bar bar = bars.get(number);
      for (Event event : bar.voices().get(0).events()) {
        if (tied && rubric.allows(Freedom.ANY_TIES)) {
          Asked last = asked.remove(asked.size() - 1);
          asked.add(
              new Asked(
                  last.event, last.length.plus(plainLength(event)), last.bar, last.barNumber));
        } else {
          for (Event part : parts(event, rubric)) {
            asked.add(new Asked(part, plainLength(part), bar, number));
          }
        }
        tied = event.notes().stream().anyMatch(Note::tied);
      }
    }
    return asked;
  }

  /** The event itself, or its notes one by one where stacking is free. */
  static List<Event> parts(Event event, Rubric rubric) {
    if (event.isRest() || !rubric.allows(Freedom.ANY_STACKING)) {
      return List.of(event);
    }
    return event.notes().stream()
        .map(note -> new Event(event.value(), List.of(note), event.marks()))
        .toList();
  }

  static Fraction plainLength(Event event) {
    return Value.of(event.value().base(), event.value().dots()).length();
  }
}
