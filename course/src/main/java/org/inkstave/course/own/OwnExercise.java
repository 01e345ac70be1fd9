package org.inkstave.course.own;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Stage;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.comparison.Check;
import org.inkstave.course.internal.comparison.Freedom;
import org.inkstave.course.internal.comparison.Rubric;
import org.inkstave.course.internal.questions.StaveQuestion;
import org.inkstave.course.internal.tunes.StaveLayout;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.Beaming;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Score;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * An exercise that a teacher made from its answer, as it is stored.
 *
 * @param prompt empty for the usual words
 * @param writeSigns whether the pupil writes the clef, key and time as well
 * @param extract music to print above the question, unless that is to copy the answer
 */
public record OwnExercise(
    String title,
    String prompt,
    ScoreJson score,
    Task task,
    Comparison compare,
    boolean writeSigns,
    @Nullable ScoreJson extract) {
  /** How the pupil learns what to write. */
  public enum Task {
    /** The answer is shown. */
    COPY,
    /** The answer is played. */
    LISTEN,
    /** The prompt alone says. */
    RECALL;

    @JsonValue
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How closely the pupil's answer must match. */
  public enum Comparison {
    EXACT,
    ANY_OCTAVE,
    RHYTHM;

    @JsonValue
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Exercise exercise(UUID id) {
    // One that 1.0.0 stored may have a tie or slur that leads out of its bars.
    List<Bar> bars = CopiedLine.of(score.toScore().parts().get(0).staves().get(0), true);
    Score answer = new Score(score.title(), score.tempo(), Score.of(bars).parts());
    Wording usual = Wording.of("own-" + task.id(), Message.of("questions.own." + compare.id()));
    StaveLayout sheet = StaveLayout.WRAPPED;
    StaveQuestion writing =
        new StaveQuestion(
                prompt.isEmpty() ? usual : new Wording(Message.verbatim(prompt), usual.hint()),
                answer,
                rubric())
            .on(writeSigns ? sheet.leavingOut(Role.CLEF, Role.KEY, Role.TIME) : sheet)
            .wrong(withOneMore(bars), Beaming.BY_BEAT);
    if (extract != null && task != Task.COPY) {
      writing.showing(extract.toScore());
    }
    if (task == Task.LISTEN) {
      writing.playing(answer);
    }
    return new Exercise(
        "own." + id, "own", null, 1, task == Task.COPY ? Stage.COPY : Stage.MEMORY, writing);
  }

  /** A listener cannot tell a tie from a dot, and is not asked for signs of expression. */
  private Rubric rubric() {
    boolean heard = task == Task.LISTEN;
    Set<Check> checks = EnumSet.of(Check.NOTES, Check.BARLINES);
    Set<Freedom> freedoms = EnumSet.noneOf(Freedom.class);
    if (heard) {
      freedoms.add(Freedom.ANY_TIES);
    } else {
      checks.addAll(List.of(Check.TIES, Check.TRIPLETS, Check.SIGNS));
    }
    if (writeSigns) {
      checks.addAll(List.of(Check.CLEF, Check.KEY, Check.TIME));
    }
    if (compare != Comparison.EXACT) {
      freedoms.add(compare == Comparison.RHYTHM ? Freedom.ANY_PITCH : Freedom.ANY_OCTAVE);
    }
    return new Rubric(checks, freedoms, Set.of());
  }

  private static Score withOneMore(List<Bar> bars) {
    List<Bar> longer = new ArrayList<>(bars);
    Bar last = longer.remove(longer.size() - 1);
    List<Event> events = new ArrayList<>(last.voices().get(0).events());
    events.add(Event.of(Value.of(4), last.clef().pitchAt(-1, 0)));
    longer.add(last.withVoices(List.of(new Voice(events))));
    return Score.of(longer);
  }
}
