package org.inkstave.exchange.internal.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.grid.Column;
import org.inkstave.exchange.internal.grid.ScoreGrid;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Time;

/**
 * Writes a standard MIDI file of type 1: a track of tempo, key and time, then one for each stave.
 */
public final class MidiWriter {
  private static final int TICKS_A_CROTCHET = 960;
  private static final int NAME = 0x03;
  private static final int END = 0x2F;
  private static final int TEMPO = 0x51;
  private static final int TIME = 0x58;
  private static final int KEY = 0x59;
  private static final int DRUM_CHANNEL = 9;
  private static final int SUSTAIN = 64;
  private static final int PEDAL_LAG = 20;

  /** A file holds at most 28 bits of ticks between two events. */
  private static final int MOST_SEMIBREVES = (1 << 28) / (4 * TICKS_A_CROTCHET);

  private record Press(int key, long start, long end, int velocity) {}

  private MidiWriter() {}

  public static void check(Performer performer) {
    LimitChecks.require(
        (long) performer.length().toDouble() + 1,
        MOST_SEMIBREVES,
        "exchange.limit.semibreves-which-all-midi-holds");
  }

  public static void write(Performer performer, OutputStream out) throws IOException {
    check(performer);
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TICKS_A_CROTCHET);
      conduct(performer, sequence.createTrack());
      for (int stave = 0; stave < performer.grid().staves().size(); stave++) {
        play(performer, stave, sequence.createTrack());
      }
      MidiSystem.write(sequence, 1, out);
    } catch (InvalidMidiDataException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static void conduct(Performer performer, Track track) throws InvalidMidiDataException {
    ScoreGrid grid = performer.grid();
    List<Performer.Pass> passes = performer.passes();

    meta(track, 0, NAME, grid.score().title().getBytes(UTF_8));
    byte[] time = {};
    Key key = null;
    for (int i = 0; i < passes.size(); i++) {
      Performer.Pass pass = passes.get(i);
      byte[] newTime = timeOf(grid.columns().get(pass.bar()), i == passes.size() - 1);
      if (!Arrays.equals(newTime, time)) {
        time = newTime;
        meta(track, tick(pass.start()), TIME, time);
      }
      Key newKey = grid.staves().get(0).get(pass.bar()).key();
      if (!newKey.equals(key)) {
        key = newKey;
        meta(track, tick(pass.start()), KEY, new byte[] {(byte) key.fifths(), 0});
      }
    }
    for (Map.Entry<Fraction, Double> change : performer.tempos().entrySet()) {
      long micros = Math.min(0xFFFFFF, Math.round(60e6 / change.getValue()));
      meta(
          track,
          tick(change.getKey()),
          TEMPO,
          new byte[] {(byte) (micros >> 16), (byte) (micros >> 8), (byte) micros});
    }
    meta(track, tick(performer.length()), END, new byte[0]);
  }

  /** An upbeat or a misread bar gets a time of its own, so that later barlines fall in place. */
  private static byte[] timeOf(Column column, boolean last) {
    Time written = Objects.requireNonNullElse(column.time(), Time.COMMON);
    boolean asWritten = last || column.beats() > Byte.MAX_VALUE;
    long beats = asWritten ? written.beats() : column.beats();
    int unit = asWritten ? written.unit() : column.unit();
    int clocksABeat = (int) Math.min(Byte.MAX_VALUE, 96 * written.beatLength().toDouble());
    return new byte[] {
      (byte) beats, (byte) Integer.numberOfTrailingZeros(unit), (byte) clocksABeat, 8
    };
  }

  private static void play(Performer performer, int stave, Track track)
      throws InvalidMidiDataException {
    int channel = stave % 15 < DRUM_CHANNEL ? stave % 15 : stave % 15 + 1;
    String name = performer.grid().score().parts().get(performer.grid().partOf(stave)).name();
    meta(track, 0, NAME, name.getBytes(UTF_8));
    track.add(
        new MidiEvent(
            new ShortMessage(ShortMessage.PROGRAM_CHANGE, channel, Instruments.programOf(name), 0),
            0));
    // Presses come in the order of their starts, so at any tick a key's release precedes its press.
    for (Press press : presses(performer.strikes(stave))) {
      MidiMessage down =
          new ShortMessage(ShortMessage.NOTE_ON, channel, press.key(), press.velocity());
      track.add(new MidiEvent(down, press.start()));
      track.add(
          new MidiEvent(
              new ShortMessage(ShortMessage.NOTE_OFF, channel, press.key(), 0), press.end()));
    }
    Pedal pedal = new Pedal(performer, performer.grid().partOf(stave));
    for (Map.Entry<Fraction, Fraction> press : pedal.lifts().entrySet()) {
      // As a pianist's does, it goes down just after the keys, so as not to catch the notes before.
      long lifted = tick(press.getValue());
      track.add(sustain(channel, 127, Math.min(lifted, tick(press.getKey()) + PEDAL_LAG)));
      track.add(sustain(channel, 0, lifted));
    }
  }

  private static MidiEvent sustain(int channel, int depth, long tick)
      throws InvalidMidiDataException {
    return new MidiEvent(
        new ShortMessage(ShortMessage.CONTROL_CHANGE, channel, SUSTAIN, depth), tick);
  }

  /** A channel has each key once: where voices overlap on one, it is struck anew and held on. */
  private static List<Press> presses(List<Performer.Strike> strikes) {
    List<Press> presses = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (Performer.Strike strike : strikes) {
      int key = strike.pitch().midi();
      long start = tick(strike.start());
      long end = Math.max(start + 1, tick(strike.start().plus(strike.held())));
      Integer earlier = latest.put(key, presses.size());
      if (earlier != null && presses.get(earlier).end() > start) {
        Press held = presses.get(earlier);
        presses.set(earlier, new Press(key, held.start(), start, held.velocity()));
        end = Math.max(end, held.end());
      }
      presses.add(new Press(key, start, end, (int) Math.round(127 * strike.loudness())));
    }
    return presses.stream().filter(press -> press.end() > press.start()).toList();
  }

  private static void meta(Track track, long tick, int type, byte[] data)
      throws InvalidMidiDataException {
    track.add(new MidiEvent(new MetaMessage(type, data, data.length), tick));
  }

  private static long tick(Fraction position) {
    return Math.round(position.toDouble() * 4 * TICKS_A_CROTCHET);
  }
}
