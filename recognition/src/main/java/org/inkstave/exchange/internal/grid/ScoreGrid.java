package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Note;
import org.inkstave.music.Part;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Signpost;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;

/**
 * A score made regular, which every export starts from. All staves have the same bars, every voice
 * of a bar has the same length, tuplets are whole and spans are closed. No note is dropped: a bar
 * that does not add up keeps its own length.
 */
public final class ScoreGrid {
  private static final int LOWEST_KEY = 12;
  private static final int HIGHEST_KEY = 127;
  private static final Voice BAR_REST = new Voice(List.of(Event.of(Value.of(1))));

  private final Score score;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Bar>> staves = new ArrayList<>();
  private final List<Integer> partOfStave = new ArrayList<>();
  private final List<List<List<GridEvent>>> placed = new ArrayList<>();
  private final Warnings warnings;

  private ScoreGrid(Score score, Warnings warnings) {
    this.score = score;
    this.warnings = warnings;
  }

  public static ScoreGrid of(Score score, Warnings warnings) {
    List<Part> parts =
        LimitChecks.check(score).parts().stream().filter(part -> !part.staves().isEmpty()).toList();
    if (parts.isEmpty()) {
      parts = Score.of(List.of()).parts();
    }
    ScoreGrid grid = new ScoreGrid(new Score(score.title(), score.tempo(), parts), warnings);
    warnings.numberAs(score);
    grid.align();
    return grid;
  }

  /** The title, tempo and parts as they were given. */
  public Score score() {
    return score;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The staves of all parts, from the top. */
  public List<List<Bar>> staves() {
    return staves;
  }

  public int partOf(int stave) {
    return partOfStave.get(stave);
  }

  /** The events of one bar of one stave, voice after voice. */
  public List<GridEvent> events(int stave, int bar) {
    return placed.get(stave).get(bar);
  }

  /** The events of one bar on all the staves of a part. */
  public Stream<GridEvent> eventsOfPart(int part, int bar) {
    return IntStream.range(0, staves.size())
        .filter(stave -> partOf(stave) == part)
        .mapToObj(stave -> events(stave, bar))
        .flatMap(List::stream);
  }

  /** Whether the voice is one rest that stands for the whole bar. */
  public static boolean isBarRest(Voice voice) {
    return voice.events().size() == 1
        && voice.events().get(0).isRest()
        && voice.events().get(0).value().equals(Value.of(1));
  }

  private void align() {
    List<List<Bar>> given = new ArrayList<>();
    for (int part = 0; part < score.parts().size(); part++) {
      for (List<Bar> bars : score.parts().get(part).staves()) {
        given.add(IntStream.range(0, bars.size()).mapToObj(i -> mended(bars.get(i), i)).toList());
        partOfStave.add(part);
      }
    }
    int count = Math.max(1, given.stream().mapToInt(List::size).max().orElse(0));
    for (int i = 0; i < count; i++) {
      addColumn(given, i, count);
    }
    for (List<Bar> bars : given) {
      List<Bar> filled =
          IntStream.range(0, count).mapToObj(i -> filled(barOf(bars, i), columns.get(i))).toList();
      List<Bar> paired = SpanPairing.paired(filled, warnings);
      placed.add(
          IntStream.range(0, count).mapToObj(i -> place(paired.get(i), staves.size(), i)).toList());
      staves.add(paired);
    }
  }

  private void addColumn(List<List<Bar>> given, int index, int count) {
    List<Bar> bars =
        given.stream()
            .filter(stave -> index < stave.size())
            .map(stave -> stave.get(index))
            .toList();
    Column column = Column.across(bars);
    columns.add(column);
    if (bars.stream().map(Bar::time).filter(Objects::nonNull).distinct().count() > 1) {
      warnings.add(Message.of("exchange.staves-different-time-signatures"), index);
    }
    Time time = column.time();
    boolean mayBeShort =
        index == 0
            || index == count - 1
            || column.barline() != Barline.SINGLE
            || column.flow().has(Signpost.NEW_PIECE)
            || columns.get(index - 1).barline() != Barline.SINGLE;
    if (time != null
        && !column.addsUp()
        && !(mayBeShort && column.length().isLessThan(time.barLength()))) {
      warnings.add(Message.of("exchange.bars-do-not-add"), index);
    }
  }

  private Bar mended(Bar bar, int index) {
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : bar.voices()) {
      Voice whole =
          new Voice(
              TupletMending.mended(
                  voice.events().stream().map(event -> playable(event, index)).toList()));
      if (!whole.length().equals(voice.length())) {
        warnings.add(Message.of("exchange.unfinished-tuplets-filled-up"), index);
      }
      if (!whole.events().isEmpty()) {
        voices.add(whole);
      }
    }
    return bar.withVoices(voices);
  }

  private Event playable(Event event, int bar) {
    Map<Pitch, Note> notes = new LinkedHashMap<>();
    for (Note note : event.notes()) {
      Pitch pitch = note.pitch();
      while (!isPlayable(pitch)) {
        pitch = new Pitch(pitch.diatonic() + (pitch.octave() < 4 ? 7 : -7), pitch.alter());
        warnings.add(Message.of("exchange.notes-below-c-above"), bar);
      }
      notes.putIfAbsent(pitch, new Note(pitch, note.tied(), note.finger()));
    }
    return event
        .withNotes(List.copyOf(notes.values()))
        .after(
            event.graces().stream()
                .filter(grace -> isPlayable(grace.pitch()))
                .limit(LimitChecks.GRACES)
                .toList());
  }

  private static boolean isPlayable(Pitch pitch) {
    return pitch.octave() >= 0 && pitch.midi() >= LOWEST_KEY && pitch.midi() <= HIGHEST_KEY;
  }

  private static Bar barOf(List<Bar> bars, int index) {
    if (bars.isEmpty()) {
      return Bar.of(Clef.TREBLE, Key.NONE, null, List.of());
    }
    return index < bars.size()
        ? bars.get(index)
        : bars.get(bars.size() - 1).withVoices(List.of()).withRepeatOf(0);
  }

  private static Bar filled(Bar bar, Column column) {
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : bar.voices()) {
      List<Event> events = new ArrayList<>(voice.events());
      if (!isBarRest(voice)) {
        events.addAll(Durations.gap(voice.length(), column.length()));
      }
      voices.add(new Voice(events));
    }
    return bar.withVoices(voices.isEmpty() ? List.of(BAR_REST) : voices);
  }

  private List<GridEvent> place(Bar bar, int stave, int index) {
    List<GridEvent> events = new ArrayList<>();
    for (int v = 0; v < bar.voices().size(); v++) {
      Voice voice = bar.voices().get(v);
      Fraction onset = Fraction.ZERO;
      for (Event event : voice.events()) {
        Fraction length = isBarRest(voice) ? columns.get(index).length() : event.value().length();
        events.add(new GridEvent(stave, index, v, onset, length, event));
        onset = onset.plus(length);
      }
    }
    return events;
  }
}
