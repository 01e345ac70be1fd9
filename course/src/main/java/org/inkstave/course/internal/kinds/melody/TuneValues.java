package org.inkstave.course.internal.kinds.melody;

import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Excerpt;
import org.inkstave.course.internal.tunes.Excerpts;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.ScopeCheck;
import org.inkstave.course.syllabus.Scope;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.music.Time;
import org.inkstave.text.Message;

/** A tune with every value doubled, or halved. */
final class TuneValues extends TuneKind {
  TuneValues() {
    super("tune-values", Skill.REWRITING, 2);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Scope grade = Syllabus.of(improviser.grade());
    ScopeCheck taught = new ScopeCheck(grade);
    Excerpt tune =
        Excerpts.of(
                inTimes(
                    improviser,
                    time -> grade.times().contains(Time.of(time.beats(), time.unit() / 2))))
            .phrase(SHORT, each -> fitsLine(each) && taught.allowsRhythm(doubled(each)));
    boolean doubling = improviser.variant(Variant.DOUBLE, Variant.HALVE) == Variant.DOUBLE;
    Passage shown = doubling ? tune.music() : doubled(tune);
    Passage answer = doubling ? doubled(tune) : tune.music();
    List<Message> changes =
        IntStream.range(0, shown.events().size())
            .mapToObj(
                at ->
                    why(
                        "becomes",
                        Terms.one(shown.events().get(at)).capitalised(),
                        Terms.one(answer.events().get(at))))
            .distinct()
            .toList();
    Wording wording =
        named(
                tune,
                wording(
                    doubling ? "double" : "halve",
                    Terms.one(shown.events().get(0)),
                    Terms.one(answer.events().get(0))))
            .explained(changes)
            .explained(why("same-pitches"));
    return rewriting(wording, shown, answer, improviser).wrong(shown.in(answer.time()));
  }

  private static Passage doubled(Excerpt tune) {
    return tune.music().countedIn(tune.time().unit() / 2);
  }
}
