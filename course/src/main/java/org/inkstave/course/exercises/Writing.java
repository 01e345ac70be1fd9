package org.inkstave.course.exercises;

import java.util.List;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.music.Score;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** A question that is answered on a stave, or in boxes beside one. */
public non-sealed interface Writing extends Question {
  @Override
  default @Nullable Score shown() {
    return null;
  }

  /** Music that is played and not shown. */
  default @Nullable Score heard() {
    return null;
  }

  /** One right answer, with any given notes. */
  Score answer();

  /** The staves as the pupil finds them. */
  Manuscript given();

  /** The boxes for written answers. Where there are any, the staves need nothing more. */
  default List<AnswerBox> boxes() {
    return List.of();
  }

  /** Whether the answer is the pupil's own music, to hear and to keep. */
  default boolean isComposition() {
    return false;
  }

  /** The same question, with its model and sample answers in these note names. */
  default Writing inNames(NoteNaming naming) {
    return this;
  }

  /** What the pupil has to add, in the model hand. */
  Manuscript model();

  /** How many right answers, or wrong ones, {@link #answered} can write. */
  int samples(boolean right);

  /** The given ink, then one of the right or the wrong answers. */
  Manuscript answered(Hand hand, boolean right, int sample);

  /** Marks what was read from the staves of {@link #given}. */
  MarkedAnswer mark(Reading reading, MarkingStyle style);
}
