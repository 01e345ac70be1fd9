package org.inkstave.course.internal.questions;

import java.util.List;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.comparison.PartSlips;
import org.inkstave.course.internal.parts.Arranger;
import org.inkstave.course.internal.parts.PartRules;
import org.inkstave.course.internal.parts.Voicing;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Stave;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.music.Key;
import org.inkstave.music.Score;
import org.inkstave.music.Value;
import org.inkstave.shape.Printed;

/**
 * Chords to write for four voices, on a treble and a bass stave. It is marked by rules, and not
 * against its model.
 */
public final class PartQuestion implements Writing {
  private static final ScoreWriter WRITER = ScoreWriter.standard().ruled(8).withPrintedSigns();
  private static final double SPARE = 5;
  private static final Value MINIM = Value.of(2);

  private final Wording wording;
  private final PartRules rules;
  private final List<Voicing> model;
  private final List<Voicing> another;

  /** {@code another} is a second right answer, for the self-check. */
  public PartQuestion(
      Wording wording, PartRules rules, List<Voicing> model, List<Voicing> another) {
    this.wording = wording;
    this.rules = rules;
    this.model = model;
    this.another = another;
  }

  @Override
  public Wording wording() {
    return wording;
  }

  @Override
  public Score answer() {
    return score(model, MINIM);
  }

  @Override
  public Manuscript given() {
    return model().only(symbol -> false);
  }

  @Override
  public Manuscript model() {
    return written(answer(), Hand.model());
  }

  @Override
  public int samples(boolean right) {
    return answers(right).size();
  }

  @Override
  public Manuscript answered(Hand hand, boolean right, int sample) {
    return written(answers(right).get(sample), hand);
  }

  @Override
  public MarkedAnswer mark(Reading reading, MarkingStyle style) {
    return PartSlips.mark(rules, given(), reading, style);
  }

  /** Any music of two staves, on this question's. */
  public Manuscript written(Score score, Hand hand) {
    Manuscript ink = WRITER.write(score, hand);
    List<Stave> staves =
        ink.staves().stream()
            .map(
                it ->
                    new Stave(
                        0, it.right() + SPARE * it.space(), it.top(), it.space(), printed(it)))
            .toList();
    return new Manuscript(staves, staves.size(), ink.symbols());
  }

  private Printed printed(Stave stave) {
    return new Printed(stave.printed().clef(), key().equals(Key.NONE) ? null : key(), null);
  }

  private List<Score> answers(boolean right) {
    return right
        ? List.of(answer(), score(another, MINIM), score(another, Value.of(1)))
        : new Arranger(rules).spoiled(model).stream().map(chords -> score(chords, MINIM)).toList();
  }

  private Score score(List<Voicing> chords, Value value) {
    return Voicing.score(key(), chords, value);
  }

  private Key key() {
    return rules.chords().get(0).key().key();
  }
}
