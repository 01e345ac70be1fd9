package org.inkstave.exchange.internal.musicxml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.grid.Durations;
import org.inkstave.exchange.internal.grid.Lanes;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Grace;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** The notes of one MusicXML measure as its cursor lays them down, before they become voices. */
final class MeasureDraft {
  private static final int MOST_DIRECTIONS = 1000;

  /** A note, chord or rest. It has no value where its length has to be spelled anew. */
  record Entry(
      int stave,
      String voice,
      Fraction length,
      @Nullable Value value,
      List<Note> notes,
      Set<Mark> marks,
      List<Grace> graces,
      int figure) {
    Entry {
      notes = new ArrayList<>(notes);
      marks = new HashSet<>(marks);
      graces = new ArrayList<>(graces);
    }
  }

  record Timed(Fraction onset, Entry entry) {
    Fraction end() {
      return onset.plus(entry.length());
    }
  }

  private record Direction(Mark mark, int stave, String voice, Fraction position) {
    boolean ends() {
      return mark == Mark.HAIRPIN_END || mark == Mark.PEDAL_UP;
    }
  }

  /** From here on a stave is under this octave sign, or under none. */
  record Shift(int stave, Fraction position, @Nullable Mark sign) {}

  private final List<Shift> shifts = new ArrayList<>();
  private final List<Timed> entries = new ArrayList<>();
  private final List<Direction> directions = new ArrayList<>();
  private final Set<Integer> stavesInUse = new HashSet<>();

  /** The exact position that each of the file's own, perhaps rounded, positions stands for. */
  private final Map<Fraction, Fraction> exact = new HashMap<>();

  private Fraction cursor = Fraction.ZERO;
  private Fraction furthest = Fraction.ZERO;

  boolean isAtStart() {
    return cursor.equals(Fraction.ZERO);
  }

  boolean isEmpty(int stave) {
    return !stavesInUse.contains(stave);
  }

  void move(Fraction by) {
    cursor = cursor.plus(by).isLessThan(Fraction.ZERO) ? Fraction.ZERO : cursor.plus(by);
    furthest = furthest.isLessThan(position()) ? position() : furthest;
    LimitChecks.checkBarLength(furthest);
  }

  void add(Entry entry, Fraction duration) {
    Timed timed = new Timed(position(), entry);
    entries.add(timed);
    stavesInUse.add(entry.stave());
    exact.put(cursor.plus(duration), timed.end());
    move(duration);
  }

  /** A note of another length than its chord goes into a voice of its own. */
  void addToChord(Entry entry, Fraction duration) {
    if (entries.isEmpty()) {
      add(entry, duration);
      return;
    }
    Timed chord = entries.get(entries.size() - 1);
    if (chord.entry().length().equals(entry.length())) {
      chord.entry().notes().addAll(entry.notes());
      chord.entry().marks().addAll(entry.marks());
    } else {
      entries.add(new Timed(chord.onset(), entry));
    }
  }

