package org.inkstave.course.internal.kinds.melody;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.comparison.Check;
import org.inkstave.course.internal.comparison.RightAnswers;
import org.inkstave.course.internal.comparison.Rubric;
import org.inkstave.course.internal.questions.InkedQuestion;
import org.inkstave.course.internal.reasons.RhythmReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.internal.tunes.Rests;
import org.inkstave.course.internal.tunes.ScopeCheck;
import org.inkstave.course.internal.tunes.StaveLayout;
import org.inkstave.course.internal.tunes.TuneMaker;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.handwriting.Beaming;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Metre;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.shape.Vec;
import org.inkstave.text.Message;

/** Rests for a gap in a bar, which mostly starts or ends part of the way through a beat. */
final class GroupRests extends TuneKind {
  private static final StaveLayout SHEET = StaveLayout.USUAL.withColumn(4);
  private static final Rubric RUBRIC = Rubric.of(Check.NOTES);
  private static final int MOST = 4;

  /** The gap has room for so many rests whatever it needs, so that its width gives nothing away. */
  private static final int ROOM = 5;

  /** A bar on one note, less the notes of its gap. */
  private record Gap(Time time, List<Event> before, List<Event> after) {
    Fraction from() {
      return new Voice(before).length();
    }

    Fraction to() {
      return time.barLength().minus(new Voice(after).length());
    }

    List<Event> usual() {
      return Rests.usual(time.metre(), from(), to());
    }

    boolean splitsBeat() {
      return Stream.of(from(), to())
          .anyMatch(place -> time.metre().beatsBefore(place).denominator() > 1);
    }

    Passage filled(List<Event> rests) {
      List<Event> bar = Stream.of(before, rests, after).flatMap(List::stream).toList();
      return new Passage(Clef.TREBLE, Key.NONE, time, List.of(bar), Barline.SINGLE);
    }
  }

  GroupRests() {
    super("group-rests", Skill.RESTS, 1);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Time time = improviser.time();
    ScopeCheck taught = new ScopeCheck(improviser.scope());
    Gap gap =
        improviser.preferably(
            () ->
                improviser.until(
                    () -> gap(time, improviser),
                    each ->
                        each.usual().size() <= MOST
                            && each.usual().stream()
                                .allMatch(rest -> taught.allows(rest.value(), time))),
            each -> each.splitsBeat() && each.usual().size() > 1);
    List<Event> usual = gap.usual();
    List<List<Event>> ways = Rests.ways(time, gap.from(), gap.to());
    Manuscript given = given(gap);
    RightAnswers answers =
        new RightAnswers(
            Stream.concat(Stream.of(usual), ways.stream())
                .map(way -> gap.filled(way).stave())
                .toList(),
            RUBRIC,
            given);
    InkedQuestion question =
        new InkedQuestion(wordingFor(gap), gap.filled(usual).score(), given, answers::mark)
            .right(rests(gap, usual));
    ways.stream()
        .filter(way -> !way.equals(usual) && way.size() <= ROOM)
        .limit(2)
        .forEach(way -> question.right(rests(gap, way)));
    List<Event> backwards = new ArrayList<>(usual);
    Collections.reverse(backwards);
    if (!ways.contains(backwards)) {
      question.wrong(rests(gap, backwards));
    }
    return question.wrong(
        rests(gap, Stream.concat(usual.stream(), Stream.of(Event.of(Value.of(8)))).toList()));
  }

  private static Gap gap(Time time, Improviser improviser) {
    List<Event> bar = new TuneMaker(improviser).bar(time);
    int before = improviser.between(0, Math.min(MOST - 1, bar.size() - 1));
    int after = improviser.between(before == 0 ? 1 : 0, Math.min(2, bar.size() - 1 - before));
    return new Gap(time, bar.subList(0, before), bar.subList(bar.size() - after, bar.size()));
  }

  private Wording wordingFor(Gap gap) {
    Time time = gap.time();
    Metre metre = time.metre();
    List<Message> steps =
        new ArrayList<>(List.of(RhythmReasons.bar(time), ClassifyTime.beatsOf(time)));
    Fraction at = gap.from();
    for (Event rest : gap.usual()) {
      Fraction end = at.plus(rest.value().length());
      int beat = metre.beatAt(at);
      boolean starts = metre.beatsBefore(at).denominator() == 1;
      boolean ends = metre.beatsBefore(end).denominator() == 1;
      String job =
          metre.beatAt(end) > beat + 1
              ? "pair"
              : starts ? (ends ? "fills" : "starts") : ends ? "finishes" : "within";
      steps.add(why("rest-" + job, Terms.one(rest).capitalised(), beat + 1, beat + 2));
      at = end;
    }
    return wording("rests", time.beats(), Terms.several(time.unit())).explained(steps);
  }

  /** The notes after the gap stand at its far side. */
  private static Manuscript given(Gap gap) {
    List<Event> usual = gap.usual();
    double extra = (ROOM - usual.size()) * SHEET.column();
    Manuscript ink =
        SHEET.withSpare(extra).write(gap.filled(usual).score(), Beaming.BY_BEAT, Hand.model());
    return ink.only(symbol -> !isInGap(symbol, gap, usual))
        .map(symbol -> isBeyond(symbol, gap) ? symbol.map(new Vec(extra, 0)::plus) : symbol);
  }

  private static Function<Hand, Manuscript> rests(Gap gap, List<Event> rests) {
    return hand ->
        SHEET
            .write(gap.filled(rests).score(), Beaming.BY_BEAT, hand)
            .only(symbol -> isInGap(symbol, gap, rests));
  }

  private static boolean isInGap(Symbol symbol, Gap gap, List<Event> rests) {
    int at = symbol.place().event() - gap.before().size();
    return at >= 0 && at < rests.size();
  }

  private static boolean isBeyond(Symbol symbol, Gap gap) {
    return symbol.role() == Role.BARLINE || symbol.place().event() >= gap.before().size();
  }
}
