package org.inkstave.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
import org.inkstave.music.Grace;
import org.inkstave.music.Key;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Part;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Signpost;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;

/** Random piano pieces with the signs that real editions print. */
final class EditionScores {
  private static final int BARS = 6;
  private static final List<Mark> SIGNS =
      List.of(
          Mark.ARPEGGIO,
          Mark.ARPEGGIO_DOWN,
          Mark.INVERTED_TURN,
          Mark.TRILL,
          Mark.STACCATISSIMO,
          Mark.MARCATO,
          Mark.SFORZANDO,
          Mark.SMALL,
          Mark.CUE,
          Mark.LETTERED);
  private static final List<Mark> OCTAVES =
      List.of(
          Mark.OCTAVE_HIGHER, Mark.OCTAVE_LOWER, Mark.TWO_OCTAVES_HIGHER, Mark.TWO_OCTAVES_LOWER);

  private final Random random;

  private EditionScores(long seed) {
    random = new Random(seed);
  }

  static Score of(long seed) {
    EditionScores scores = new EditionScores(seed);
    List<Flow> flows = scores.flows();
    return new Score(
        "",
        60,
        List.of(new Part("Piano", List.of(scores.stave(flows, true), scores.stave(flows, false)))));
  }

  private List<Flow> flows() {
    List<Flow> flows =
        new ArrayList<>(IntStream.range(0, BARS).mapToObj(bar -> Flow.PLAIN).toList());
    if (oneIn(4)) {
      flows.set(3, Scores.signed(Flow.PLAIN, Signpost.NEW_PIECE));
      return flows;
    }
    boolean toCoda = random.nextBoolean();
    boolean toSegno = random.nextBoolean();
    flows.set(1, toSegno ? Scores.signed(Flow.PLAIN, Signpost.SEGNO) : Flow.PLAIN);
    flows.set(2, Scores.signed(Flow.PLAIN, toCoda ? Signpost.TO_CODA : Signpost.FINE));
    flows.set(5, toCoda ? Scores.signed(Flow.PLAIN, Signpost.CODA) : Flow.PLAIN);
    flows.set(
        toCoda ? 4 : 5, Scores.signed(Flow.PLAIN, toSegno ? Signpost.DAL_SEGNO : Signpost.DA_CAPO));
    return flows;
  }

  private List<Bar> stave(List<Flow> flows, boolean upper) {
    List<Bar> bars = new ArrayList<>();
    int clefOctave = random.nextInt(3) - 1;
    for (Flow flow : flows) {
      int back = oneIn(5) ? Math.min(bars.size(), 1 + random.nextInt(2)) : 0;
      List<Voice> voices =
          back > 0
              ? bars.get(bars.size() - back).voices()
              : List.of(upper ? rightHand() : leftHand());
      bars.add(
          new Bar(
              upper ? Clef.TREBLE : Clef.BASS,
              Key.NONE,
              Time.of(3, 4),
              voices,
              false,
              Barline.SINGLE,
              flow,
              clefOctave,
              back));
    }
    return bars;
  }

  /** It may reach down to the left hand's stave, and be under an octave sign. */
  private Voice rightHand() {
    List<Event> events = events(35);
    if (oneIn(3)) {
      events.set(1, events.get(1).with(Mark.ON_STAVE_BELOW));
    } else if (oneIn(2)) {
      Mark sign = pick(OCTAVES);
      events.replaceAll(event -> event.with(sign));
    }
    return new Voice(events);
  }

  private Voice leftHand() {
    List<Event> events = events(16);
    if (oneIn(2)) {
      int lift = random.nextInt(events.size());
      events.set(0, events.get(0).with(Mark.PEDAL_DOWN));
      events.set(lift, events.get(lift).with(Mark.PEDAL_UP));
    }
    return new Voice(events);
  }

  private List<Event> events(int lowest) {
    List<Event> events = new ArrayList<>();
    for (int beat = 0; beat < 3; beat++) {
      int count = pick(List.of(1, 1, 2, 3, 6));
      Value value = count < 3 ? Value.of(4 * count) : Value.of(8 * count / 3).inTriplet();
      for (int i = 0; i < count; i++) {
        Event event = event(value, lowest).withFigure(count == 6 && i == 0 ? 6 : 0);
        events.add(count > 2 && i == 0 && oneIn(3) ? event.with(Mark.UNNUMBERED) : event);
      }
    }
    return events;
  }

  private Event event(Value value, int lowest) {
    int root = lowest + random.nextInt(4);
    List<Note> notes =
        IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(
                i ->
                    new Note(
                        new Pitch(root + 2 * i, random.nextInt(2)),
                        false,
                        pick(List.of("", "", "1", "4-5"))))
            .toList();
    Event event = Event.of(value).withNotes(notes).after(oneIn(6) ? graces(root) : List.of());
    return oneIn(3) ? event.with(pick(SIGNS)) : event;
  }

  private List<Grace> graces(int near) {
    List<Grace.Place> places =
        pick(
            List.of(
                List.of(Grace.Place.BEFORE),
                List.of(Grace.Place.BEFORE, Grace.Place.IN_CHORD),
                List.of(Grace.Place.BEFORE, Grace.Place.AFTER, Grace.Place.AFTER)));
    return IntStream.range(0, places.size())
        .mapToObj(i -> new Grace(new Pitch(near + i + 1, 0), Value.of(16), oneIn(2), places.get(i)))
        .toList();
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T pick(List<T> things) {
    return things.get(random.nextInt(things.size()));
  }
}
