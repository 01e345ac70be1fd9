package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.internal.tunes.Jottings;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.text.NoteNaming;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The same question on notes' names, answered under each naming. */
class NoteNamesTest {
  @ParameterizedTest
  @EnumSource(names = {"GERMAN", "SOLFEGE"})
  void handwrittenNamesAreMarkedInTheWritersNaming(NoteNaming naming) {
    List<Outcome> ofRight = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      Exercise exercise =
          Kinds.named("write-note-names")
              .orElseThrow()
              .exercise(1 + seed % 5, seed)
              .inNames(naming);
      Hand hand = Hand.of(seed, 0.2);
      ofRight.add(outcome(exercise, exercise.handwritten(hand, true).withNoteNames(naming)));
      assertThat(outcome(exercise, exercise.handwritten(hand, false).withNoteNames(naming)))
          .isNotEqualTo(Outcome.RIGHT);
    }
    assertThat(ofRight).doesNotContain(Outcome.WRONG);
    assertThat(ofRight).filteredOn(Outcome.RIGHT::equals).hasSizeGreaterThanOrEqualTo(37);
  }

  @ParameterizedTest
  @CsvSource({
    "GERMAN, H, B",
    "GERMAN, b, Bb",
    "GERMAN, fis, F#",
    "GERMAN, Es, Eb",
    "GERMAN, ASES, Abb",
    "GERMAN, Heses, Bbb",
    "GERMAN, F#, F#",
    "GERMAN, Hb, Bb",
    "GERMAN, Fi, Fi",
    "SOLFEGE, ré, D",
    "SOLFEGE, RE, D",
    "SOLFEGE, si bémol, Bb",
    "SOLFEGE, Sib, Bb",
    "SOLFEGE, Fa♯♯, F##",
    "SOLFEGE, sol double dièse, G##",
    "SOLFEGE, fa bécarre, F",
    "SOLFEGE, ut, C",
    "LETTERS, B, B",
    "LETTERS, H, H"
  })
  void aTypedNameIsReadAsItsLetter(NoteNaming naming, String typed, String letter) {
    Drawing sheet = ExerciseId.generated("kind.write-note-names.1.1").orElseThrow().sheet();
    Drawing sent =
        sheet.withBlanks(List.of(sheet.blanks().get(0).withTyped(typed))).withNoteNames(naming);

    Reading reading =
        Recogniser.standard().read(DrawingJson.read(DrawingJson.write(sent))).reading();

    assertThat(reading.blanks().get(0).text()).isEqualTo(letter);
  }

  @ParameterizedTest
  @EnumSource
  void trueNamesUnderAnAnswerLeaveItRightAndGetNoTip(NoteNaming naming) {
    // In the last, a low sharp touches the barline before it.
    for (String id : List.of("kind.scale.3.1", "kind.scale.3.2", "kind.transpose-instrument.5.3")) {
      Exercise exercise = ExerciseId.generated(id).orElseThrow();
      Hand hand = Hand.of(3 * 31 + exercise.kind().hashCode(), 0.3);
      Drawing drawing =
          Jottings.LETTER_NAMES.addTo(
              exercise.handwritten(hand, true).withNoteNames(naming),
              exercise.writing().answered(Hand.model(), true, 0),
              hand);

      MarkedAnswer marked = mark(exercise, drawing);

      assertThat(marked.answer().outcome()).as(id).isEqualTo(Outcome.RIGHT);
      assertThat(marked.feedback().tips()).as(id).isEmpty();
    }
  }

  private static Outcome outcome(Exercise exercise, Drawing drawing) {
    return mark(exercise, drawing).answer().outcome();
  }

  private static MarkedAnswer mark(Exercise exercise, Drawing drawing) {
    Reading reading = Recogniser.standard().read(exercise.withOwnBlanks(drawing)).reading();
    return exercise.writing().mark(reading, MarkingStyle.STANDARD);
  }
}
