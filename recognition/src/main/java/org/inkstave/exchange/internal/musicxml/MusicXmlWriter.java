package org.inkstave.exchange.internal.musicxml;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.audio.Instruments;
import org.inkstave.exchange.internal.grid.Column;
import org.inkstave.exchange.internal.grid.ScoreGrid;
import org.inkstave.exchange.internal.grid.Ties;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Note;
import org.inkstave.music.Time;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** Writes a grid as partwise MusicXML 4.0. */
public final class MusicXmlWriter {
  private static final String DOCTYPE =
      "<!DOCTYPE score-partwise PUBLIC \"-//Recordare//DTD MusicXML 4.0 Partwise//EN\""
          + " \"http://www.musicxml.org/dtds/partwise.dtd\">\n";

  private static final int USUAL_VOICES = 4;

  private final ScoreGrid grid;
  private final XmlWriter xml = new XmlWriter(DOCTYPE);
  private final long ticks;
  private final SignpostElements signposts;

  private MusicXmlWriter(ScoreGrid grid) {
    this.grid = grid;
    this.ticks = LimitChecks.ticksPerSemibreve(grid.staves());
    this.signposts = new SignpostElements(xml, grid.columns());
  }

  /** The file holds every voice, but its reader should know of those that would not open. */
  public static void check(ScoreGrid grid, Warnings warnings) {
    for (List<Bar> bars : grid.staves()) {
      for (int bar = 0; bar < bars.size(); bar++) {
        if (bars.get(bar).voices().size() > USUAL_VOICES) {
          warnings.add(Message.of("exchange.many-voices"), bar);
        }
      }
    }
  }

  public static byte[] write(ScoreGrid grid, Warnings warnings) {
    check(grid, warnings);
    return new MusicXmlWriter(grid).document();
  }

  private byte[] document() {
    xml.open("score-partwise", "version", "4.0");
    if (!grid.score().title().isBlank()) {
      xml.open("work").text("work-title", grid.score().title()).close();
    }
    xml.open("identification").open("encoding").text("software", "Inkstave").close().close();
    List<List<Integer>> parts = PartDivision.of(grid);
    partList(parts);
    Ties ties = new Ties(grid);
    for (int part = 0; part < parts.size(); part++) {
      xml.open("part", "id", idOf(part));
      MusicXmlNoteWriter notes = new MusicXmlNoteWriter(grid, ties, parts.get(part), xml, ticks);
      for (int bar = 0; bar < grid.columns().size(); bar++) {
        measure(parts.get(part), bar, notes);
      }
      xml.close();
    }
    return xml.close().bytes();
  }

  /** The pieces of a part that had to be divided stay together under a brace. */
  private void partList(List<List<Integer>> parts) {
    List<Integer> whole = parts.stream().map(staves -> grid.partOf(staves.get(0))).toList();
    xml.open("part-list");
    for (int part = 0; part < parts.size(); part++) {
      int first = whole.indexOf(whole.get(part));
      int last = whole.lastIndexOf(whole.get(part));
      if (part == first && first < last) {
        xml.open("part-group", "type", "start")
            .text("group-symbol", "brace")
            .text("group-barline", "yes")
            .close();
      }
      String name = grid.score().parts().get(whole.get(part)).name();
      String instrument = idOf(part) + "-I1";
      xml.open("score-part", "id", idOf(part)).text("part-name", name);
      xml.open("score-instrument", "id", instrument).text("instrument-name", name).close();
      xml.open("midi-instrument", "id", instrument)
          .number("midi-program", Instruments.programOf(name) + 1L)
          .close()
          .close();
      if (part == last && first < last) {
        xml.empty("part-group", "type", "stop");
      }
    }
    xml.close();
  }

  private void measure(List<Integer> staves, int bar, MusicXmlNoteWriter notes) {
    Column first = grid.columns().get(0);
    Time time = first.time();
    boolean upbeat = time != null && first.length().isLessThan(time.barLength());
    xml.open(
        "measure",
        "number",
        String.valueOf(upbeat ? bar : bar + 1),
        "implicit",
        upbeat && bar == 0 ? "yes" : "");
    leftBarline(bar);
    attributes(staves, bar);
    double tempo = grid.columns().get(bar).flow().tempo();
    boolean top = staves.get(0) == 0;
    if (top) {
      signposts.write(bar, false);
    }
    if (top && (bar == 0 || tempo > 0)) {
      tempo(tempo > 0 ? tempo : grid.score().tempo());
    }
    notes.write(bar);
    if (top) {
      signposts.write(bar, true);
    }
    rightBarline(bar);
    xml.close();
  }

