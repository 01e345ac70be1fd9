package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.questions.StaveQuestion;
import org.inkstave.course.internal.tunes.Jottings;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.own.OwnAnswers;
import org.inkstave.course.own.OwnExercise;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tuplet;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.shape.Aside;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What children really write, in generated handwriting and through the recogniser. */
class ClassroomAnswersTest {
  @ParameterizedTest
  @CsvSource({
    "lesson.major-scales.0.1, LETTER_NAMES",
    "lesson.major-scales.0.1, CROSSED_OUT_NOTE",
    "lesson.bars.2.1, COUNTS",
    "lesson.listening.2.1, COUNTS",
    "lesson.listening.2.1, TICK"
  })
  void workingOutCostsNothing(String id, Jottings working) {
    Exercise exercise = exercise(id);
    Hand hand = Hand.model();
    Drawing drawing =
        working.addTo(
            exercise.handwritten(hand, true), exercise.writing().answered(hand, true, 0), hand);
    Reading reading = Recogniser.standard().read(drawing).reading();

    Feedback feedback = exercise.writing().mark(reading, MarkingStyle.STANDARD).feedback();

    assertThat(reading.staves().get(0).asides())
        .isNotEmpty()
        .allMatch(
            it -> (it.kind() == Aside.Kind.CROSSED_OUT) == (working == Jottings.CROSSED_OUT_NOTE));
    assertThat(feedback.stars()).isEqualTo(3);
    assertThat(feedback.mistakes()).isEmpty();
    assertThat(feedback.tips()).isEmpty();
  }

  @Test
  void aWrongLetterUnderARightScaleIsATip() {
    Exercise scale = exercise("lesson.major-scales.0.1");
    Manuscript named = written(scale, "treble 0 - C4 D4 E4 F4 G4 B4 B4 C5");
    Drawing drawing =
        Jottings.LETTER_NAMES.addTo(
            written(scale, "treble 0 - C4 D4 E4 F4 G4 A4 B4 C5").drawing(), named, Hand.model());

    Feedback feedback = mark(scale, drawing).feedback();

    assertThat(feedback.stars()).isEqualTo(3);
    assertThat(feedback.tips())
        .map(Feedback.Tip::message)
        .containsExactly("You wrote B under this note, and it is A.");
  }

  @Test
  void aKeySignatureInTheOtherClefsPlacesIsToldSo() {
    Exercise key = exercise("lesson.four-sharps-and-flats.3.1");
    Manuscript model = key.writing().model();
    Symbol third = model.symbols().get(2);

    assertThat(slips(key, model.map(flat -> flat.map(new Vec(0, -1)::plus))))
        .containsExactly(
            "These are the treble clef's places. In the bass clef, start with B flat on the second line up.");
    assertThat(
            slips(
                key,
                model.map(flat -> flat.equals(third) ? flat.map(new Vec(0, 0.5)::plus) : flat)))
        .containsExactly("This one should be A flat. Rub it out, and draw it in the bottom space.");
  }

  @Test
  void aScaleFromTheWrongNoteOrTheWrongWayIsOneSentence() {
    Exercise flats = exercise("lesson.four-sharps-and-flats.4.1");
    Bar signs = flats.writing().answer().parts().get(0).staves().get(0).get(0);
    List<Pitch> fromB =
        signs.voices().get(0).events().stream()
            .map(event -> signs.key().pitchAt(event.notes().get(0).pitch().diatonic() + 1))
            .toList();
    assertThat(slips(flats, written(flats, Passage.semibreves(signs.clef(), signs.key(), fromB))))
        .singleElement()
        .asString()
        .matches("This starts on B( flat)?. Start again on A flat, .*");

    Exercise up = exercise("lesson.major-scales.0.1");
    MarkedAnswer down = mark(up, written(up, "treble 0 - C5 B4 A4 G4 F4 E4 D4 C4").drawing());
    assertThat(down.feedback().mistakes())
        .singleElement()
        .matches(
            it ->
                it.message()
                    .startsWith(
                        "These notes go down, and we need them to go up. Start again on C"));
    assertThat(down.feedback().summary()).doesNotContain("Nearly");
  }

  @Test
  void theFirstNoteAloneIsAnUnfinishedScale() {
    Exercise scale = exercise("lesson.melodic-minor.2.1");
    Manuscript first = scale.writing().model().only(part -> part.place().event() == 0);

    MarkedAnswer marked = mark(scale, first.drawing());

    assertThat(marked.feedback().unfinished()).isTrue();
    assertThat(marked.feedback().summary()).isEqualTo("You have made a start. Keep going!");
    assertThat(marked.answer().music().stars()).isEqualTo(1);
    Mistake onward = marked.feedback().mistakes().get(0);
    assertThat(onward.message()).isEqualTo("Go on from here. There are 7 more notes to write.");
    assertThat(first.symbols()).allMatch(part -> part.box().right() < onward.box().left());
  }

  @Test
  void aClefAloneIsTheStartOfACopyAndNoMistakenSymbol() {
    Exercise copy = exercise("lesson.copying.3.1");
    Manuscript clef = copy.writing().model().only(part -> part.role() == Role.CLEF);

    Feedback feedback = mark(copy, clef.drawing()).feedback();

    assertThat(feedback.unfinished()).isTrue();
    assertThat(feedback.mistakes())
        .singleElement()
        .matches(it -> it.message().contains("signature is missing"));
  }

