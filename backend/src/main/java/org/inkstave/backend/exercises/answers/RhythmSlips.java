package org.inkstave.backend.exercises.answers;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.assemble.BeamGroup;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.handwriting.Beaming;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.inkstave.music.Voice;

/** Checks of rhythm that have many right answers. */
record RhythmSlips(Work work, List<Written> written, Time time, Slips slips) {

  void fullBar() {
    List<Written> bar = inBar(written.get(0).barNumber());
    Fraction length = lengthOf(bar.stream().map(Written::event).toList());
    int excess = length.compareTo(time.barLength());
    if (excess != 0) {
      String code = excess > 0 ? "bar-too-long" : "bar-too-short";
      slips.add(code, bar.get(0).stave(), NoteSlips.inkOf(bar), code, length, time);
    } else if (bar.size() < written.size()) {
      List<Written> beyond = written.subList(bar.size(), written.size());
      slips.add(Slips.EXTRA, beyond.get(0).stave(), NoteSlips.inkOf(beyond), "beyond-bar");
    }
  }

  void onlyRests() {
    work.own(NoteEntity.class).stream()
        .findFirst()
        .ifPresent(note -> slips.add(Slips.WRONG_SYMBOL, note, "note-for-rest"));
  }

  /** The notes of a beat must share a beam, which may take in further beats where that is usual. */
  void beams() {
    if (!slips.all().isEmpty()) {
      return;
    }
    List<Written> bar = inBar(written.get(written.size() - 1).barNumber());
    List<Event> events = bar.stream().map(Written::event).toList();
    List<List<Integer>> groups = beamed(bar);
    for (List<Integer> group : groups) {
      Fraction start = lengthOf(events.subList(0, group.get(0)));
      Fraction end = lengthOf(events.subList(0, group.get(group.size() - 1) + 1));
      if (!showsBeats(start, end)) {
        flag(bar, group, "beam-across");
        return;
      }
    }
    for (List<Integer> beat : Beaming.BY_BEAT.groups(events, time, Fraction.ZERO)) {
      if (groups.stream().noneMatch(group -> group.containsAll(beat))) {
        flag(bar, beat, "beam-wanted");
      }
    }
  }

  private List<List<Integer>> beamed(List<Written> bar) {
    List<List<Integer>> groups = new ArrayList<>();
    for (BeamGroup beam : work.reading().staves().get(bar.get(0).stave()).beams()) {
      List<Integer> group = new ArrayList<>();
      for (int i = 0; i < bar.size(); i++) {
        if (bar.get(i).entity() instanceof NoteEntity note && beam.notes().contains(note)) {
          group.add(i);
        }
      }
      if (!group.isEmpty()) {
        groups.add(group);
      }
    }
    return groups;
  }

  private boolean showsBeats(Fraction start, Fraction end) {
    Fraction from = start.dividedBy(time.beatLength());
    Fraction to = end.dividedBy(time.beatLength());
    if (to.toDouble() <= Math.floor(from.toDouble()) + 1
        || (time.beats() == 3 && time.unit() == 8)) {
      return true;
    }
    boolean wholeBeats = from.denominator() == 1 && to.denominator() == 1;
    boolean hidesMiddle = time.beats() == 4 && from.toDouble() < 2 && to.toDouble() > 2;
    return time.unit() == 4 && !time.isCompound() && wholeBeats && !hidesMiddle;
  }

  private void flag(List<Written> bar, List<Integer> group, String key) {
    List<Written> notes = group.stream().map(bar::get).toList();
    slips.add("beam-grouping", notes.get(0).stave(), NoteSlips.inkOf(notes), key, time);
  }

  private List<Written> inBar(int number) {
    return written.stream().filter(event -> event.barNumber() == number).toList();
  }

  private static Fraction lengthOf(List<Event> events) {
    return new Voice(events).length();
  }
}