  private void attributes(List<Integer> staves, int bar) {
    Time time = grid.columns().get(bar).time();
    boolean newTime =
        bar == 0 ? time != null : !Objects.equals(time, grid.columns().get(bar - 1).time());
    List<Integer> newKeys = changed(staves, bar, Bar::key);
    List<Integer> newClefs = changed(staves, bar, each -> List.of(each.clef(), each.clefOctave()));
    List<Integer> newRepeats =
        staves.stream().filter(stave -> repeatOf(stave, bar) != repeatOf(stave, bar - 1)).toList();
    if (!newTime && newKeys.isEmpty() && newClefs.isEmpty() && newRepeats.isEmpty()) {
      return;
    }
    xml.open("attributes");
    if (bar == 0) {
      xml.number("divisions", ticks / 4);
    }
    boolean oneKey = staves.stream().map(stave -> barOf(stave, bar).key()).distinct().count() == 1;
    for (int stave : oneKey ? newKeys.stream().limit(1).toList() : newKeys) {
      xml.open("key", "number", oneKey ? "" : numberOf(staves, stave))
          .number("fifths", barOf(stave, bar).key().fifths())
          .close();
    }
    if (newTime) {
      time(time);
    }
    if (bar == 0 && staves.size() > 1) {
      xml.number("staves", staves.size());
    }
    newClefs.forEach(stave -> clef(barOf(stave, bar), numberOf(staves, stave)));
    for (int stave : newRepeats) {
      int bars = repeatOf(stave, bar);
      xml.open("measure-style", "number", numberOf(staves, stave));
      xml.text(
              "measure-repeat",
              bars == 0 ? "" : String.valueOf(bars),
              "type",
              bars == 0 ? "stop" : "start")
          .close();
    }
    xml.close();
  }

  private void clef(Bar bar, String number) {
    String sign = MusicXmlNames.signOf(bar.clef());
    xml.open("clef", "number", number)
        .text("sign", sign.substring(0, 1))
        .text("line", sign.substring(1));
    if (bar.clefOctave() != 0) {
      xml.number("clef-octave-change", bar.clefOctave());
    }
    xml.close();
  }

  /** A bar is written out once it, or the bar that it repeats, has been given other notes. */
  private int repeatOf(int stave, int bar) {
    int back = bar < 0 ? 0 : barOf(stave, bar).repeatOf();
    return back > 0 && back <= bar && notesOf(stave, bar).equals(notesOf(stave, bar - back))
        ? back
        : 0;
  }

  private List<List<Object>> notesOf(int stave, int bar) {
    return grid.events(stave, bar).stream()
        .map(
            placed ->
                List.<Object>of(
                    placed.length(), placed.event().notes().stream().map(Note::pitch).toList()))
        .toList();
  }

  private void time(@Nullable Time time) {
    if (time == null) {
      xml.open("time", "print-object", "no").empty("senza-misura").close();
      return;
    }
    xml.open("time", "symbol", Objects.requireNonNullElse(ScoreJson.TimeJson.of(time).sign(), ""));
    xml.number("beats", time.beats()).number("beat-type", time.unit()).close();
  }

  private void tempo(double tempo) {
    xml.open("direction", "placement", "above").open("direction-type").open("metronome");
    xml.text("beat-unit", "quarter").text("per-minute", Texts.plain(tempo)).close().close();
    xml.empty("sound", "tempo", Texts.plain(tempo)).close();
  }

  private void leftBarline(int bar) {
    boolean repeat = grid.columns().get(bar).startsRepeat();
    boolean ending = !endingOf(bar).isEmpty() && !endingOf(bar).equals(endingOf(bar - 1));
    if (!repeat && !ending) {
      return;
    }
    xml.open("barline", "location", "left");
    xml.text("bar-style", repeat ? "heavy-light" : "regular");
    if (ending) {
      xml.empty("ending", "number", endingOf(bar), "type", "start");
    }
    if (repeat) {
      xml.empty("repeat", "direction", "forward");
    }
    xml.close();
  }

  private void rightBarline(int bar) {
    Column column = grid.columns().get(bar);
    boolean repeat = column.barline() == Barline.REPEAT;
    boolean ending = !endingOf(bar).isEmpty() && !endingOf(bar).equals(endingOf(bar + 1));
    if (column.barline() == Barline.SINGLE && !ending) {
      return;
    }
    xml.open("barline", "location", "right");
    switch (column.barline()) {
      case NONE -> xml.text("bar-style", "none");
      case DOUBLE -> xml.text("bar-style", "light-light");
      case FINAL, REPEAT -> xml.text("bar-style", "light-heavy");
      case SINGLE -> xml.text("bar-style", "regular");
    }
    if (ending) {
      xml.empty("ending", "number", endingOf(bar), "type", repeat ? "stop" : "discontinue");
    }
    if (repeat) {
      int plays = column.flow().plays();
      xml.empty(
          "repeat", "direction", "backward", "times", plays == 2 ? "" : String.valueOf(plays));
    }
    xml.close();
  }

  private String endingOf(int bar) {
    return bar < 0 || bar >= grid.columns().size()
        ? ""
        : grid.columns().get(bar).flow().endings().stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
  }

  private List<Integer> changed(List<Integer> staves, int bar, Function<Bar, Object> sign) {
    return staves.stream()
        .filter(
            stave ->
                bar == 0
                    || !sign.apply(barOf(stave, bar)).equals(sign.apply(barOf(stave, bar - 1))))
        .toList();
  }

  private Bar barOf(int stave, int bar) {
    return grid.staves().get(stave).get(bar);
  }

  private static String numberOf(List<Integer> staves, int stave) {
    return staves.size() == 1 ? "" : String.valueOf(staves.indexOf(stave) + 1);
  }

  private static String idOf(int part) {
    return "P" + (part + 1);
  }
}
