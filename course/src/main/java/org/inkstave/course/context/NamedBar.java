package org.inkstave.course.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;
import org.inkstave.text.Message;

/**
 * A bar of one stave that a question can point into.
 *
 * @param name such as "bar 2 of the upper stave"
 * @param notes its single notes from the start, as far as they can be counted without doubt
 */
record NamedBar(Message name, Bar bar, List<Event> notes) {
  private static final Set<Mark> NOT_AS_PRINTED =
      Set.of(Mark.CUE, Mark.HIDDEN, Mark.LETTERED, Mark.ON_STAVE_ABOVE, Mark.ON_STAVE_BELOW);

  static List<NamedBar> allIn(Extract extract) {
    List<NamedBar> all = new ArrayList<>();
    for (int stave = 0; stave < extract.staves().size(); stave++) {
      List<Bar> bars = extract.staves().get(stave);
      for (int at = hasUpbeat(extract) ? 1 : 0; at < bars.size(); at++) {
        Message name = nameOf(extract, at);
        if (extract.staves().size() > 1) {
          name = Message.of(stave == 0 ? "context.upper" : "context.lower", name);
        }
        boolean tiedInto =
            at > 0 && BarContents.events(bars.get(at - 1)).stream().anyMatch(NamedBar::isTied);
        all.add(new NamedBar(name, bars.get(at), tiedInto ? List.of() : countable(bars.get(at))));
      }
    }
    return all;
  }

  /** An upbeat is not counted, and the words say so. */
  static Message nameOf(Extract extract, int at) {
    return hasUpbeat(extract)
        ? Message.of("context.full-bar", at)
        : Message.of("context.bar", at + 1);
  }

  static boolean hasUpbeat(Extract extract) {
    return !BarContents.isFull(extract.staves().get(0).get(0));
  }

  private static List<Event> countable(Bar bar) {
    if (bar.voices().size() != 1 || bar.clefOctave() != 0) {
      return List.of();
    }
    return BarContents.events(bar).stream()
        .filter(event -> !event.isRest())
        .takeWhile(
            event ->
                event.notes().size() == 1
                    && event.graces().isEmpty()
                    && event.octaves() == 0
                    && !isTied(event)
                    && event.marks().stream().noneMatch(NOT_AS_PRINTED::contains))
        .toList();
  }

  private static boolean isTied(Event event) {
    return event.notes().stream().anyMatch(Note::tied);
  }

  Pitch pitch(int at) {
    return notes.get(at).notes().get(0).pitch();
  }

  /** Such as "the 2nd note of bar 3". */
  Message note(int at) {
    return Message.of("context.note", at + 1, name);
  }
}
