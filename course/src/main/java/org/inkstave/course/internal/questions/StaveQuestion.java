package org.inkstave.course.internal.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.comparison.RightAnswers;
import org.inkstave.course.internal.comparison.Rubric;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.StaveLayout;
import org.inkstave.handwriting.Beaming;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.ink.Stave;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.music.Bar;
import org.inkstave.music.Score;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A kind builds this in one chain of calls, and gives at least one wrong answer, with which the
 * self-check proves that the marking can tell.
 */
public final class StaveQuestion implements Writing {
  private final Score answer;
  private final Rubric rubric;
  private final List<Function<Hand, Manuscript>> rightAnswers = new ArrayList<>();
  private final List<Function<Hand, Manuscript>> wrongAnswers = new ArrayList<>();
  private final List<Passage> others = new ArrayList<>();
  private Wording wording;
  private StaveLayout sheet = StaveLayout.USUAL;
  private Predicate<Symbol> isGiven = symbol -> false;
  private Beaming givenBeaming = Beaming.BY_BEAT;
  private @Nullable Score shown;
  private @Nullable Score heard;

  public StaveQuestion(Wording wording, Score answer, Rubric rubric) {
    this.wording = wording;
    this.answer = answer;
    this.rubric = rubric;
    rightAnswers.add(written(answer, Beaming.BY_BEAT));
  }

  /** A question whose model answer, with any given notes, is this tune. */
  public static StaveQuestion of(Wording wording, Passage answer, Rubric rubric) {
    return new StaveQuestion(wording, answer.score(), rubric);
  }

  /** Keeps the explanation. */
  public StaveQuestion reworded(Wording other) {
    wording = other.explained(wording.explanation());
    return this;
  }

  public StaveQuestion on(StaveLayout layout) {
    sheet = layout;
    return this;
  }

  /** Puts these symbols of the model answer on the stave beforehand. */
  public StaveQuestion giving(Predicate<Symbol> symbols) {
    isGiven = symbols;
    return this;
  }

  /** The same, with tails in place of beams. */
  public StaveQuestion givingUnbeamed(Predicate<Symbol> symbols) {
    givenBeaming = Beaming.NONE;
    return giving(symbols);
  }

  public StaveQuestion showing(Score score) {
    shown = score;
    return this;
  }

  public StaveQuestion playing(Score score) {
    heard = score;
    return this;
  }

  /** Adds these sentences to its explanation. */
  public StaveQuestion explained(List<Message> sentences) {
    wording = wording.explained(sentences);
    return this;
  }

  public StaveQuestion explained(Message... sentences) {
    return explained(List.of(sentences));
  }

  /** Accepts any of these as well, though the rubric would not let it stand for the model. */
  public StaveQuestion accepting(List<Passage> answers) {
    others.addAll(answers);
    return this;
  }

  public StaveQuestion alsoRight(Score score) {
    rightAnswers.add(written(score, Beaming.BY_BEAT));
    return this;
  }

  public StaveQuestion alsoRight(Passage tune) {
    return alsoRight(tune, Beaming.BY_BEAT);
  }

  public StaveQuestion alsoRight(Passage tune, Beaming beaming) {
    rightAnswers.add(written(tune.score(), beaming));
    return this;
  }

  public StaveQuestion wrong(Passage tune) {
    return wrong(tune.score(), Beaming.BY_BEAT);
  }

  public StaveQuestion wrong(Score score, Beaming beaming) {
    wrongAnswers.add(written(score, beaming));
    return this;
  }

  /** A wrong answer that no score can hold, made from the ink of the right one. */
  public StaveQuestion wrongInk(UnaryOperator<Manuscript> spoil) {
    wrongAnswers.add(written(answer, Beaming.BY_BEAT).andThen(spoil));
    return this;
  }

  @Override
  public Wording wording() {
    return wording;
  }

  @Override
  public @Nullable Score shown() {
    return shown;
  }

  @Override
  public @Nullable Score heard() {
    return heard;
  }

  @Override
  public Score answer() {
    return answer;
  }

  @Override
  public Manuscript given() {
    return sheet.write(answer, givenBeaming, Hand.model()).only(isGiven);
  }

  @Override
  public Manuscript model() {
    return rightAnswers.get(0).apply(Hand.model());
  }

  @Override
  public int samples(boolean right) {
    return (right ? rightAnswers : wrongAnswers).size();
  }

  @Override
  public Manuscript answered(Hand hand, boolean right, int sample) {
    Manuscript given = given();
    Manuscript own = (right ? rightAnswers : wrongAnswers).get(sample).apply(hand);
    List<Stave> staves = new ArrayList<>(given.staves());
    own.staves().stream().skip(staves.size()).forEach(staves::add);
    return new Manuscript(staves, 1, given.symbols()).plus(own);
  }

  @Override
  public MarkedAnswer mark(Reading reading, MarkingStyle style) {
    List<List<Bar>> models =
        Stream.concat(Stream.of(answer), others.stream().map(Passage::score))
            .map(score -> score.parts().get(0).staves().get(0))
            .toList();
    return new RightAnswers(models, rubric, given()).mark(reading, style);
  }

  private Function<Hand, Manuscript> written(Score score, Beaming beaming) {
    return hand -> sheet.write(score, beaming, hand).only(isGiven.negate());
  }
}
