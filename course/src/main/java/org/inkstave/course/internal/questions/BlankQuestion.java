package org.inkstave.course.internal.questions;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.AnswerBox;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.blanks.BlankMarker;
import org.inkstave.course.internal.blanks.ShortAnswer;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.StaveLayout;
import org.inkstave.handwriting.Beaming;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.ink.Blank.Expects;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;

/** Some given music, with boxes beneath it for short answers. Lengths are in stave spaces. */
public final class BlankQuestion implements Writing {
  private static final StaveLayout LAYOUT = StaveLayout.USUAL.withColumn(6.5).withSpare(0);
  private static final double BOX_WIDTH = 5.5;
  private static final double BOX_HEIGHT = 4;
  private static final double LETTER_HEIGHT = 1.9;

  /** The room for each letter of a word, when they are this high. */
  private static final double LETTER_WIDTH = 0.85 * LETTER_HEIGHT;

  private final Wording wording;
  private final Score music;
  private final List<ShortAnswer> answers;
  private final List<String> wrongTexts;
  private final Manuscript given;
  private final List<AnswerBox> boxes = new ArrayList<>();
  private final NoteNaming naming;

  /**
   * A box goes under each event, or under each bar where there are as many, or a lone box under
   * them all.
   *
   * @param wrongTexts one for each box, with which the self-check proves that the marking can tell
   */
  public BlankQuestion(
      Wording wording,
      Passage music,
      List<? extends ShortAnswer> answers,
      List<String> wrongTexts) {
    naming = NoteNaming.LETTERS;
    this.wording = wording;
    this.music = music.score();
    this.answers = List.copyOf(answers);
    this.wrongTexts = List.copyOf(wrongTexts);
    given = LAYOUT.write(this.music, Beaming.NONE, Hand.model());
    double lowest =
        given.symbols().stream().mapToDouble(each -> each.box().bottom()).max().orElse(0);
    double top = Math.max(6, Math.ceil(lowest + 1));
    for (ShortAnswer answer : answers) {
      int number = boxes.size() + 1;
      Message label = Message.of("questions.box." + answer.expects().id(), number);
      boxes.add(
          new AnswerBox(
              boxUnder(boxes.size(), music.bars().size() == answers.size(), top),
              answer.expects(),
              label,
              answer.text(),
              answer.choices()));
    }
  }

  private BlankQuestion(BlankQuestion same, NoteNaming naming) {
    this.naming = naming;
    wording = same.wording;
    music = same.music;
    answers = same.answers;
    wrongTexts = same.wrongTexts;
    given = same.given;
    boxes.addAll(same.boxes);
  }

  @Override
  public Writing inNames(NoteNaming other) {
    return new BlankQuestion(this, other);
  }

  private Box boxUnder(int at, boolean ofBar, double top) {
    if (answers.size() == 1) {
      return new Box(1, top, Math.floor(given.staves().get(0).width()) - 1, top + BOX_HEIGHT);
    }
    double middle =
        given.symbols().stream()
            .filter(
                symbol ->
                    symbol.isHead()
                        && (ofBar ? symbol.place().bar() : symbol.place().event()) == at)
            .findFirst()
            .orElseThrow()
            .anchor()
            .x();
    double left = Math.rint(2 * middle - BOX_WIDTH) / 2;
    return new Box(left, top, left + BOX_WIDTH, top + BOX_HEIGHT);
  }

  @Override
  public Wording wording() {
    return wording;
  }

  @Override
  public Score answer() {
    return music;
  }

  @Override
  public Manuscript given() {
    return given;
  }

  @Override
  public List<AnswerBox> boxes() {
    return List.copyOf(boxes);
  }

  @Override
  public Manuscript model() {
    return written(Hand.model(), -1);
  }

  @Override
  public int samples(boolean right) {
    return right ? 1 : boxes.size();
  }

  @Override
  public Manuscript answered(Hand hand, boolean right, int sample) {
    return given.plus(written(hand, right ? -1 : sample));
  }

  @Override
  public MarkedAnswer mark(Reading reading, MarkingStyle style) {
    return new BlankMarker(boxes, answers, music).mark(reading);
  }

  /** Every box filled in: rightly, but for the one at {@code wrongAt}. */
  private Manuscript written(Hand hand, int wrongAt) {
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      AnswerBox box = boxes.get(i);
      String text = i == wrongAt ? wrongTexts.get(i) : box.answer();
      if (box.expects() == Expects.NOTE) {
        text = Terms.brief(Pitch.parse(text + 4)).in(naming.in(Message.BRITISH)).replace("♯♯", "×");
      }
      double height = LETTER_HEIGHT * Math.min(1, box.box().width() / LETTER_WIDTH / text.length());
      Vec middle = box.box().centre().plus(new Vec(0, height / 2));
      Symbol.Place place = new Symbol.Place(0, 0, Symbol.Place.NO_EVENT);
      symbols.add(
          new Symbol(Role.TEXT, null, null, middle, place, hand.text(text, middle, height)));
    }
    return new Manuscript(given.staves(), 1, symbols);
  }
}
