package org.inkstave.backend.work.attempts;

import org.inkstave.assemble.Reading;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.MarkingStyle;

/** Marks attempts at exercises. It is asked only about tasks that name one. */
public interface Examiner {
  /** Throws a problem if there is no such exercise. Called before the attempt is stored. */
  void requireKnown(Task task);

  /** The drawing as it is to be read: the exercise says where the blanks are, not the client. */
  Drawing withOwnBlanks(Task task, Drawing sent);

  Verdict examine(Task task, Reading reading, MarkingStyle style);

  /** What an answer that {@link Drawing#isEntered} holds. */
  Reading readEntered(Task task, Drawing drawing);

  /** Marks that for its music alone. */
  Verdict examineEntered(Task task, Reading reading);
}
