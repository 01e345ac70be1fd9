package org.inkstave.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;

class WavWriterTest {
  private static final int RATE = 44_100;

  @Test
  void eachNoteSoundsAtItsPitchAndTime() throws Exception {
    short[] samples = render(Scores.of("A2/4 C4/4", "F#5/4 Bb6/4"));
    double[] hertz = {110, 261.63, 739.99, 1864.66};
    for (int second = 0; second < hertz.length; second++) {
      double cents = 1200 * Math.log(pitchAt(samples, second + 0.15) / hertz[second]) / Math.log(2);
      assertThat(cents).as("cents out in second %d", second).isCloseTo(0, within(5.0));
    }
  }

  @Test
  void restsAreSilentAndForteIsLouderThanPiano() throws Exception {
    short[] samples = render(Scores.of("C4/4:p r/4", "C4/2:f"));
    assertThat(peak(samples, 1.2, 2)).isZero();
    assertThat(peak(samples, 2, 3)).isGreaterThan(2 * peak(samples, 0, 1)).isGreaterThan(8000);
  }

  @Test
  void aLoudChordDoesNotClip() throws Exception {
    short[] samples = render(Scores.of("C2+G2+C3+E3+G3+C4+E4+G4+C5+E5/2:ff"));
    assertThat(peak(samples, 0, 2)).isBetween(28_000, 30_000);
  }

  @Test
  void anHourOfSoundIsRefusedBeforeAnyIsWritten() {
    Score hour = Scores.read("{:tempo 60} (repeat-elements 900 (bar (play :C4 4)))").score();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> ScoreFormat.WAV.write(hour, out)).hasMessageContaining("30 minutes");
    assertThat(out.size()).isZero();
  }

  private static short[] render(Score score) throws Exception {
    try (AudioInputStream wav =
        AudioSystem.getAudioInputStream(
            new ByteArrayInputStream(Scores.export(score, ScoreFormat.WAV)))) {
      assertThat(wav.getFormat().getSampleRate()).isEqualTo(RATE);
      short[] samples = new short[(int) wav.getFrameLength()];
      ByteBuffer.wrap(wav.readAllBytes())
          .order(ByteOrder.LITTLE_ENDIAN)
          .asShortBuffer()
          .get(samples);
      return samples;
    }
  }

  private static int peak(short[] samples, double from, double to) {
    return IntStream.range((int) (from * RATE), (int) (to * RATE))
        .map(i -> Math.abs(samples[i]))
        .max()
        .orElseThrow();
  }

  /** The strongest frequency: first among the piano's keys, then to a cent. */
  private static double pitchAt(short[] samples, double second) {
    Comparator<Double> byStrength =
        Comparator.comparingDouble(hertz -> strength(samples, second, hertz));
    double key =
        IntStream.range(0, 88)
            .mapToObj(i -> 27.5 * Math.pow(2, i / 12.0))
            .max(byStrength)
            .orElseThrow();
    return IntStream.rangeClosed(-50, 50)
        .mapToObj(cents -> key * Math.pow(2, cents / 1200.0))
        .max(byStrength)
        .orElseThrow();
  }

  /** Goertzel's measure of one frequency, under a triangular window. */
  private static double strength(short[] samples, double second, double hertz) {
    int length = RATE / 4;
    double turn = 2 * Math.cos(2 * Math.PI * hertz / RATE);
    double last = 0;
    double before = 0;
    for (int i = 0; i < length; i++) {
      double next =
          samples[(int) (second * RATE) + i] * (double) Math.min(i, length - i)
              + turn * last
              - before;
      before = last;
      last = next;
    }
    return last * last + before * before - turn * last * before;
  }
}
