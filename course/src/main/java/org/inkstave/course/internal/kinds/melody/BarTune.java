package org.inkstave.course.internal.kinds.melody;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.comparison.Check;
import org.inkstave.course.internal.comparison.Rubric;
import org.inkstave.course.internal.questions.StaveQuestion;
import org.inkstave.course.internal.reasons.RhythmReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Excerpt;
import org.inkstave.course.internal.tunes.Excerpts;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.ScopeCheck;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.music.Barline;
import org.inkstave.music.Event;
import org.inkstave.music.Time;

/** The barlines of a tune. After an upbeat the first is given, and the last bar is short. */
final class BarTune extends TuneKind {
  BarTune() {
    super("bar-tune", Skill.TIME, 1);
  }

  @Override
  protected Question ask(Improviser improviser) {
    boolean upbeat =
        new ScopeCheck(improviser.scope()).allowsUpbeat()
            && improviser.variant(Variant.DOWNBEAT, Variant.UPBEAT) == Variant.UPBEAT;
    // A barline ends an accidental, so a misplaced one would change the notes as well.
    Excerpt tune =
        Excerpts.of(improviser)
            .inAnyTime(
                LONG,
                each ->
                    each.music().hasUpbeat() == upbeat
                        && each.music().bars().size() > 2
                        && !each.music().hasAccidentals()
                        && fitsLine(each));
    Passage answer = tune.music().closedBy(Barline.NONE);
    Time time = tune.time();
    Wording wording =
        named(
                tune,
                wording(upbeat ? "bar-upbeat" : "bar", time.beats(), Terms.several(time.unit())))
            .explained(RhythmReasons.bar(time))
            .explained(Workings.sums(answer))
            .explained(upbeat ? List.of(why("short-last")) : List.of());
    return StaveQuestion.of(wording, answer, Rubric.of(Check.NOTES, Check.BARLINES))
        .on(sheetFor(answer).withColumn(4.2))
        .giving(symbol -> symbol.role() != Role.BARLINE || (upbeat && symbol.place().bar() == 0))
        .alsoRight(answer.closedBy(Barline.FINAL))
        .wrong(withEarlyBarline(answer));
  }

  /** The last barline a note too soon; or left out, where its bar has only one note. */
  private static Passage withEarlyBarline(Passage tune) {
    List<List<Event>> bars = new ArrayList<>(tune.bars().stream().map(ArrayList::new).toList());
    List<Event> before = bars.get(bars.size() - 2);
    bars.get(bars.size() - 1).add(0, before.remove(before.size() - 1));
    bars.removeIf(List::isEmpty);
    return tune.withBars(bars).closedBy(Barline.SINGLE);
  }
}
