package org.inkstave.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.inkstave.music.Bar;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Part;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OvertoneTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (play :A4 1) (play :rest 1/2) (play :bb3 0.5)                    | 69@0+1 58@1.5+0.5
          (bar (beat 2 (play :C#4 1)) (play :E4 3))                        | 64@0+3 61@2+1
          (play-seq (play-chord (play :C4 1) (play :E4 2)) (play :G4 1))   | 60@0+1 64@0+2 67@2+1
          (repeat-elements 2 (simple-seq 1/2 :C4 :rest) (play :D4 1))      | 60@0+0.5 62@1+1 60@2+0.5 62@3+1
          (defbar a (play :C4 1)) (prog a {:time-signature [3 4]} a a)     | 60@0+1 60@4+1 60@7+1
          (defbar a (play :C4 1)) (prog a {:tempo 120} (repeat-elements 2 a)) | 60@0+1 60@4+0.5 60@6+0.5
          {:time-signature [6 8]} (bar (simple-seq 3 :C4 :D4))             | 60@0+3 62@3+3
          (bar (beat 3 (play :C4 2))) (bar (beat 1 (play :D4 1)))          | 60@3+2 62@5+1
          (simple-seq 0.333 :C4 :D4) #_(play :E4 1) (play :F4 1) ; comment | 60@0+0.333 62@0.333+0.333 65@0.667+1
          """)
  void eachFormSoundsAsItSays(String text, String expected) {
    assertThat(String.join(" ", Scores.heard(Scores.read("{:tempo 60} " + text).score())))
        .isEqualTo(expected);
  }

  @Test
  void aSongPlaysItsProgressionsTogetherEachAtItsOwnTempo() {
    Imported song =
        Scores.read(
            """
            (defbar spare (play :C4 1))
            (defprog tune (bar (simple-seq 1 :F#5 :C#5 :F#5)))
            (defprog low {:tempo 120} (bar (play :D3 3)) (bar (play :A2 1)))
            (defsong two-hands {:time-signature [3 4] :tempo 60} [tune flute] [low cello])
            """);
    assertThat(Scores.heard(song.score()))
        .containsExactly("50@0+1.5", "78@0+1", "73@1+1", "45@1.5+0.5", "78@2+1");
    assertThat(song.score().title()).isEqualTo("Two hands");
    assertThat(song.score().parts()).extracting(Part::name).containsExactly("Flute", "Cello");
    Bar low = song.score().parts().get(1).staves().get(0).get(0);
    assertThat(List.of(low.clef(), low.key())).containsExactly(Clef.BASS, new Key(2));
    assertThat(song.warnings())
        .anyMatch(warning -> warning.contains("\"spare\", which is never played"));
  }

  @Test
  void theTextIsLaidOutABarToALine() {
    Score score = Scores.of("G4/4 :|", "C4/8 D4/8 E4+G4/4~", "E4+G4/4 r/4");
    assertThat(new String(Scores.export(score, ScoreFormat.OVERTONE), UTF_8))
        .isEqualTo(
            """
            (defprog melody
              (repeat-elements 2 (bar (play :G4 1)))
              {:time-signature [2 4]}
              (bar (play-seq (simple-seq 1/2 :C4 :D4) (play-chord (play :E4 2) (play :G4 2))))
              (bar (beat 1 (play :rest 1))))

            (defsong untitled {:time-signature [1 4] :tempo 60}
              [melody piano])
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (bar (play :H4 1))             | line 2, column 12: expected a pitch
          (bar (play :C4 1)              | line 2, column 1: this ( is never closed
          (play :C4 1))                  | line 2, column 13: this ) closes nothing
          (play :C4 1]                   | line 2, column 12: expected ) but found ]
          (play :C4 1/0)                 | line 2, column 11: expected a number
          (play :C4 0)                   | line 2, column 11: a duration must be above zero
          (play :C4 (+ 1 1))             | line 2, column 11: expected a number
          (println "hello")              | line 2, column 1: "println" is not a form of the notation
          #=(play :C4 1)                 | line 2, column 1: "#=" is not the name
          (defprog a a)                  | line 2, column 12: "a" is not the name
          (bar {:tempo 9})               | line 2, column 6: tempo and time change between bars
          {:time-signature [3 5]}        | line 2, column 18: expected a time signature
          (repeat-elements 999 (repeat-elements 999 (play :C4 1))) | line 2, column 1: this expands to more than
          (play :C4 999999)              | more than 10,000 bars
          """)
  void anErrorGivesItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Scores.read("; first line\r\n" + text))
        .isInstanceOf(ScoreException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Scores.read("(bar ".repeat(100_000)))
        .hasMessageContaining("nested more than 64 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyUsualEncodingReadsAlike(String encoding) {
    byte[] file = "(defsong étude [(play :C4 1) piano])".getBytes(Charset.forName(encoding));
    assertThat(ScoreFiles.recognises(file)).isTrue();
    assertThat(ScoreFiles.read(file).score().title()).isEqualTo("Étude");
  }
}
