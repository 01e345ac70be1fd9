package org.inkstave.music;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a bar divides into beats. Beats count from 0, and places are lengths from the barline; past
 * the end of the bar the pattern carries on.
 *
 * @param unit the time signature's lower figure
 * @param groups how its units fall into twos and threes: 2+2 in 4/4, 3+3 in 6/8, 2+2+3 in 7/8
 */
public record Metre(int unit, List<Integer> groups) {
  private static final int QUAVER = 8;
  private static final Fraction CROTCHET = Fraction.of(1, 4);

  /** What its beats are. */
  public enum Kind {
    /** Each is one unit. */
    SIMPLE,
    /** Each is three units. */
    COMPOUND,
    /** Twos and threes are mixed. A beat is a group of quavers or shorter units, else one unit. */
    IRREGULAR
  }

  public Metre {
    groups = List.copyOf(groups);
    if (Integer.bitCount(unit) != 1
        || unit < 1
        || groups.isEmpty()
        || groups.stream().anyMatch(size -> size < 1 || size > 3)) {
      throw new IllegalArgumentException("not a metre: " + groups + " over " + unit);
    }
  }

  /** The usual one, which for five is 3+2 and for seven 2+2+3. */
  static Metre of(Time time) {
    int units = time.beats();
    if (units <= 3 || time.isCompound()) {
      int size = Math.min(units, 3);
      return new Metre(time.unit(), Collections.nCopies(units / size, size));
    }
    return units % 2 == 0
        ? new Metre(time.unit(), Collections.nCopies(units / 2, 2))
        : withThreeAt(units == 5 ? 0 : units / 2 - 1, time);
  }

  /** All that a time signature may mean. An irregular one does not say where its three falls. */
  public static List<Metre> allOf(Time time) {
    Metre usual = of(time);
    return usual.kind() == Kind.IRREGULAR
        ? IntStream.range(0, usual.groups.size()).mapToObj(at -> withThreeAt(at, time)).toList()
        : List.of(usual);
  }

  public Kind kind() {
    if (Collections.frequency(groups, groups.get(0)) < groups.size()) {
      return Kind.IRREGULAR;
    }
    return groups.size() > 1 && groups.get(0) == 3 ? Kind.COMPOUND : Kind.SIMPLE;
  }

  /** The value of each beat: two dotted crotchets in 6/8, a dotted and a plain one in 5/8. */
  public List<Value> beats() {
    return unitsInBeats().stream()
        .map(units -> units == 1 ? Value.of(unit) : Value.of(unit / 2, units - 2))
        .toList();
  }

  /** How many beats are felt: 2 in duple time, 3 in triple, 4 in quadruple. */
  public int beatCount() {
    return unitsInBeats().size();
  }

  /** The beat in which a place falls. */
  public int beatAt(Fraction place) {
    return (int) beatsBefore(place).floor();
  }

  /** A place counted in beats: the second quaver of 6/8 is at 1/3. */
  public Fraction beatsBefore(Fraction place) {
    return count(place, unitsInBeats());
  }

  /** Whether a beat is stressed, so that a rest may run on from it through the next. */
  public boolean isStrong(int beat) {
    if (beatsAreGroups()) {
      return beat % groups.size() % 2 == 0;
    }
    return count(Fraction.of(beat, unit), groups).denominator() == 1;
  }

  /** Whether a beat divides into three. */
  public boolean isDotted(int beat) {
    return beatsAreGroups() && groups.get(beat % groups.size()) == 3;
  }

  /**
   * The beams that show each beat, as the positions of two or more neighbouring events. Quaver
   * beats are beamed in their groups, and minim beats by the crotchet if the bar is busy.
   *
   * @param start how far into the bar the first event falls: not zero in an upbeat
   */
  public List<List<Integer>> beams(List<Event> events, Fraction start) {
    Voice voice = new Voice(events);
    if (unit < 4 && events.stream().map(Event::value).anyMatch(Metre::isBusy)) {
      return voice.beams(start, place -> place.dividedBy(CROTCHET).floor());
    }
    List<Integer> stretches = unit >= QUAVER ? groups : unitsInBeats();
    return voice.beams(start, place -> count(place, stretches).floor());
  }

  private static boolean isBusy(Value value) {
    return value.base() > QUAVER || (value.base() == QUAVER && !value.tuplet().equals(Value.PLAIN));
  }

  private static Metre withThreeAt(int position, Time time) {
    List<Integer> groups = new ArrayList<>(Collections.nCopies(time.beats() / 2, 2));
    groups.set(position, 3);
    return new Metre(time.unit(), groups);
  }

  private boolean beatsAreGroups() {
    return kind() == Kind.COMPOUND || (kind() == Kind.IRREGULAR && unit >= QUAVER);
  }

  private List<Integer> unitsInBeats() {
    return beatsAreGroups() ? groups : Collections.nCopies(units(), 1);
  }

  private int units() {
    return groups.stream().mapToInt(Integer::intValue).sum();
  }

  /** A place counted in stretches of so many units each, which fill a bar. */
  private Fraction count(Fraction place, List<Integer> stretches) {
    long bars = place.dividedBy(Fraction.of(units(), unit)).floor();
    Fraction left = place.times(Fraction.of(unit, 1)).minus(Fraction.of(bars * units(), 1));
    int passed = 0;
    while (left.floor() >= stretches.get(passed)) {
      left = left.minus(Fraction.of(stretches.get(passed++), 1));
    }
    return Fraction.of(bars * stretches.size() + passed, 1)
        .plus(left.dividedBy(Fraction.of(stretches.get(passed), 1)));
  }
}