  @Test
  void fourSemiquaverRestsForABeatAreNotThreeStars() {
    Exercise bar = exercise("kind.complete-bar.1.8");
    Bar model = bar.writing().answer().parts().get(0).staves().get(0).get(0);
    List<Event> events = new ArrayList<>(model.voices().get(0).events());
    while (model
        .time()
        .barLength()
        .minus(new Voice(events).length())
        .isLessThan(Fraction.of(1, 4))) {
      events.remove(events.size() - 1);
    }
    events.addAll(Collections.nCopies(4, Event.of(Value.of(16))));
    Passage pieces =
        new Passage(model.clef(), model.key(), model.time(), List.of(events), Barline.NONE);

    Feedback feedback = mark(bar, written(bar, pieces).drawing()).feedback();

    assertThat(feedback.stars()).isLessThan(3);
    assertThat(feedback.mistakes()).map(Mistake::code).containsExactly("rest-grouping");
  }

  @ParameterizedTest
  @CsvSource({"0.2, UNSURE", "0.01, WRONG"})
  void aCloseRunnerUpThatWouldBeRightIsAskedForAgain(double chance, Outcome outcome) {
    Exercise rest = exercise("lesson.rests.0.1");
    StaveShapes stave = written(rest, "treble 0 - r/8").shapes().get(0);
    SignShape read = (SignShape) stave.shapes().get(0);
    Certainty close =
        new Certainty(1 - chance, List.of(new Certainty.Rival("crotchet-rest", chance)));
    Shape shaky = new SignShape(read.sign(), read.anchor(), false, read.ink(), close);
    Reading reading =
        Assembler.assemble(
            List.of(new StaveShapes(stave.frame(), stave.printed(), 0, List.of(shaky))));

    assertThat(rest.writing().mark(reading, MarkingStyle.STANDARD).answer().outcome())
        .isEqualTo(outcome);
  }

  @Test
  void aDotForANoteIsToldToGrow() {
    Exercise note = exercise("lesson.lines-and-spaces.3.1");
    Vec at = new Vec(9, 2.5);
    Symbol dot =
        new Symbol(
            Role.DOT,
            Sign.DOT,
            null,
            at,
            new Symbol.Place(0, 0, 0),
            Hand.model().sign(Sign.DOT, at));
    Manuscript ink = new Manuscript(note.sheet().staves(), 1, List.of(dot));

    assertThat(
            note.writing()
                .mark(Assembler.assemble(ink.shapes()), MarkingStyle.STANDARD)
                .feedback()
                .mistakes())
        .map(Mistake::message)
        .containsExactly(
            "This is so small that it looks like a dot. Draw a note as tall as a space.");
  }

  @Test
  void aTeachersExerciseMayHaveTheSymbolsOfGradesFourAndFive() {
    Pitch a = Pitch.parse("A4");
    Event duplet = Event.of(Value.of(8).in(Tuplet.DUPLET), a);
    Passage plain = Shorthand.parse("treble 0 6/8 A4/8 A4 A4/4. |");
    List<Passage> tunes = new ArrayList<>(List.of(plain.replacing(0, duplet).replacing(1, duplet)));
    Stream.of(Mark.TENUTO, Mark.TRILL, Mark.TURN, Mark.MORDENT, Mark.LOWER_MORDENT)
        .forEach(mark -> tunes.add(plain.marked(2, mark)));
    tunes.add(Passage.of(Clef.ALTO, Event.of(Value.of(Value.BREVE), Pitch.parse("D4"))));
    for (Passage tune : tunes) {
      ScoreJson answer = ScoreJson.of(OwnAnswers.from(tune.score(), false));
      Writing copy =
          new OwnExercise(
                  "", "", answer, OwnExercise.Task.COPY, OwnExercise.Comparison.EXACT, false, null)
              .exercise(new UUID(0, 0))
              .writing();
      Manuscript bare =
          copy.model()
              .only(it -> it.sign() == null || it.role() == Role.DOT || it.role() == Role.BEAM);

      assertThat(
              copy.mark(Assembler.assemble(copy.model().shapes()), MarkingStyle.STANDARD)
                  .feedback()
                  .stars())
          .isEqualTo(3);
      assertThat(
              copy.mark(Assembler.assemble(bare.shapes()), MarkingStyle.STANDARD)
                  .feedback()
                  .mistakes())
          .singleElement()
          .matches(
              it -> it.message().matches(".*(number 2|tenuto line|trill|turn|mordent|a breve).*"));
    }
  }

  private static Exercise exercise(String id) {
    return ExerciseId.generated(id).orElseThrow();
  }

  private static Manuscript written(Exercise exercise, String shorthand) {
    return written(exercise, Shorthand.parse(shorthand));
  }

  private static Manuscript written(Exercise exercise, Passage tune) {
    StaveQuestion question = ((StaveQuestion) exercise.writing()).wrong(tune);
    return question.answered(Hand.model(), false, question.samples(false) - 1);
  }

  private static MarkedAnswer mark(Exercise exercise, Drawing drawing) {
    return exercise
        .writing()
        .mark(Recogniser.standard().read(drawing).reading(), MarkingStyle.STANDARD);
  }

  private static List<String> slips(Exercise exercise, Manuscript ink) {
    return mark(exercise, ink.drawing()).feedback().mistakes().stream()
        .map(Mistake::message)
        .toList();
  }
}
