package org.inkstave.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.inkstave.music.Interval.Quality;
import org.inkstave.music.Tonality.Form;
import org.inkstave.music.Tonality.Mode;
import org.junit.jupiter.api.Test;

class HarmonyTest {
  @Test
  void intervalsAreNamedByTheirSpelling() {
    assertThat(between("C4 D#4")).isEqualTo(Interval.of(Quality.AUGMENTED, 2));
    assertThat(between("Eb4 C4")).isEqualTo(Interval.of(Quality.MINOR, 3));
    assertThat(between("B3 F4")).isEqualTo(Interval.of(Quality.DIMINISHED, 5));
    assertThat(between("G#3 F4")).isEqualTo(Interval.of(Quality.DIMINISHED, 7));
    assertThat(between("D3 F#4")).isEqualTo(Interval.of(Quality.MAJOR, 10));
    assertThat(between("C3 C5").simple()).isEqualTo(Interval.OCTAVE);
    assertThat(between("C4 G##4").alterations()).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(Quality.MINOR, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(Quality.PERFECT, 10));
  }

  @Property(seed = "1", tries = 300)
  void anIntervalLeadsFromEitherPitchToTheOtherAndInvertsToItsOpposite(
      @ForAll @IntRange(min = 0, max = 50) int diatonic,
      @ForAll @IntRange(min = 1, max = 22) int steps,
      @ForAll @IntRange(min = -2, max = 2) int lowAlter,
      @ForAll @IntRange(min = -2, max = 2) int highAlter) {
    Pitch low = new Pitch(diatonic, lowAlter);
    Pitch high = new Pitch(diatonic + steps, highAlter);
    Interval interval = Interval.between(high, low);
    assertThat(interval.above(low)).isEqualTo(high);
    assertThat(interval.simple().quality()).isEqualTo(interval.quality());
    assertThat(interval.simple().plus(interval.inverted())).isEqualTo(Interval.OCTAVE);
    List<Quality> order = List.of(Quality.values());
    assertThat(interval.inverted().quality())
        .isEqualTo(order.get(4 - order.indexOf(interval.quality())));
    assertThat(interval.inverted().alterations()).isEqualTo(interval.alterations());
  }

  @Property(seed = "1")
  void everyKeyHasItsSignatureItsRelativeAndItsTonesAndSemitones(
      @ForAll @IntRange(min = -7, max = 7) int fifths) {
    Tonality major = Tonality.of(new Key(fifths), Mode.MAJOR);
    Tonality minor = major.relative();
    assertThat(List.of(major.key(), minor.key())).containsOnly(new Key(fifths));
    assertThat(major.degreeOf(minor.tonic())).isEqualTo(6);
    assertThat(steps(major, true, Form.MELODIC)).containsExactly(2, 2, 1, 2, 2, 2, 1);
    assertThat(steps(minor, true, Form.NATURAL)).containsExactly(2, 1, 2, 2, 1, 2, 2);
    assertThat(steps(minor, true, Form.HARMONIC)).containsExactly(2, 1, 2, 2, 1, 3, 1);
    assertThat(steps(minor, true, Form.MELODIC)).containsExactly(2, 1, 2, 2, 2, 2, 1);
    assertThat(steps(minor, false, Form.MELODIC)).containsExactly(2, 2, 1, 2, 2, 1, 2);
    assertThat(minor.triadAt(minor.tonic().diatonic()).quality()).isEqualTo(Triad.Quality.MINOR);
    assertThat(minor.triadAt(minor.tonic().diatonic() + 4).quality())
        .isEqualTo(Triad.Quality.MAJOR);
  }

  @Property(seed = "1")
  void aTriadIsFoundAgainFromItsPitchesWithItsBassDoubled(
      @ForAll @IntRange(min = 21, max = 34) int root,
      @ForAll Triad.Quality quality,
      @ForAll @IntRange(min = 0, max = 2) int inversion) {
    Triad triad = new Triad(new Pitch(root, 0), quality, 0).inInversion(inversion);
    List<Pitch> pitches = new ArrayList<>(triad.pitches());
    pitches.add(0, Interval.OCTAVE.above(pitches.get(0)));
    assertThat(Triad.of(pitches)).contains(triad);
  }

  @Test
  void keysAndTriadsAreSpelled() {
    assertThat(Tonality.parse("F#m").key()).isEqualTo(new Key(3));
    assertThat(new Triad(Pitch.parse("D4"), Triad.Quality.MAJOR, 1).pitches())
        .isEqualTo(pitches("F#4 A4 D5"));
    assertThat(Triad.of(pitches("C4 D#4 G4"))).isEmpty();
  }

  private static List<Integer> steps(Tonality key, boolean rising, Form form) {
    List<Pitch> scale = key.scale(key.tonic().diatonic(), rising, form);
    return IntStream.range(0, 7)
        .mapToObj(i -> Interval.between(scale.get(i), scale.get(i + 1)).semitones())
        .toList();
  }

  private static Interval between(String names) {
    return Interval.between(pitches(names).get(0), pitches(names).get(1));
  }

  private static List<Pitch> pitches(String names) {
    return Arrays.stream(names.split(" ", -1)).map(Pitch::parse).toList();
  }
}
