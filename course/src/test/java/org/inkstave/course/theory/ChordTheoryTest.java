package org.inkstave.course.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkstave.course.theory.AsRead.chordAt;
import static org.inkstave.course.theory.AsRead.each;
import static org.inkstave.course.theory.AsRead.names;
import static org.inkstave.course.theory.AsRead.notes;
import static org.inkstave.course.theory.AsRead.right;
import static org.inkstave.course.theory.AsRead.upwards;
import static org.inkstave.course.theory.AsRead.words;
import static org.inkstave.course.theory.FifthsTables.degree;
import static org.inkstave.course.theory.FifthsTables.degreeIn;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkstave.course.exercises.AnswerBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Triads, numerals, chord symbols and cadences. */
class ChordTheoryTest {
  private static final List<String> NUMERALS = List.of("I", "II", "III", "IV", "V");
  private static final Map<String, String> CADENCES =
      Map.ofEntries(
          Map.entry("V I", "perfect"),
          Map.entry("IV I", "plagal"),
          Map.entry("I V", "imperfect"),
          Map.entry("II V", "imperfect"),
          Map.entry("IV V", "imperfect"));

  @ParameterizedTest
  @ValueSource(strings = {"tonic-triad", "triad-inversion", "primary-triad", "four-part-chord"})
  void chords(String kind) {
    each(
        kind,
        it -> {
          String words = words(it);
          assertChord(
              notes(it),
              triad(words, degreeIn(words)),
              words.contains("first") ? 1 : words.contains("second") ? 2 : 0);
        });
  }

  @Test
  void numerals() {
    each("name-chord", it -> assertNumeral(notes(it), words(it), right(it)));
    each(
        "write-chord-numbers",
        it -> {
          for (int at = 0; at < 3; at++) {
            assertNumeral(chordAt(it, at), words(it), it.writing().boxes().get(at).answer());
          }
        });
    each(
        "bass-line",
        it -> {
          List<String> numerals = numeralsIn(words(it));
          assertThat(names(notes(it)))
              .isEqualTo(
                  numerals.stream()
                      .map(numeral -> degree(words(it), NUMERALS.indexOf(numeral)))
                      .toList());
          for (int at = 0; at < numerals.size(); at++) {
            assertThat(names(notes(it.shown()).subList(3 * at, 3 * at + 3)))
                .hasSameElementsAs(triad(words(it), NUMERALS.indexOf(numerals.get(at))));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"chord-symbol", "write-chord-symbol"})
  void chordSymbols(String kind) {
    each(
        kind,
        it -> {
          String symbol = it.isWritten() ? words(it).replaceAll(".* |\\.", "") : right(it);
          int root = Spelt.of(symbol.replace('♯', '#').replace('♭', 'b') + 4).fifths();
          assertChord(
              notes(it), List.of(root, root + (symbol.endsWith("m") ? -3 : 4), root + 1), 0);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"name-cadence", "four-part-cadence"})
  void cadences(String kind) {
    each(
        kind,
        it -> {
          List<String> found =
              Stream.of(0, 1).map(at -> fitting(chordAt(it, at), words(it)).get(0)).toList();
          assertThat(" " + (it.isWritten() ? words(it) : right(it)))
              .contains(" " + CADENCES.get(String.join(" ", found)) + " cadence");
          assertThat(numeralsIn(words(it))).isIn(List.of(), found);
          List<Spelt> first = chordAt(it, 0);
          List<Spelt> last = chordAt(it, 1);
          assertNumeral(first, words(it), found.get(0));
          assertNumeral(last, words(it), found.get(1));
          for (int low = 0; low < 4; low++) {
            for (int high = low + 1; high < 4; high++) {
              int before = first.get(high).height() - first.get(low).height();
              boolean parallel =
                  before == last.get(high).height() - last.get(low).height()
                      && !first.get(low).equals(last.get(low));
              assertThat(parallel && List.of(0, 7).contains(before % 12)).isFalse();
            }
          }
        });
  }

  @Test
  void onlyOneChordSuitsEachBar() {
    each(
        "choose-chords",
        it -> {
          List<String> answers = it.writing().boxes().stream().map(AnswerBox::answer).toList();
          List<Spelt> notes = notes(it);
          assertThat(fitting(notes.subList(0, 2), words(it))).containsExactly(answers.get(0));
          assertThat(fitting(notes.subList(2, 4), words(it))).containsExactly(answers.get(1));
          assertThat(fitting(notes.subList(4, 5), words(it)))
              .filteredOn(last -> CADENCES.containsKey(answers.get(1) + " " + last))
              .containsExactly(answers.get(2));
        });
  }

  private static void assertNumeral(List<Spelt> notes, String key, String numeral) {
    assertChord(
        notes,
        triad(key, NUMERALS.indexOf(numeral.replaceAll("[abc]", ""))),
        numeral.endsWith("b") ? 1 : numeral.endsWith("c") ? 2 : 0);
  }

  private static void assertChord(List<Spelt> notes, List<Integer> triad, int inversion) {
    assertThat(names(upwards(notes))).hasSameElementsAs(triad).startsWith(triad.get(inversion));
  }

  private static List<String> fitting(List<Spelt> notes, String key) {
    return Stream.of("I", "II", "IV", "V")
        .filter(numeral -> triad(key, NUMERALS.indexOf(numeral)).containsAll(names(notes)))
        .toList();
  }

  private static List<Integer> triad(String key, int degree) {
    return Stream.of(0, 2, 4).map(above -> degree(key, degree + above)).toList();
  }

  private static List<String> numeralsIn(String words) {
    return Pattern.compile("\\b[IV]+\\b").matcher(words).results().map(MatchResult::group).toList();
  }
}
