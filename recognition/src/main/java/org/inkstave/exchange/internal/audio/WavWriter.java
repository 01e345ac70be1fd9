package org.inkstave.exchange.internal.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.inkstave.exchange.Performance;
import org.inkstave.exchange.Performance.Tone;
import org.inkstave.exchange.internal.LimitChecks;

/**
 * Renders a performance as 16-bit mono WAV, a second at a time, so memory does not grow with it.
 */
public final class WavWriter {
  private static final int RATE = PianoTone.RATE;
  private static final int MOST_MINUTES = 30;
  private static final int MOST_MINUTES_OF_NOTES = 600;
  private static final double RELEASE_SECONDS = 0.08;
  private static final double TAIL_SECONDS = 0.25;
  private static final double HEADROOM = 0.89;

  /** Brings one loud note to about half of full scale, so that quiet music stays quiet. */
  private static final double USUAL_GAIN = 1.2;

  private final List<Tone> tones;
  private final int length;
  private final float[][] sounds = new float[128][];

  private WavWriter(Performance performance) {
    tones = performance.tones();
    length = (int) ((performance.seconds() + TAIL_SECONDS) * RATE);
    int[] longest = new int[sounds.length];
    tones.forEach(tone -> longest[tone.midi()] = Math.max(longest[tone.midi()], lengthOf(tone)));
    Arrays.setAll(sounds, midi -> PianoTone.of(midi, longest[midi]));
  }

  public static void write(Performance performance, OutputStream out) throws IOException {
    check(performance);
    new WavWriter(performance).writeTo(out);
  }

  public static void check(Performance performance) {
    LimitChecks.require(
        (long) Math.ceil(performance.seconds() / 60),
        MOST_MINUTES,
        "exchange.limit.minutes-limit-wav");
    long samples = performance.tones().stream().mapToLong(WavWriter::lengthOf).sum();
    LimitChecks.require(
        samples / RATE / 60, MOST_MINUTES_OF_NOTES, "exchange.limit.minutes-notes-laid-end-end");
  }

  private void writeTo(OutputStream out) throws IOException {
    float peak = 0;
    for (int from = 0; from < length; from += RATE) {
      for (float sample : secondFrom(from)) {
        peak = Math.max(peak, Math.abs(sample));
      }
    }
    float gain = (float) (Short.MAX_VALUE * Math.min(USUAL_GAIN, HEADROOM / peak));
    out.write(header());
    for (int from = 0; from < length; from += RATE) {
      float[] mixed = secondFrom(from);
      byte[] bytes = new byte[2 * mixed.length];
      for (int i = 0; i < mixed.length; i++) {
        int sample = (int) (mixed[i] * gain);
        bytes[2 * i] = (byte) sample;
        bytes[2 * i + 1] = (byte) (sample >> 8);
      }
      out.write(bytes);
    }
  }

  private float[] secondFrom(int from) {
    float[] mixed = new float[Math.min(RATE, length - from)];
    for (Tone tone : tones) {
      int start = (int) Math.round(tone.start() * RATE) - from;
      if (start >= mixed.length) {
        break;
      }
      if (start + lengthOf(tone) > 0) {
        mix(tone, start, mixed);
      }
    }
    return mixed;
  }

  private void mix(Tone tone, int start, float[] mixed) {
    float[] sound = sounds[tone.midi()];
    float level = (float) Math.pow(tone.loudness(), 1.7);
    int end = start + lengthOf(tone);
    int release = (int) (RELEASE_SECONDS * RATE);
    int damped = Math.max(0, Math.min(end - release, mixed.length));
    for (int i = Math.max(0, start); i < damped; i++) {
      mixed[i] += level * sound[i - start];
    }
    for (int i = Math.max(start, damped); i < Math.min(end, mixed.length); i++) {
      float left = (float) (end - i) / release;
      mixed[i] += level * left * left * sound[i - start];
    }
  }

  private static int lengthOf(Tone tone) {
    return (int) ((Math.min(tone.seconds(), PianoTone.LONGEST) + RELEASE_SECONDS) * RATE);
  }

  private byte[] header() {
    ByteBuffer header = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN);
    header.put("RIFF".getBytes(UTF_8)).putInt(36 + 2 * length).put("WAVEfmt ".getBytes(UTF_8));
    // A 16-byte description: integer samples, one channel, the rates, two bytes a sample.
    header.putInt(16).putShort((short) 1).putShort((short) 1).putInt(RATE).putInt(2 * RATE);
    header.putShort((short) 2).putShort((short) 16);
    return header.put("data".getBytes(UTF_8)).putInt(2 * length).array();
  }
}
