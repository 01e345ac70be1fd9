package org.inkstave.course.internal.tunes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Metre;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.music.Tonality;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;

/**
 * Makes up tunes of two to four bars that end in a perfect cadence. Four bars are a question, which
 * rests on the dominant, and an answer that starts like it.
 */
public final class TuneMaker {
  private static final int TONIC = 1;
  private static final int SUBDOMINANT = 4;
  private static final int DOMINANT = 5;
  private static final int MOST_IN_BAR = 6;
  private static final Pitch ANY = Pitch.parse("A4");

  private final Improviser improviser;
  private final ScopeCheck taught;

  public TuneMaker(Improviser improviser) {
    this.improviser = improviser;
    taught = new ScopeCheck(improviser.scope());
  }

  /** One try at a tune of at most so many notes and rests, as long as those allow. */
  Optional<Excerpt> attempt(int most) {
    Time time = improviser.time();
    boolean upbeat = taught.allowsUpbeat() && improviser.between(0, 2) == 0;
    return IntStream.of(4, 4, 4, 3, 2)
        .mapToObj(bars -> rhythm(time, bars, upbeat))
        .filter(rhythm -> rhythm.events().size() <= most && taught.allowsRhythm(rhythm))
        .findFirst()
        .flatMap(rhythm -> pitched(rhythm, chordsFor(rhythm), false));
  }

  /** Bars on one note, in phrases that end on a long note and often a rest. */
  public Passage rhythm(Time time, int count, boolean upbeat) {
    List<Event> lead = upbeat ? List.of(Event.of(Value.of(time.unit()), ANY)) : List.of();
    Fraction closing = time.barLength().minus(new Voice(lead).length());
    List<Event> motif = bar(time);
    List<List<Event>> bars = new ArrayList<>(List.of(motif));
    if (count == 4) {
      bars.add(Stream.concat(close(time, closing).stream(), lead.stream()).toList());
    }
    if (count > 2) {
      bars.add(improviser.between(0, 2) > 0 ? motif : bar(time));
    }
    bars.add(close(time, closing));
    if (upbeat) {
      bars.add(0, lead);
    }
    return new Passage(Clef.TREBLE, Key.NONE, time, bars, Barline.SINGLE);
  }

  /**
   * A full bar of several notes, on one pitch. Where it can, it splits no beat into more than four.
   */
  public List<Event> bar(Time time) {
    return improviser.preferably(
        () -> anyBar(time),
        bar -> bar.stream().allMatch(event -> event.value().base() <= 4 * time.unit()));
  }

  private List<Event> anyBar(Time time) {
    return improviser
        .until(
            () -> improviser.patterns(time, false).stream().flatMap(List::stream).toList(),
            bar ->
                bar.size() > 1
                    && bar.size() <= MOST_IN_BAR
                    && bar.stream().allMatch(value -> taught.allows(value, time)))
        .stream()
        .map(value -> Event.of(value, ANY))
        .toList();
  }

  /** A tune with this rhythm. */
  public Excerpt on(Passage rhythm) {
    return improviser
        .until(() -> pitched(rhythm, chordsFor(rhythm), false), Optional::isPresent)
        .orElseThrow();
  }

  /** A tune with a note of its bar's chord on every beat. The last two chords are V and I. */
  public Optional<Excerpt> over(Passage rhythm, List<Integer> chords) {
    return pitched(rhythm, chords, true);
  }

  private List<Event> close(Time time, Fraction room) {
    Metre metre = time.metre();
    List<Value> held =
        Stream.of(Value.BREVE, 1, 2, 4, 8)
            .flatMap(base -> Stream.of(Value.of(base, 1), Value.of(base)))
            .filter(
                value ->
                    taught.allows(value, time)
                        && !room.isLessThan(value.length())
                        && endsWell(value.length(), metre))
            .limit(2)
            .toList();
    Value value = improviser.pick(held);
    return Stream.concat(
            Stream.of(Event.of(value, ANY)), Rests.usual(metre, value.length(), room).stream())
        .toList();
  }

  /** A last note holds whole beats, or the first group of a bar in five or seven. */
  private static boolean endsWell(Fraction length, Metre metre) {
    return metre.kind() == Metre.Kind.IRREGULAR
        ? length.equals(Fraction.of(metre.groups().get(0), metre.unit()))
        : metre.beatsBefore(length).denominator() == 1;
  }

  private List<Integer> chordsFor(Passage rhythm) {
    int count = rhythm.bars().size() - (rhythm.hasUpbeat() ? 1 : 0);
    List<Integer> chords = new ArrayList<>(Collections.nCopies(count, TONIC));
    if (count == 4) {
      chords.set(1, DOMINANT);
    }
    if (count > 2 && improviser.toss()) {
      chords.set(count - 2, SUBDOMINANT);
    }
    if (rhythm.hasUpbeat()) {
      chords.add(0, TONIC);
    }
    return chords;
  }

  private Optional<Excerpt> pitched(Passage rhythm, List<Integer> chords, boolean everyBeat) {
    Tonality key = improviser.tonality();
    Clef clef = improviser.clef();
    return new Contour(improviser, key, clef, slots(rhythm, chords, everyBeat))
        .find()
        .map(List::iterator)
        .map(
            pitches ->
                rhythm
                    .in(clef)
                    .in(key.key())
                    .map(
                        event ->
                            event.isRest()
                                ? event
                                : event.withNotes(List.of(new Note(pitches.next(), false)))))
        .map(music -> new Excerpt(music, key, null));
  }

  private static List<Contour.Slot> slots(Passage rhythm, List<Integer> chords, boolean everyBeat) {
    Metre metre = Objects.requireNonNull(rhythm.time()).metre();
    List<Contour.Slot> slots = new ArrayList<>();
    for (int bar = 0; bar < chords.size(); bar++) {
      Fraction onset = Fraction.ZERO;
      for (Event event : rhythm.bars().get(bar)) {
        Fraction beats = metre.beatsBefore(onset);
        boolean stressed = onset.equals(Fraction.ZERO) || (everyBeat && beats.denominator() == 1);
        if (!event.isRest()) {
          slots.add(
              new Contour.Slot(chords.get(bar), stressed, event.value().tails() > 1, bar, onset));
        }
        onset = onset.plus(event.value().length());
      }
    }
    Contour.Slot leading = slots.get(slots.size() - 2);
    slots.set(
        slots.size() - 2,
        new Contour.Slot(DOMINANT, true, leading.quick(), leading.bar(), leading.onset()));
    return slots;
  }
}
