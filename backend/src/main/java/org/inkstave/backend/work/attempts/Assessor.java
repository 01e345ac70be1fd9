package org.inkstave.backend.work.attempts;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.UUID;
import org.inkstave.Recognition;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.identity.accounts.MarkingStyles;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Reads and marks one piece of work, with the live model and its author's marking style. */
@Component
class Assessor {
  private final ObjectProvider<LiveModel> liveModel;
  private final ObjectProvider<Examiner> examiner;
  private final MarkingStyles styles;
  private final Timer recognitionTime;

  // Looked up on use, because the features that supply them depend on this one.
  Assessor(
      ObjectProvider<LiveModel> liveModel,
      ObjectProvider<Examiner> examiner,
      MarkingStyles styles,
      MeterRegistry meters) {
    this.liveModel = liveModel;
    this.examiner = examiner;
    this.styles = styles;
    this.recognitionTime = meters.timer("inkstave.recognition");
  }

  void requireMarkable(Task task, Drawing drawing) {
    if (task.exercise() == null && drawing.entry() != null) {
      throw Problem.badRequest(Message.of("entry.needs-exercise"));
    }
    if (task.exercise() != null) {
      examiner.ifAvailable(known -> known.requireKnown(task));
    }
  }

  Marking ofDrawing(UUID author, Task task, Drawing sent) {
    Examiner known = examinerOf(task);
    Drawing drawing = known == null ? sent : known.withOwnBlanks(task, sent);
    MarkingStyle style = styles.of(author);
    if (known != null && drawing.isEntered()) {
      Reading entered = known.readEntered(task, drawing);
      return new Marking("entered", style, List.of(), entered, known.examineEntered(task, entered));
    }
    LiveModel.Versioned model =
        liveModel.getIfAvailable(() -> LiveModel.Versioned::standard).current();
    Recognition found;
    Timer.Sample start = Timer.start();
    try {
      found = model.recogniser().read(drawing);
    } finally {
      start.stop(recognitionTime);
    }
    Verdict verdict = verdictOn(task, found.reading(), style);
    return new Marking(model.version(), style, found.components(), found.reading(), verdict);
  }

  Marking ofPaper(UUID author, Task task, Reading reading) {
    MarkingStyle style = styles.of(author);
    return new Marking("page", style, List.of(), reading, verdictOn(task, reading, style));
  }

  Marking ofTicks(UUID author, Verdict verdict) {
    return new Marking("page", styles.of(author), List.of(), new Reading(List.of()), verdict);
  }

  private Verdict verdictOn(Task task, Reading reading, MarkingStyle style) {
    Examiner known = examinerOf(task);
    return known == null
        ? new Verdict(Marker.mark(reading, style), null, null)
        : known.examine(task, reading, style);
  }

  private @Nullable Examiner examinerOf(Task task) {
    return task.exercise() == null ? null : examiner.getIfAvailable();
  }
}
