package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Key;
import org.inkstave.music.Part;
import org.inkstave.music.Score;
import org.inkstave.music.Voice;

/**
 * A reading as a score, with the way back from each event to its ink.
 *
 * <p>The score has one part, with as many staves as the largest system. They all have the same
 * number of bars: one that a system lacks, or that was read short, is filled with empty bars.
 */
public record Transcription(Score score, List<Link> links) {
  /**
   * Where one event of the score was written.
   *
   * @param stave the position of its stave in the part; {@code bar}, {@code voice} and {@code
   *     event} lead on from there
   */
  public record Link(int stave, int bar, int voice, int event, StaveReading on, Timed entity) {}

  public Transcription {
    links = List.copyOf(links);
  }

  public static Transcription of(Reading reading) {
    List<List<Bar>> staves = new ArrayList<>();
    staves.add(new ArrayList<>());
    List<Link> links = new ArrayList<>();
    int system = -1;
    int place = 0;
    int barsBefore = 0;
    for (StaveReading stave : reading.staves()) {
      place = stave.system() == system ? place + 1 : 0;
      system = stave.system();
      if (place == 0) {
        barsBefore = longest(staves);
      }
      if (place == staves.size()) {
        staves.add(new ArrayList<>());
      }
      List<Bar> bars = staves.get(place);
      pad(bars, barsBefore, staves);
      for (WrittenBar bar : stave.bars()) {
        for (int voice = 0; voice < bar.voices().size(); voice++) {
          List<Timed> events = bar.voices().get(voice);
          for (int event = 0; event < events.size(); event++) {
            links.add(new Link(place, bars.size(), voice, event, stave, events.get(event)));
          }
        }
        bars.add(toBar(bar));
      }
    }
    int length = longest(staves);
    staves.forEach(bars -> pad(bars, length, staves));
    return new Transcription(
        new Score("", Score.USUAL_TEMPO, List.of(new Part("", staves))), links);
  }

  private static int longest(List<List<Bar>> staves) {
    return staves.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Adds empty bars that take their time and barline from a stave that has them. */
  private static void pad(List<Bar> bars, int length, List<List<Bar>> staves) {
    while (bars.size() < length) {
      int index = bars.size();
      Bar model =
          staves.stream()
              .filter(other -> other.size() > index)
              .findFirst()
              .orElseThrow()
              .get(index);
      Clef clef = index == 0 ? model.clef() : bars.get(index - 1).clef();
      Key key = index == 0 ? model.key() : bars.get(index - 1).key();
      List<Voice> silence = List.of(new Voice(List.of()));
      bars.add(new Bar(clef, key, model.time(), silence, model.startsRepeat(), model.barline()));
    }
  }

  private static Bar toBar(WrittenBar bar) {
    List<Voice> voices = new ArrayList<>();
    for (List<Timed> voice : bar.voices()) {
      List<Event> events = voice.stream().map(Timed::event).toList();
      voices.add(new Voice(events));
    }
    if (voices.isEmpty()) {
      voices.add(new Voice(List.of()));
    }
    Barline barline = bar.barline() == null ? Barline.NONE : bar.barline().style();
    return new Bar(bar.clef(), bar.key(), bar.time(), voices, bar.startsRepeat(), barline);
  }
}
