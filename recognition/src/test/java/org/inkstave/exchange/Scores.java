package org.inkstave.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.audio.Performer;
import org.inkstave.exchange.internal.grid.ScoreGrid;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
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

/** Short ways to make, convert and listen to scores. */
final class Scores {
  private Scores() {}

  static Imported read(String text) {
    return ScoreFiles.read(text.getBytes(UTF_8));
  }

  static byte[] export(Score score, ScoreFormat format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      format.write(score, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static Score through(ScoreFormat format, Score score) {
    return ScoreFiles.read(export(score, format)).score();
  }

  /** Events such as {@code C4/4 E4+G4/8t~ r/2. D4/4:accent}: t is a triplet and ~ a tie. */
  static List<Event> events(String text) {
    return Pattern.compile("(\\S+?)/(\\d+)(\\.*)(t?)(~?)(\\S*)")
        .matcher(text)
        .results()
        .map(
            event ->
                new Event(
                    new Value(
                        Integer.parseInt(event.group(2)),
                        event.group(3).length(),
                        event.group(4).isEmpty() ? Value.PLAIN : Value.TRIPLET),
                    Pattern.compile("[A-G][#b]*\\d")
                        .matcher(event.group(1))
                        .results()
                        .map(name -> new Note(Pitch.parse(name.group()), !event.group(5).isEmpty()))
                        .toList(),
                    Pattern.compile("\\w+")
                        .matcher(event.group(6))
                        .results()
                        .map(mark -> Mark.valueOf(mark.group().toUpperCase(Locale.ROOT)))
                        .collect(Collectors.toSet())))
        .toList();
  }

  /**
   * A bar of 2/4. It may start with {@code |:} or an ending such as {@code [1}, and end in {@code
   * :|}.
   */
  static Bar bar(String text) {
    List<Integer> endings = text.startsWith("[") ? List.of(text.charAt(1) - '0') : List.of();
    return new Bar(
        Clef.TREBLE,
        Key.NONE,
        Time.of(2, 4),
        List.of(new Voice(events(text))),
        text.startsWith("|:"),
        text.endsWith(":|") ? Barline.REPEAT : Barline.SINGLE,
        new Flow(0, endings, 2));
  }

  /** Bars at a crotchet a second. */
  static Score of(String... bars) {
    return new Score(
        "", 60, List.of(new Part("", List.of(Arrays.stream(bars).map(Scores::bar).toList()))));
  }

  /** What sounds, as {@code key@second+seconds}. */
  static List<String> heard(Score score) {
    return Performance.of(score).tones().stream()
        .sorted(
            Comparator.comparingDouble(Performance.Tone::start)
                .thenComparingInt(Performance.Tone::midi))
        .map(tone -> tone.midi() + "@" + brief(tone.start()) + "+" + brief(tone.seconds()))
        .toList();
  }

  /** The main notes struck on each stave, with their spelling and exact time. */
  static Set<String> struck(Score score) {
    Performer performer = new Performer(ScoreGrid.of(score, new Warnings()));
    return IntStream.range(0, performer.grid().staves().size())
        .boxed()
        .flatMap(
            stave ->
                IntStream.range(0, performer.passes().size())
                    .mapToObj(pass -> performer.strikes(stave, pass)))
        .flatMap(List::stream)
        .map(
            strike ->
                strike.placed().stave()
                    + ":"
                    + strike.pitch()
                    + "@"
                    + strike.start()
                    + "+"
                    + strike.length())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The keys that go down in a MIDI file, as {@code key@crotchets}. */
  static Set<String> pressed(byte[] midi) throws IOException, InvalidMidiDataException {
    Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(midi));
    Set<String> presses = new TreeSet<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        MidiEvent event = track.get(i);
        if (event.getMessage() instanceof ShortMessage message
            && message.getCommand() == ShortMessage.NOTE_ON
            && message.getData2() > 0) {
          presses.add(
              message.getData1()
                  + "@"
                  + brief((double) event.getTick() / sequence.getResolution()));
        }
      }
    }
    return presses;
  }

  private static String brief(double number) {
    return Texts.plain(Math.rint(number * 1000) / 1000);
  }

  /** The flow with this as its only signpost. */
  static Flow signed(Flow flow, Signpost signpost) {
    return new Flow(flow.tempo(), flow.endings(), flow.plays(), Set.of(signpost));
  }
}
