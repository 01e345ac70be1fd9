package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.inkstave.assemble.Assembler;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.internal.tunes.StaveLayout;
import org.inkstave.course.own.OwnExercise;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.Beaming;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.marking.Correction;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Score;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Unusual right answers and nearly right ones, as true shapes, so that recognition plays no part.
 */
class AwkwardAnswersTest {
  @Test
  void aCrotchetWithNoStemIsNoCopyOfOneButWillDoAsANamedNote() {
    MarkedAnswer copy =
        marked(
            own("copy", "treble 0 2/4 G4/4 A4 |"),
            ink -> ink.only(part -> part.role() != Role.STEM || part.place().event() == 0));
    assertThat(codes(copy, Outcome.WRONG)).containsExactly("head-wrong-type");
    assertThat(copy.feedback().mistakes().get(0).correction()).isNotNull();

    Manuscript blob =
        StaveLayout.USUAL
            .write(music("treble 0 - G4/4"), Beaming.NONE, Hand.model())
            .only(Symbol::isHead);
    Writing named = asking("lesson.treble-notes.4", "Draw the note G.");
    assertThat(codes(marked(named, ink -> blob), Outcome.RIGHT)).containsExactly("head-wrong-type");
    assertThat(marked(own("copy", "treble 0 - G4/1"), ink -> blob).feedback().mistakes())
        .extracting(Mistake::message)
        .containsExactly("This is a coloured head with no stem. We need a semibreve.");
  }

  @ParameterizedTest
  @CsvSource({"ACCIDENTAL, 3.6, accidental-wrong-side", "DOT, -2.4, dot-wrong-side"})
  void aSignOnTheWrongSideOfItsNoteIsWrongMusic(Role role, double right, String code) {
    MarkedAnswer marked =
        marked(
            own("copy", "treble 0 3/4 " + (role == Role.DOT ? "F4/2." : "F#4/2.")),
            moving(role, right, 0));
    assertThat(codes(marked, Outcome.WRONG)).contains(code);
  }

  @ParameterizedTest
  @CsvSource({"ACCIDENTAL, sharp", "DOT, dot"})
  void aSignFarFromItsNoteIsToBeDrawnCloser(Role role, String name) {
    MarkedAnswer marked = marked(own("copy", "treble 0 3/4 F#4/2."), moving(role, 6, 0));
    assertThat(marked.feedback().mistakes())
        .extracting(Mistake::message)
        .containsExactly(
            "This " + name + " is too far from its note. Rub it out, and draw it closer.");
  }

  @Test
  void aHeadMidwayToTheRightStepIsAskedForAgain() {
    Writing named = asking("lesson.treble-notes.4", "Draw the note G.");
    MarkedAnswer midway = marked(named, moving(Role.HOLLOW_HEAD, 0, 0.28));

    assertThat(codes(midway, Outcome.UNSURE)).isEmpty();
    assertThat(midway.feedback().unsure()).hasSize(1);
    assertThat(codes(marked(named, moving(Role.HOLLOW_HEAD, 0, 0.4)), Outcome.WRONG))
        .containsExactly("wrong-pitch");
  }

  @Test
  void aLoneSharpInTheWrongOctaveIsCorrectedAndNotPraised() {
    MarkedAnswer marked =
        marked(
            asking("lesson.key-signatures.2", "Write the key signature of G major."),
            moving(Role.KEY, 0, 3.5));

    assertThat(codes(marked, Outcome.WRONG)).containsExactly("key-wrong-octave");
    assertThat(marked.feedback().mistakes().get(0).correction()).isNotNull();
    assertThat(marked.feedback().praise()).doesNotContain("key signature");
  }

