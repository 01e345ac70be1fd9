package org.inkstave.music;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** So many notes in the time of so many others: a triplet is 3 in the time of 2. */
public record Tuplet(int notes, int inTimeOf) {
  public static final Tuplet DUPLET = new Tuplet(2, 3);
  static final Tuplet TRIPLET = new Tuplet(3, 2);

  /** The events from {@code first} to {@code last} stand under one bracket. */
  public record Group(int first, int last) {}

  public Tuplet {
    if (notes < 1 || inTimeOf < 1) {
      throw new IllegalArgumentException("not a tuplet: " + notes + " in the time of " + inTimeOf);
    }
  }

  /**
   * What a bare figure means where it divides this value: 5 in the time of 4 in a plain one, and 5
   * in the time of 3 in a dotted one.
   */
  public static Tuplet dividing(Value whole, int notes) {
    boolean inThrees = whole.dots() > 0;
    int inTimeOf = inThrees ? 3 : 2;
    while (2 * inTimeOf <= notes) {
      inTimeOf *= 2;
    }
    return new Tuplet(notes, inTimeOf);
  }

  /** What a bare figure means in this time. Two and four divide a dotted value in any. */
  public static Tuplet ofFigure(int figure, @Nullable Time time) {
    boolean dotted =
        Integer.bitCount(figure) == 1
            || (figure != 3 && figure != 6 && time != null && time.isCompound());
    return dividing(Value.of(4, dotted ? 1 : 0), figure);
  }

  /**
   * The brackets of a voice. Each closes as soon as its notes fill a plain length, unless its
   * {@link Event#figure} asks for more.
   */
  public static List<Group> groupsIn(List<Event> events) {
    List<Group> least = leastGroupsIn(events);
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < least.size(); ) {
      int joined = joinedFrom(i, least, events);
      groups.add(new Group(least.get(i).first(), least.get(i + joined - 1).last()));
      i += joined;
    }
    return groups;
  }

  /** What the bracket over these events says: 6 in the time of 4 for a sextuplet. */
  public static Tuplet over(List<Event> group) {
    Fraction ratio = group.get(0).value().tuplet();
    int times = timesOver(group.get(0));
    return new Tuplet((int) ratio.denominator() * times, (int) ratio.numerator() * times);
  }

  /**
   * How many times its figure holds the least one. A figure that does not fit counts for nothing.
   */
  private static int timesOver(Event first) {
    long least = first.value().tuplet().denominator();
    long times = first.figure() / least;
    return times > 0 && times * least == first.figure() && Long.bitCount(times) == 1
        ? (int) times
        : 1;
  }

  /** A sextuplet joins two triplets of one length. */
  private static int joinedFrom(int index, List<Group> least, List<Event> events) {
    Group first = least.get(index);
    int wanted = timesOver(events.get(first.first()));
    int joined = 1;
    while (joined < wanted
        && index + joined < least.size()
        && goesOn(least.get(index + joined - 1), least.get(index + joined), events)) {
      joined++;
    }
    return Integer.highestOneBit(joined);
  }

  private static boolean goesOn(Group before, Group next, List<Event> events) {
    Event first = events.get(next.first());
    return next.first() == before.last() + 1
        && first.figure() == 0
        && first.value().tuplet().equals(events.get(before.first()).value().tuplet())
        && lengthOf(before, events).equals(lengthOf(next, events));
  }

  private static Fraction lengthOf(Group group, List<Event> events) {
    return new Voice(events.subList(group.first(), group.last() + 1)).length();
  }

  private static List<Group> leastGroupsIn(List<Event> events) {
    List<Group> groups = new ArrayList<>();
    int first = 0;
    while (first < events.size()) {
      Fraction ratio = events.get(first).value().tuplet();
      int last = first;
      if (!ratio.equals(Value.PLAIN)) {
        while (last + 1 < events.size()
            && events.get(last + 1).value().tuplet().equals(ratio)
            && !isWhole(events.subList(first, last + 1))) {
          last++;
        }
        groups.add(new Group(first, last));
      }
      first = last + 1;
    }
    return groups;
  }

  /** What it multiplies a length by, as in {@link Value#tuplet}. */
  public Fraction ratio() {
    return Fraction.of(inTimeOf, notes);
  }

  /** Whether these events of one tuplet fill its bracket. */
  public static boolean isWhole(List<Event> events) {
    Fraction ratio = events.get(0).value().tuplet();
    return events.size() >= (ratio.denominator() == 4 ? 4 : 2)
        && isWhole(new Voice(events).length(), ratio);
  }

  private static boolean isWhole(Fraction sum, Fraction ratio) {
    return isPlain(ratio)
        ? Long.bitCount(sum.dividedBy(Fraction.of(ratio.numerator(), 1)).numerator()) == 1
        : isPlain(sum);
  }

  private static boolean isPlain(Fraction length) {
    return Long.bitCount(length.denominator()) == 1;
  }
}
