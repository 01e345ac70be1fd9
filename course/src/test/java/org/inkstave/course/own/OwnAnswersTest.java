package org.inkstave.course.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.inkstave.assemble.Assembler;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.own.OwnExercise.Comparison;
import org.inkstave.course.own.OwnExercise.Task;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.Symbol;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.marking.Mistake;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Mark;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an exercise shows is what it marks, whatever bars it was cut from. */
class OwnAnswersTest {
  @Test
  void aTieThatLeavesTheChosenBarsIsNotShown() {
    List<Bar> bars =
        barsOf(Shorthand.parse("treble 1 3/4 G4/2~ G4/4 | B4/2 D5/4~ | D5/2. |").score());

    List<Event> events = eventsOf(OwnAnswers.from(Score.of(bars.subList(0, 2)), false));

    assertThat(events)
        .map(event -> event.notes().get(0).tied())
        .containsExactly(true, false, false, false);
  }

  @Test
  void norIsOneInAnExerciseThatWasStoredWithIt() {
    ScoreJson stored = ScoreJson.of(Shorthand.parse("treble 1 3/4 B4/2 D5/4~ |").score());
    OwnExercise exercise =
        new OwnExercise("", "", stored, Task.COPY, Comparison.EXACT, false, null);

    assertThat(exercise.exercise(new UUID(0, 0)).writing().model().symbols())
        .noneMatch(symbol -> symbol.role() == Symbol.Role.TIE);
  }

  @Test
  void headsStayWhereTheyWereUnderAnOctaveClef() {
    Bar tenor = barsOf(Shorthand.parse("treble 0 2/4 G3/2 |").score()).get(0).withClefOctave(-1);

    List<Event> events = eventsOf(OwnAnswers.from(Score.of(List.of(tenor)), false));

    assertThat(events.get(0).notes().get(0).pitch()).hasToString("G4");
  }

  @ParameterizedTest
  @EnumSource(Mark.class)
  void aCopyIsRightWhateverSignTheMusicHad(Mark mark) {
    assertThatACopyIsRight(Shorthand.parse("treble 0 3/4 A4/4 B4 C5 |").marked(1, mark).score());
  }

  @Test
  void aCopyIsRightWhereverAPieceIsCut() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 4) * 2; seed++) {
      List<Bar> bars = barsOf(RandomScores.of(seed).piece(6));
      for (int from = 0; from + 2 <= bars.size(); from++) {
        assertThatACopyIsRight(Score.of(bars.subList(from, from + 2)));
      }
    }
  }

  private static void assertThatACopyIsRight(Score music) {
    Score answer = OwnAnswers.from(music, false);
    Writing copy =
        new OwnExercise("", "", ScoreJson.of(answer), Task.COPY, Comparison.EXACT, false, null)
            .exercise(new UUID(0, 0))
            .writing();
    MarkedAnswer marked =
        copy.mark(Assembler.assemble(copy.model().shapes()), MarkingStyle.STANDARD);
    assertThat(marked.answer().outcome())
        .as(
            "%s in %s",
            marked.feedback().mistakes().stream().map(Mistake::message).toList(), answer)
        .isEqualTo(Outcome.RIGHT);
  }

  private static List<Bar> barsOf(Score score) {
    return score.parts().get(0).staves().get(0);
  }

  private static List<Event> eventsOf(Score score) {
    return barsOf(score).stream().flatMap(bar -> CopiedLine.eventsOf(bar).stream()).toList();
  }
}