  @Test
  void praiseIsNeitherForGivenInkNorForWhatWentWrong() {
    Writing stems = Kinds.named("add-stems").orElseThrow().exercise(1, 0).writing();
    MarkedAnswer turned =
        mark(stems, stems.answered(Hand.model(), false, 1), MarkingStyle.STANDARD);

    assertThat(codes(turned, Outcome.WRONG)).containsExactly("stem-wrong-direction");
    assertThat(turned.feedback().praise()).isEqualTo("I could read what you wrote.");
    assertThat(marked(stems, ink -> ink).feedback().praise()).contains("stems");
    assertThat(marked(asking("lesson.ties.2", "Find"), ink -> ink).feedback().praise())
        .isEqualTo("I could read what you wrote.");
  }

  @Test
  void theRuleThatAnExerciseIsAboutCannotBeSwitchedOff() {
    Writing stems = Kinds.named("add-stems").orElseThrow().exercise(1, 0).writing();
    MarkingStyle lax = MarkingStyle.GENTLE.without(Set.of("stem-wrong-direction"));

    assertThat(codes(mark(stems, stems.answered(Hand.model(), false, 1), lax), Outcome.WRONG))
        .containsExactly("stem-wrong-direction");
  }

  @Test
  void aCurveBetweenTwoPitchesIsOneMistakeWithOrWithoutTheRightTie() {
    Writing ties = asking("lesson.ties.2", "Find");
    Manuscript wrong = ties.answered(Hand.model(), false, 0);
    MarkedAnswer alone = mark(ties, wrong, MarkingStyle.STANDARD);

    assertThat(codes(alone, Outcome.WRONG)).containsExactly("tie-wrong-pitch");
    assertThat(after(alone).gapX(ties.model().symbols().get(0).box())).isLessThan(-3);
    assertThat(codes(mark(ties, wrong.plus(ties.model()), MarkingStyle.STANDARD), Outcome.WRONG))
        .containsExactly("tie-wrong-pitch");
  }

  @Test
  void aMisplacedBarlineMovesToItsPlace() {
    Writing bars = asking("lesson.bars.2", "Add");
    Symbol first = bars.model().symbols().get(0);
    MarkedAnswer marked =
        marked(
            bars,
            ink -> ink.map(part -> part.equals(first) ? part.map(new Vec(4.6, 0)::plus) : part));

    assertThat(codes(marked, Outcome.WRONG)).containsExactly("bar-too-long");
    assertThat(after(marked).distanceTo(first.box())).isLessThan(0.8);
  }

  @Test
  void aTimeSignatureAfterTheNotesIsWrong() {
    Writing time = asking("lesson.time-signatures.3", "Add");
    double end = time.given().staves().get(0).width() - 7.5;

    assertThat(marked(time, moving(Role.TIME, end, 0)).feedback().mistakes())
        .extracting(Mistake::message)
        .startsWith(
            "The time signature goes at the start. Rub it out, and draw it before the first note.");
  }

  @Test
  void aKeySignatureIsNeededOnEveryLineThatHasAClef() {
    Score tune = music("treble 2 2/4 G4/4 A4 | B4 A4 | G4 A4 | B4 F#4 |");
    Writing copy =
        new OwnExercise(
                "",
                "",
                ScoreJson.of(tune),
                OwnExercise.Task.COPY,
                OwnExercise.Comparison.EXACT,
                true,
                null)
            .exercise(new UUID(0, 0))
            .writing();
    Predicate<Symbol> kept = part -> part.role() != Role.KEY || part.place().stave() == 0;

    assertThat(codes(marked(copy, ink -> ink), Outcome.RIGHT)).isEmpty();
    assertThat(codes(marked(copy, ink -> ink.only(kept)), Outcome.WRONG))
        .containsExactly("missing");
  }

