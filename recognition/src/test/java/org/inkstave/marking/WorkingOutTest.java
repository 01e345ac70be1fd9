package org.inkstave.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.handwriting.Symbol;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.report.ReadingJson;
import org.inkstave.report.ReadingText;
import org.inkstave.shape.Aside;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Ink;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingOutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C4 D4 E4 A4; C D E A; ''
          C4 D4 E4 A4; C D E F; You wrote F under this note, and it is A.
          G4; A; You wrote A under this note, and it is G.
          D4 E4 F#4 G4; D E F G; You wrote F under this note, and it is F sharp.
          C4 D4 E4 F4; E F G A; These letters would be right in the bass clef. In the treble clef, the first one is C.
          C4 D4 E4 A4; C D E F?; ''
          C4 D4 E4 F4; D ray me F; ''
          E4 F4 B4 A4; C - G -; ''
          A4 A4/4. A4/8 A4; 1 2 - 1; ''
          A4/2 A4/4. A4/8 | A4 A4 A4/2; 2 2 - 1 1 2; You counted this dotted crotchet as two, and it lasts 1½ crotchets.
          A4/2 A4 A4 | A4/2. A4; 2 1 1 2 1; You counted this dotted minim as two, and it lasts 3 crotchets.
          A4/2 A4 A4 | A4/2. A4; 2 1 1 3 1; ''
          A4/2 A4 A4 | A4/2. A4; 4 2 2 6 2; ''
          A4/2 A4 A4 | A4/2. A4; 1 3 4 1 4; ''
          A4/2 A4 A4 | A4/2. A4; 1 3 4 1 3; You wrote 3 under this crotchet, and it comes on beat 4.
          A4 A4/4. A4/8 A4; 1 2 3 4; ''
          A4/2 A4 A4 | A4/2. A4; 1 2 3 1 2; ''
          C4 D4 E4 C4 | C4 D4 E4 F4; 1 2 3 1 1 2 3 4; ''
          C4 D4 E4 F4 | G4 A4 B4 C5; 1 2 3 1 2 3 4 5; ''
          """)
  void aTipIsGivenOnlyWhereTheWorkingIsPlainlyWrong(String music, String labels, String tip) {
    Feedback feedback = Marker.mark(reading(music, labels), MarkingStyle.STANDARD);

    assertThat(String.join("|", feedback.tips().stream().map(Feedback.Tip::message).toList()))
        .isEqualTo(tip);
    assertThat(feedback.stars()).isEqualTo(3);
  }

  @Test
  void aTipIsInTheJsonAndTheText() {
    Reading reading = reading("C4 D4 A4", "C D F");
    Feedback feedback = Marker.mark(reading, MarkingStyle.STANDARD);

    assertThat(ReadingJson.of(reading, feedback).at("/feedback/tips/0/code").asString())
        .isEqualTo("letter-name");
    assertThat(ReadingText.of(reading, feedback)).contains("tip, bar 1: You wrote F under");
  }

  /**
   * Crotchets in 4/4 unless a value follows. A dash is no label, and a question mark a shaky one.
   */
  private static Reading reading(String music, String labels) {
    List<Bar> bars = new ArrayList<>();
    for (String bar : music.split(" \\| ", -1)) {
      Voice voice =
          new Voice(Pattern.compile(" ").splitAsStream(bar).map(WorkingOutTest::note).toList());
      bars.add(
          new Bar(
              Clef.TREBLE,
              Key.NONE,
              Time.of(4, 4),
              List.of(voice),
              false,
              music.contains("|") ? Barline.SINGLE : Barline.NONE));
    }
    Manuscript ink = ScoreWriter.standard().ruled(5).write(Score.of(bars), Hand.model());
    List<Symbol> heads = ink.only(Symbol::isHead).symbols();
    List<Aside> asides = new ArrayList<>();
    String[] texts = labels.split(" ", -1);
    for (int i = 0; i < texts.length; i++) {
      double x = heads.get(i).anchor().x();
      Ink strokes =
          Ink.of(new Trace(500 + i, 0, List.of(new Vec(x - 0.5, 7), new Vec(x + 0.5, 8.5))));
      if (!texts[i].equals("-")) {
        asides.add(
            Aside.text(
                texts[i].replace("?", ""),
                strokes,
                new Certainty(texts[i].endsWith("?") ? 0.6 : 1, List.of())));
      }
    }
    StaveShapes stave = ink.shapes().get(0);
    return Assembler.assemble(
        List.of(new StaveShapes(stave.frame(), stave.printed(), 0, stave.shapes(), asides)));
  }

  private static Event note(String word) {
    String[] parts = (word + "/4").split("/", -1);
    Value value =
        Value.of(Integer.parseInt(parts[1].replace(".", "")), parts[1].endsWith(".") ? 1 : 0);
    return Event.of(value, Pitch.parse(parts[0]));
  }
}
