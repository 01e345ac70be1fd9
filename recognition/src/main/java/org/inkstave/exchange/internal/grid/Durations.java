package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Value;

/** Spells any length as written values, to be tied or to follow each other as rests. */
public final class Durations {
  private static final Fraction SHORTEST = Fraction.of(1, 64);

  /** The marks that say how a note is printed, and so belong to each piece of it. */
  private static final Set<Mark> LASTING =
      Set.of(
          Mark.HIDDEN,
          Mark.SMALL,
          Mark.CUE,
          Mark.LETTERED,
          Mark.ON_STAVE_ABOVE,
          Mark.ON_STAVE_BELOW);

  private Durations() {}

  /** Whether a length needs no tuplet. */
  static boolean isPlain(Fraction length) {
    return Long.bitCount(length.denominator()) == 1;
  }

  /** The least multiple of one over {@code parts} that is no less than the length. */
  static Fraction roundedUp(Fraction length, int parts) {
    return Fraction.of(-Math.floorDiv(-length.numerator() * parts, length.denominator()), parts);
  }

  /** Values for a stretch of a bar. Where one will not do, they break at the crotchet beats. */
  public static List<Value> between(Fraction start, Fraction end) {
    List<Value> whole = of(end.minus(start));
    if (whole.size() == 1 && (isPlain(start) || !isPlain(end.minus(start)))) {
      return whole;
    }
    Fraction cut = roundedUp(start, 4);
    if (cut.equals(start) && !isPlain(end)) {
      cut = roundedUp(end, 4).minus(Fraction.of(1, 4));
    }
    if (!start.isLessThan(cut) || !cut.isLessThan(end)) {
      return whole;
    }
    List<Value> values = new ArrayList<>(between(start, cut));
    values.addAll(between(cut, end));
    return values;
  }

  /** Values that add up to a length, the longest first. */
  public static List<Value> of(Fraction length) {
    long odd = length.denominator() >> Long.numberOfTrailingZeros(length.denominator());
    return inTuplet(length, Fraction.of(Long.highestOneBit(odd), odd));
  }

  /** Values under a tuplet that add up to a length, which must be plain once the tuplet is off. */
  static List<Value> inTuplet(Fraction length, Fraction tuplet) {
    LimitChecks.checkBarLength(length);
    List<Value> values = new ArrayList<>();
    Fraction left = length.dividedBy(tuplet);
    while (!left.isLessThan(SHORTEST)) {
      Value value = longestWithin(left);
      values.add(new Value(value.base(), value.dots(), tuplet));
      left = left.minus(value.length());
    }
    if (left.numerator() > 0) {
      values.add(new Value(64, 0, tuplet.times(left.dividedBy(SHORTEST))));
    }
    return values;
  }

  /** An event's notes over several values: tied together, with its signs on the first. */
  public static List<Event> spread(List<Value> values, List<Note> notes, Set<Mark> marks) {
    Set<Mark> later =
        marks.stream()
            .filter(mark -> LASTING.contains(mark) || mark.octaves() != 0)
            .collect(Collectors.toSet());
    List<Event> events = new ArrayList<>();
    for (Value value : values) {
      boolean first = events.isEmpty();
      boolean last = events.size() == values.size() - 1;
      List<Note> heads =
          notes.stream()
              .map(note -> new Note(note.pitch(), note.tied() || !last, first ? note.finger() : ""))
              .toList();
      events.add(new Event(value, heads, first ? marks : later));
    }
    return events;
  }

  /** Unprinted rests for a stretch of a bar. */
  public static List<Event> gap(Fraction start, Fraction end) {
    return spread(between(start, end), List.of(), Set.of(Mark.HIDDEN));
  }

  private static Value longestWithin(Fraction length) {
    int base = 1;
    while (length.isLessThan(Fraction.of(1, base))) {
      base *= 2;
    }
    for (int dots = 1; dots <= 2; dots++) {
      if (Value.of(base, dots).length().equals(length)) {
        return Value.of(base, dots);
      }
    }
    return Value.of(base);
  }
}