  @Test
  void theUpperNoteOfAnIntervalMayStandBeforeTheLower() {
    Writing fifth = asking("lesson.intervals.0", "Draw the note a 5th");
    assertThat(marked(fifth, moving(Role.HOLLOW_HEAD, -7.6, 0)).answer().outcome())
        .isEqualTo(Outcome.RIGHT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          listen; 4/4 A4/2 r/2 |; 4/4 A4/2 r/4 r/4 |; ''
          listen; 3/4 r/1 | A4/2. |; 3/4 r/4 r r | A4/2. |; rest-grouping
          listen; 2/4 A4/4~ A4/8t A4 A4 |; 2/4 A4/4~ A4/8t A4 A4 |; ''
          listen; 2/4 A4/4 A4/8t A4 A4 |; 2/4 A4/4 A4/8 A4 A4 |; missing
          listen; 3/8 A4/8 A4 A4 |; 3/8 A4/8t A4 A4 |; extra
          listen; 4/4 A4/2 r/2 |; 4/4 A4/2 r/4 |; wrong-value
          copy; 2/4 F4/4[slur_start] F#4[slur_end] |; 2/4 F4/4[slur_start] F#4[slur_end] |; ''
          copy; 2/4 G4/4 F#4~ | F#4 F4 |; 2/4 G4/4 F#4~ | F#4 F4 |; ''
          copy; 2/4 G4/4 F#4~ | F#4 F#4 |; 2/4 G4/4 F#4~ | F#4 F4 |; wrong-pitch
          copy; 6/8 G4/8 | A4/4 r/8 A4/4 |; 6/8 G4/8 | A4/4 r/8 A4/4 |; ''
          copy; 2/4 r/8t G4 A4 G4/4t r/8t |; 2/4 r/8t G4 A4 G4/4t r/8t |; ''
          copy; 2/4 E4+G4+B4/2 |; 2/4 E4+G4+C5/2 |; wrong-pitch
          """)
  void aTeachersExerciseTakesWhatIsRightAndNoMore(
      String task, String asked, String written, String codes) {
    Manuscript ink =
        StaveLayout.WRAPPED.write(music("treble 0 " + written), Beaming.BY_BEAT, Hand.model());
    Outcome outcome =
        codes.isEmpty() || codes.equals("rest-grouping") ? Outcome.RIGHT : Outcome.WRONG;

    assertThat(
            String.join(" ", codes(marked(own(task, "treble 0 " + asked), model -> ink), outcome)))
        .isEqualTo(codes);
  }

  private static Score music(String shorthand) {
    return Shorthand.parse(shorthand).score();
  }

  private static Writing own(String task, String music) {
    return new OwnExercise(
            "",
            "",
            ScoreJson.of(music(music)),
            OwnExercise.Task.valueOf(task.toUpperCase(Locale.ROOT)),
            OwnExercise.Comparison.EXACT,
            false,
            null)
        .exercise(new UUID(0, 0))
        .writing();
  }

  /** The first exercise of a lesson's step whose prompt starts so. */
  private static Writing asking(String step, String prompt) {
    return LongStream.range(0, 200)
        .mapToObj(seed -> ExerciseId.generated(step + "." + seed).orElseThrow())
        .filter(exercise -> exercise.instruction().toString().startsWith(prompt))
        .findFirst()
        .orElseThrow()
        .writing();
  }

  private static UnaryOperator<Manuscript> moving(Role role, double right, double down) {
    return ink ->
        ink.map(part -> part.role() == role ? part.map(new Vec(right, down)::plus) : part);
  }

  /** Marks the model answer, changed. */
  private static MarkedAnswer marked(Writing writing, UnaryOperator<Manuscript> change) {
    return mark(
        writing, writing.given().plus(change.apply(writing.model())), MarkingStyle.STANDARD);
  }

  private static MarkedAnswer mark(Writing writing, Manuscript ink, MarkingStyle style) {
    return writing.mark(Assembler.assemble(ink.shapes()), style);
  }

  private static List<String> codes(MarkedAnswer marked, Outcome expected) {
    List<String> codes = marked.feedback().mistakes().stream().map(Mistake::code).toList();
    assertThat(marked.answer().outcome()).as("%s", codes).isEqualTo(expected);
    return codes;
  }

  /** Where the first mistake's correction leaves its ink. */
  private static Box after(MarkedAnswer marked) {
    Correction correction = marked.feedback().mistakes().get(0).correction();
    assertThat(correction).isNotNull();
    return Box.around(
        correction.pieces().stream().flatMap(piece -> piece.after().stream()).toList());
  }
}
