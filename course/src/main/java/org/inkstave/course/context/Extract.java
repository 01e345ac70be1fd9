package org.inkstave.course.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Part;
import org.inkstave.music.Score;
import org.inkstave.music.Tonality;
import org.inkstave.music.Voice;
import org.jspecify.annotations.Nullable;

/**
 * A few bars of a piece, in one key signature and time, to ask questions on.
 *
 * @param staves the bars of its one or two staves
 * @param key that of the piece, where its ending leaves no doubt of it
 */
public record Extract(List<List<Bar>> staves, @Nullable Tonality key) {
  private static final int FEWEST_BARS = 2;
  private static final int MOST_BARS = 8;
  private static final int MOST_EVENTS = 44;
  private static final List<Mark> DYNAMICS = List.of(Mark.P, Mark.MP, Mark.MF, Mark.F);

  /**
   * From the first part of a score. Empty if it has no two usable bars in a row.
   *
   * @param doubted the positions of bars that may have been misread, of which none is used
   */
  public static Optional<Extract> of(Score score, Set<Integer> doubted, long seed) {
    List<List<Bar>> staves =
        score.parts().stream().limit(1).flatMap(part -> part.staves().stream().limit(2)).toList();
    int bars = staves.stream().mapToInt(List::size).min().orElse(0);
    List<int[]> windows = new ArrayList<>();
    // From the end, so that the closing bars, which show the key, are a whole window.
    for (int end = bars; end > 0; ) {
      int start = startBefore(end, staves, doubted);
      if (end - start >= FEWEST_BARS) {
        windows.add(new int[] {start, end});
      }
      end = Math.min(start, end - 1);
    }
    int longest = windows.stream().mapToInt(it -> it[1] - it[0]).max().orElse(0);
    windows.removeIf(it -> 2 * (it[1] - it[0]) <= longest);
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    int[] window = windows.get(Math.floorMod(seed, windows.size()));
    List<List<Bar>> cut = staves.stream().map(it -> cut(it, window[0], window[1])).toList();
    Tonality key =
        doubted.contains(bars - 1)
            ? null
            : KeyFinder.of(staves).filter(found -> KeyFinder.fits(found, cut)).orElse(null);
    return Optional.of(new Extract(cut, key));
  }

  private static int startBefore(int end, List<List<Bar>> staves, Set<Integer> doubted) {
    int start = end;
    int events = 0;
    while (start > 0 && end - start < MOST_BARS) {
      int at = start - 1;
      events += staves.stream().mapToInt(stave -> BarContents.events(stave.get(at)).size()).sum();
      if (doubted.contains(at)
          || (events > MOST_EVENTS && end - start >= FEWEST_BARS)
          || !staves.stream().allMatch(stave -> belongsWith(stave, at, end - 1))) {
        break;
      }
      start = at;
    }
    return start;
  }

  private static boolean belongsWith(List<Bar> stave, int at, int last) {
    Bar bar = stave.get(at);
    Bar other = stave.get(last);
    boolean mayBeShort = at == 0 || at == stave.size() - 1;
    return bar.clef() == other.clef()
        && bar.key().equals(other.key())
        && Objects.equals(bar.time(), other.time())
        && bar.flow().endings().isEmpty()
        && bar.repeatOf() == 0
        && (BarContents.isFull(bar) || (mayBeShort && bar.excess().numerator() < 0));
  }

  /** Repeats, jumps and ties that lead outside these bars are left out. */
  private static List<Bar> cut(List<Bar> stave, int start, int end) {
    List<Bar> bars = new ArrayList<>();
    for (int at = start; at < end; at++) {
      Barline line = at == stave.size() - 1 ? Barline.FINAL : Barline.SINGLE;
      bars.add(stave.get(at).withBarlines(false, line).withFlow(Flow.PLAIN));
    }
    change(bars, bars.size() - 1, false, Extract::untied);
    return List.copyOf(bars);
  }

  private static Event untied(Event event) {
    return event.withNotes(
        event.notes().stream().map(it -> new Note(it.pitch(), false, it.finger())).toList());
  }

  /** With a dynamic at its start and a pause at its end, where it has no signs of its own. */
  public Extract edited(long seed) {
    List<Bar> top = new ArrayList<>(staves.get(0));
    if (top.stream().flatMap(bar -> BarContents.events(bar).stream()).allMatch(Extract::isBare)) {
      Mark dynamic = DYNAMICS.get(new Random(seed).nextInt(DYNAMICS.size() * 25) / 25);
      change(top, 0, true, event -> event.isRest() ? event : event.with(dynamic));
      if (top.get(top.size() - 1).barline() == Barline.FINAL) {
        change(top, top.size() - 1, false, it -> it.isRest() ? it : it.with(Mark.PAUSE));
      }
    }
    return new Extract(
        IntStream.range(0, staves.size()).mapToObj(at -> at == 0 ? top : staves.get(at)).toList(),
        key);
  }

  private static boolean isBare(Event event) {
    return event.marks().isEmpty();
  }

  /** Changes the first or the last event of each voice of a bar. */
  private static void change(List<Bar> bars, int at, boolean first, UnaryOperator<Event> change) {
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : bars.get(at).voices()) {
      List<Event> events = new ArrayList<>(voice.events());
      if (!events.isEmpty()) {
        int place = first ? 0 : events.size() - 1;
        events.set(place, change.apply(events.get(place)));
      }
      voices.add(new Voice(events));
    }
    bars.set(at, bars.get(at).withVoices(voices));
  }

  public Score score() {
    return new Score("", Score.USUAL_TEMPO, List.of(new Part("", staves)));
  }

  /**
   * Up to twelve questions within a grade's syllabus, as varied as the music allows, of which none
   * gives another away. Their ids are {@code <name>.<grade>.<seed>.<position>}.
   */
  public List<Exercise> questions(String name, int grade, long seed) {
    return new QuestionSetter(this, grade, seed).exercises(name + "." + grade + "." + seed);
  }
}
