package org.inkstave.course.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkstave.course.theory.AsRead.each;
import static org.inkstave.course.theory.AsRead.names;
import static org.inkstave.course.theory.AsRead.notes;
import static org.inkstave.course.theory.AsRead.right;
import static org.inkstave.course.theory.AsRead.rise;
import static org.inkstave.course.theory.AsRead.signature;
import static org.inkstave.course.theory.AsRead.upwards;
import static org.inkstave.course.theory.AsRead.words;
import static org.inkstave.course.theory.FifthsTables.HARMONIC;
import static org.inkstave.course.theory.FifthsTables.MAJOR;
import static org.inkstave.course.theory.FifthsTables.MELODIC;
import static org.inkstave.course.theory.FifthsTables.NATURAL;
import static org.inkstave.course.theory.FifthsTables.degree;
import static org.inkstave.course.theory.FifthsTables.degreeIn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scales, keys and degrees. */
class ScaleTheoryTest {

  @ParameterizedTest
  @ValueSource(strings = {"scale", "natural-minor", "arpeggio", "pentatonic-scale"})
  void scales(String kind) {
    each(
        kind,
        it -> {
          String words = words(it);
          boolean down = words.contains("going down");
          boolean minor = words.contains("minor");
          List<Integer> form =
              !minor
                  ? MAJOR
                  : words.contains("harmonic")
                      ? HARMONIC
                      : words.contains("melodic") && !down ? MELODIC : NATURAL;
          IntStream degrees =
              switch (kind) {
                case "arpeggio" -> IntStream.of(0, 2, 4, 7);
                case "pentatonic-scale" ->
                    minor ? IntStream.of(0, 2, 3, 4, 6, 7) : IntStream.of(0, 1, 2, 4, 5, 7);
                default -> IntStream.range(0, 8);
              };
          List<Spelt> notes = new ArrayList<>(notes(it));
          if (down) {
            Collections.reverse(notes);
          }
          assertThat(notes).isEqualTo(upwards(notes));
          assertThat(rise(notes)).isEqualTo(12);
          assertThat(names(notes))
              .isEqualTo(
                  degrees.mapToObj(degree -> Spelt.named(words) + form.get(degree)).toList());
        });
  }

  @Test
  void chromaticScales() {
    each(
        "chromatic-scale",
        it -> {
          List<Spelt> notes = notes(it);
          assertThat(names(notes))
              .hasSize(13)
              .startsWith(Spelt.named(words(it)))
              .endsWith(Spelt.named(words(it)));
          for (int i = 1; i < notes.size(); i++) {
            assertThat(rise(notes.subList(i - 1, i + 1)))
                .isEqualTo(words(it).contains("going up") ? 1 : -1);
            assertThat(Math.abs(notes.get(i).fifths() - notes.get(i - 1).fifths())).isIn(5, 7);
            assertThat(Math.abs(notes.get(i).fifths() - notes.get(Math.max(0, i - 2)).fifths()))
                .isNotEqualTo(14);
          }
        });
  }

  @Test
  void keysAndDegrees() {
    each(
        "key-signature",
        it -> assertThat(signature(it.writing().answer())).isEqualTo(signatureOf(words(it))));
    each("name-key", it -> assertThat(signature(it.shown())).isEqualTo(signatureOf(right(it))));
    each(
        "relative-key",
        it -> {
          assertThat(signatureOf(right(it))).isEqualTo(signatureOf(words(it)));
          assertThat(words(it)).contains("relative " + right(it).replaceAll(".* ", ""));
        });
    each(
        "name-degree",
        it ->
            assertThat(names(notes(it)))
                .containsExactly(degree(words(it), right(it).charAt(0) - '1')));
    each(
        "write-degree",
        it -> assertThat(names(notes(it))).containsExactly(degree(words(it), degreeIn(words(it)))));
  }

  private static int signatureOf(String key) {
    return Spelt.named(key) - (key.matches(".*minor\\W?") ? 3 : 0);
  }
}
