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

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps, intervals and transposition. */
class IntervalTheoryTest {

  @Test
  void stepsAndEnharmonics() {
    each("write-step", it -> assertThat(rise(notes(it))).isEqualTo(stepIn(words(it))));
    each("name-step", it -> assertThat(rise(notes(it))).isEqualTo(stepIn(right(it))));
    each(
        "enharmonic",
        it -> {
          assertThat(rise(notes(it))).isZero();
          assertThat(notes(it)).doesNotHaveDuplicates();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval", "name-interval", "write-any-interval", "name-any-interval"})
  void intervals(String kind) {
    each(
        kind,
        it -> {
          List<Spelt> notes = upwards(notes(it));
          String found = notes.get(0).intervalTo(notes.get(1));
          String said = (it.isWritten() ? words(it) : right(it)).replace("octave", "8th");
          MatchResult name =
              Pattern.compile("(compound )?(dim\\w+ |minor |perfect |major |aug\\w+ )?(\\d+)")
                  .matcher(said)
                  .results()
                  .findFirst()
                  .orElseThrow();
          int number = Integer.parseInt(name.group(3)) + (name.group(1) == null ? 0 : 7);
          assertThat(found).endsWith((it.grade() < 3 ? " " : name.group(2)) + number);
        });
  }

  @Test
  void invertedIntervals() {
    each(
        "invert-interval",
        it -> {
          List<Spelt> shown = notes(it.shown());
          assertThat(names(notes(it)))
              .containsExactly(shown.get(1).fifths(), shown.get(0).fifths());
          assertThat(rise(shown) + rise(notes(it))).isEqualTo(12);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "other-clef",
        "at-the-octave",
        "transpose-clef",
        "transpose-octave",
        "transpose-instrument"
      })
  void transpositions(String kind) {
    each(
        kind,
        it -> {
          String words = words(it);
          Spelt move = moveIn(words);
          assertThat(notes(it))
              .isEqualTo(
                  notes(it.shown()).stream()
                      .map(
                          note ->
                              new Spelt(
                                  note.fifths() + move.fifths(), note.height() + move.height()))
                      .toList());
          assertThat(signature(it.writing().answer()))
              .isEqualTo(signature(it.shown()) + move.fifths());
        });
  }

  /** An instrument's written C sounds as the note of its name, in the octave below. */
  private static Spelt moveIn(String words) {
    if (!words.contains("concert pitch")) {
      return new Spelt(
          0, words.contains("octave higher") ? 12 : words.contains("octave lower") ? -12 : 0);
    }
    int sounds = Spelt.named(words.replaceAll(".*(clarinet|horn) in ", ""));
    int way = words.contains("Write it at concert pitch") ? 1 : -1;
    return new Spelt(way * sounds, way * (Math.floorMod(7 * sounds, 12) - 12));
  }

  private static int stepIn(String words) {
    return (words.contains("semitone") ? 1 : 2) * (words.contains("higher") ? 1 : -1);
  }
}
