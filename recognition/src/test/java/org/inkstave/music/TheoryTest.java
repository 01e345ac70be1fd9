package org.inkstave.music;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TheoryTest {
  @Property(seed = "1")
  void aPitchSurvivesItsName(
      @ForAll @IntRange(min = -7, max = 70) int diatonic,
      @ForAll @IntRange(min = -2, max = 2) int alter) {
    Pitch pitch = new Pitch(diatonic, alter);
    assertThat(Pitch.parse(pitch.toString())).isEqualTo(pitch);
  }

  @Property(seed = "1")
  void aKeysSignsStandOnTheLettersItAlters(
      @ForAll Clef clef, @ForAll @IntRange(min = -7, max = 7) int fifths) {
    Key key = new Key(fifths);
    assertThat(key.steps(clef))
        .hasSize(Math.abs(fifths))
        .allMatch(step -> key.alterOf(clef.pitchAt(step, 0).letter()) == Integer.signum(fifths));
  }

  @Test
  void dotsAndTripletsChangeALength() {
    assertThat(Value.of(4, 2).length()).isEqualTo(Fraction.of(7, 16));
    assertThat(Value.of(8).inTriplet().length()).isEqualTo(Fraction.of(1, 12));
  }

  @Test
  void middleCIsMidiSixty() {
    assertThat(Clef.TREBLE.pitchAt(-6, 0).midi()).isEqualTo(60);
    assertThat(Clef.BASS.pitchAt(6, 0).midi()).isEqualTo(60);
  }
}