  /** Adds grace notes after the note that was laid down last, if that is one of this voice. */
  boolean addGraces(List<Grace> graces, String voice) {
    Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1).entry();
    return last != null
        && !last.notes().isEmpty()
        && last.voice().equals(voice)
        && last.graces().size() + graces.size() <= LimitChecks.GRACES
        && last.graces().addAll(graces);
  }

  void addShift(int stave, @Nullable Mark sign) {
    shifts.add(new Shift(stave, position(), sign));
    LimitChecks.require(shifts.size(), MOST_DIRECTIONS, "exchange.limit.dynamics-one-bar");
  }

  List<Shift> shifts() {
    return shifts;
  }

  List<Timed> entries() {
    return entries;
  }

  void addMark(Mark mark, int stave, String voice) {
    directions.add(new Direction(mark, stave, voice, position()));
    LimitChecks.require(directions.size(), MOST_DIRECTIONS, "exchange.limit.dynamics-one-bar");
  }

  /**
   * Gives each direction to the next event on its stave, or where it ends something, to the one
   * before.
   */
  static void attachMarks(List<MeasureDraft> drafts, Warnings warnings) {
    for (int bar = 0; bar < drafts.size(); bar++) {
      for (Direction direction : drafts.get(bar).directions) {
        boolean ends = direction.ends();
        Predicate<Timed> isEarlier = timed -> timed.onset().isLessThan(direction.position());
        Optional<Timed> target =
            drafts.get(bar).nearest(direction, ends ? isEarlier : isEarlier.negate());
        int neighbour = ends ? bar - 1 : bar + 1;
        if (target.isEmpty() && neighbour >= 0 && neighbour < drafts.size()) {
          target = drafts.get(neighbour).nearest(direction, timed -> true);
        }
        if (target.isPresent()) {
          target.get().entry().marks().add(direction.mark());
        } else {
          warnings.add(Warnings.leftOut(Message.of("exchange.omitted.signs-no-note")), bar);
        }
      }
    }
  }

  List<Voice> voices(int stave, @Nullable Time time, IntConsumer countNotes) {
    Map<String, List<Timed>> named =
        new TreeMap<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    for (Timed timed : entries) {
      if (homeOf(timed.entry()) == stave) {
        named.computeIfAbsent(timed.entry().voice(), voice -> new ArrayList<>()).add(timed);
      }
    }
    List<List<Timed>> lanes = new ArrayList<>();
    for (List<Timed> voice : named.values()) {
      lanes.addAll(Lanes.of(voice, Timed::onset, Timed::end));
    }
    List<Voice> voices = new ArrayList<>();
    // A measure may end in a gap, which some voice has to hold. So must a stave with only visitors.
    boolean endsInGap =
        (stave == 0 && entries.stream().allMatch(timed -> timed.end().isLessThan(furthest)))
            || (lanes.isEmpty() && !isEmpty(stave));
    for (List<Timed> lane : lanes.isEmpty() ? List.of(List.<Timed>of()) : lanes) {
      Voice voice = voiceOf(lane, time, endsInGap && voices.isEmpty() ? furthest : Fraction.ZERO);
      countNotes.accept(Math.max(0, voice.events().size() - (voices.isEmpty() ? 1 : 0)));
      voices.add(voice);
    }
    return voices;
  }

  private static int homeOf(Entry entry) {
    boolean above = entry.marks().contains(Mark.ON_STAVE_ABOVE);
    return entry.stave() + (above ? 1 : entry.marks().contains(Mark.ON_STAVE_BELOW) ? -1 : 0);
  }

  private static Voice voiceOf(List<Timed> lane, @Nullable Time time, Fraction leastLength) {
    if (time != null
        && lane.size() == 1
        && lane.get(0).entry().notes().isEmpty()
        && lane.get(0).entry().length().equals(time.barLength())) {
      Entry rest = lane.get(0).entry();
      Voice barRest = new Voice(List.of(new Event(Value.of(1), List.of(), rest.marks())));
      if (rest.value() == null && barRest.isBarRest(time)) {
        return barRest;
      }
    }
    List<Event> events = new ArrayList<>();
    Fraction end = Fraction.ZERO;
    for (Timed timed : lane) {
      Entry entry = timed.entry();
      events.addAll(Durations.gap(end, timed.onset()));
      end = timed.end();
      List<Value> values =
          entry.value() == null ? Durations.between(timed.onset(), end) : List.of(entry.value());
      int first = events.size();
      events.addAll(Durations.spread(values, entry.notes(), entry.marks()));
      if (events.size() > first) {
        events.set(first, events.get(first).after(entry.graces()).withFigure(entry.figure()));
      }
    }
    if (end.isLessThan(leastLength)) {
      events.addAll(Durations.gap(end, leastLength));
    }
    return new Voice(events);
  }

  /** The first event that fits, or for an end the last; in the direction's voice if any. */
  private Optional<Timed> nearest(Direction direction, Predicate<Timed> fits) {
    Comparator<Timed> byTime = Comparator.comparing(Timed::onset);
    Comparator<Timed> byVoice =
        Comparator.comparing(timed -> !timed.entry().voice().equals(direction.voice()));
    return entries.stream()
        .filter(
            timed ->
                timed.entry().stave() == direction.stave()
                    || homeOf(timed.entry()) == direction.stave())
        .filter(fits)
        .min(byVoice.thenComparing(direction.ends() ? byTime.reversed() : byTime));
  }

  private Fraction position() {
    return exact.getOrDefault(cursor, cursor);
  }
}
