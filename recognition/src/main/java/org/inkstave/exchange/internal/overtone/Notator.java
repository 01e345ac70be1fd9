package org.inkstave.exchange.internal.overtone;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.audio.Metronome;
import org.inkstave.exchange.internal.grid.Durations;
import org.inkstave.exchange.internal.grid.Lanes;
import org.inkstave.exchange.internal.overtone.Progression.Slot;
import org.inkstave.exchange.internal.overtone.Progression.Sounding;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Part;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;

/** Writes timed notes down: it chooses clef, key, chords, voices, values and ties for them. */
final class Notator {
  /**
   * Notes that are fitted to another progression's bars are rounded to this part of a semibreve.
   */
  private static final int FITTED_PARTS = 96;

  private record Chord(Fraction start, Fraction end, List<Pitch> pitches) {}

  private final List<Slot> slots;
  private long written;

  private Notator(List<Slot> slots) {
    this.slots = slots;
  }

  /** The longest progression gives the bars. Two in a row for the piano share one part. */
  static Score scoreOf(String title, List<Progression> progressions, Warnings warnings) {
    Progression leader =
        progressions.stream().max(Comparator.comparingDouble(Progression::seconds)).orElseThrow();
    Notator notator = new Notator(leader.slots());
    Key key = keyOf(progressions.stream().flatMap(each -> each.notes().stream()).toList());
    List<Part> parts = new ArrayList<>();
    for (Progression progression : progressions) {
      List<Bar> bars = notator.barsOf(fitted(progression, leader, warnings), key);
      Part above = parts.isEmpty() ? null : parts.get(parts.size() - 1);
      if (above != null
          && above.staves().size() == 1
          && above.name().equals("Piano")
          && progression.instrument().equals("Piano")) {
        parts.set(parts.size() - 1, new Part(above.name(), List.of(above.staves().get(0), bars)));
      } else {
        parts.add(new Part(progression.instrument(), List.of(bars)));
      }
    }
    return new Score(title, leader.slots().get(0).tempo(), parts);
  }

  private static List<Sounding> fitted(
      Progression progression, Progression leader, Warnings warnings) {
    List<Slot> own = progression.slots();
    if (own.size() <= leader.slots().size() && own.equals(leader.slots().subList(0, own.size()))) {
      return progression.notes();
    }
    warnings.add(Message.of("exchange.progressions-tempo-time-own"));
    Metronome from = progression.metronome();
    Metronome to = leader.metronome();
    List<Sounding> notes = new ArrayList<>();
    for (Sounding note : progression.notes()) {
      long start = Math.round(to.positionAt(from.secondsAt(note.start())) * FITTED_PARTS);
      long end =
          Math.max(start + 1, Math.round(to.positionAt(from.secondsAt(note.end())) * FITTED_PARTS));
      notes.add(
          new Sounding(
              Fraction.of(start, FITTED_PARTS), Fraction.of(end, FITTED_PARTS), note.pitch()));
    }
    return notes;
  }

  private List<Bar> barsOf(List<Sounding> notes, Key key) {
    List<Deque<Chord>> lanes =
        Lanes.of(chordsOf(notes), Chord::start, Chord::end).stream()
            .<Deque<Chord>>map(ArrayDeque::new)
            .toList();
    double middle = notes.stream().mapToInt(note -> note.pitch().midi()).average().orElse(60);
    Clef clef = middle < 59 ? Clef.BASS : Clef.TREBLE;
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Time time = slot.beats() <= 99 ? Time.of(slot.beats(), slot.unit()) : null;
      List<Voice> voices = new ArrayList<>();
      for (Deque<Chord> lane : lanes) {
        if (!lane.isEmpty() && lane.getFirst().start().isLessThan(slot.end())) {
          voices.add(voiceOf(lane, slot, voices.isEmpty() ? Set.of() : Set.of(Mark.HIDDEN)));
        }
      }
      if (voices.isEmpty()) {
        Voice rest = new Voice(List.of(Event.of(Value.of(1))));
        voices.add(
            time != null && rest.isBarRest(time)
                ? rest
                : voiceOf(new ArrayDeque<>(), slot, Set.of()));
      }
      Flow flow =
          Flow.PLAIN.withTempo(
              i > 0 && slot.tempo() != slots.get(i - 1).tempo() ? slot.tempo() : 0);
      bars.add(
          new Bar(
              clef,
              key,
              time,
              voices,
              false,
              i == slots.size() - 1 ? Barline.FINAL : Barline.SINGLE,
              flow));
    }
    return bars;
  }

  /** Takes a bar's chords off a lane. One that sounds on stays there, to be tied over. */
  private Voice voiceOf(Deque<Chord> lane, Slot slot, Set<Mark> restMarks) {
    List<Event> events = new ArrayList<>();
    Fraction position = slot.start();
    while (position.isLessThan(slot.end())) {
      Chord next = lane.peekFirst();
      boolean sounds = next != null && !position.isLessThan(next.start());
      Fraction until = next == null ? slot.end() : sounds ? next.end() : next.start();
      boolean tied = slot.end().isLessThan(until);
      Fraction end = tied ? slot.end() : until;
      List<Note> notes =
          next != null && sounds
              ? next.pitches().stream().map(pitch -> new Note(pitch, tied)).toList()
              : List.of();
      List<Value> values = Durations.between(position.minus(slot.start()), end.minus(slot.start()));
      written += (long) values.size() * Math.max(1, notes.size());
      LimitChecks.require(written, LimitChecks.NOTES, "exchange.limit.notes-rests");
      events.addAll(Durations.spread(values, notes, sounds ? Set.of() : restMarks));
      if (sounds && !tied) {
        lane.removeFirst();
      }
      position = end;
    }
    return new Voice(events);
  }

  /** Notes that start and end together are a chord. The highest chords come first. */
  private static List<Chord> chordsOf(List<Sounding> notes) {
    Map<List<Fraction>, Set<Pitch>> together = new LinkedHashMap<>();
    for (Sounding note :
        notes.stream().sorted(Comparator.comparingInt(each -> -each.pitch().midi())).toList()) {
      together
          .computeIfAbsent(List.of(note.start(), note.end()), span -> new LinkedHashSet<>())
          .add(note.pitch());
    }
    return together.entrySet().stream()
        .map(
            chord ->
                new Chord(
                    chord.getKey().get(0), chord.getKey().get(1), List.copyOf(chord.getValue())))
        .toList();
  }

  /** The key that needs the fewest signs, counting its own. */
  private static Key keyOf(List<Sounding> notes) {
    Map<Key, Long> signs = new LinkedHashMap<>();
    for (int fifths : new int[] {0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7}) {
      Key key = new Key(fifths);
      long accidentals =
          notes.stream()
              .filter(note -> note.pitch().alter() != key.alterOf(note.pitch().letter()))
              .count();
      signs.put(key, 2 * accidentals + Math.abs(fifths));
    }
    return Collections.min(signs.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
