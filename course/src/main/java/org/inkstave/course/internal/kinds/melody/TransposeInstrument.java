package org.inkstave.course.internal.kinds.melody;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.comparison.Check;
import org.inkstave.course.internal.comparison.Rubric;
import org.inkstave.course.internal.questions.StaveQuestion;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Excerpt;
import org.inkstave.course.internal.tunes.Excerpts;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Interval;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tonality;
import org.inkstave.text.Message;

/**
 * A tune for an instrument in B flat, A or F, or its part at concert pitch, with the new key
 * signature.
 */
final class TransposeInstrument extends TuneKind {
  /** How far above its sound each instrument's part is written. */
  private static final Map<Variant, Interval> WRITTEN_ABOVE =
      Map.of(
          Variant.IN_B_FLAT, Interval.of(Interval.Quality.MAJOR, 2),
          Variant.IN_A, Interval.of(Interval.Quality.MINOR, 3),
          Variant.IN_F, Interval.of(Interval.Quality.PERFECT, 5));

  private static final Rubric RUBRIC =
      Rubric.of(Check.KEY, Check.TIME, Check.NOTES, Check.BARLINES, Check.TIES, Check.TRIPLETS);

  /** One ledger line. */
  private static final int REACH = 7;

  TransposeInstrument() {
    super("transpose-instrument", Skill.REWRITING, 5);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Variant instrument = improviser.variant(Variant.IN_B_FLAT, Variant.IN_A, Variant.IN_F);
    Interval interval = Objects.requireNonNull(WRITTEN_ABOVE.get(instrument));
    boolean up = improviser.variant(Variant.UP, Variant.DOWN) == Variant.UP;
    List<Tonality> known = Syllabus.of(improviser.grade()).keys();
    List<Tonality> keys =
        improviser.scope().keys().stream()
            .filter(key -> known.contains(above(key, interval)))
            .toList();
    // An accidental is where transposing goes wrong, so some tunes are sought for having one.
    boolean chromatic = improviser.between(0, 2) == 0;
    Excerpts excerpts =
        Excerpts.of(
            improviser.within(improviser.scope().withClefs(List.of(Clef.TREBLE)).withKeys(keys)));
    Excerpt concert =
        improviser.preferably(
            () -> excerpts.phrase(SHORT, each -> suits(each) && suits(written(each, interval))),
            each -> !chromatic || each.music().hasAccidentals());
    Excerpt from = up ? concert : written(concert, interval);
    Excerpt to = up ? written(concert, interval) : concert;
    Passage answer = to.music();
    Message name = Message.of("melody.instrument." + instrument.id());
    Wording wording =
        named(
                concert,
                wording(up ? "for-instrument" : "at-concert-pitch", name, Terms.of(interval)))
            .explained(
                why(up ? "written-higher" : "sounds-lower", name, Terms.of(interval)),
                why("new-key", Terms.of(from.key()), Terms.of(to.key()), Names.signs(answer.key())),
                why("new-start", Terms.of(from.first()), Terms.of(to.first())))
            .explained(accidentals(from, to))
            .explained(Workings.pitches(answer));
    return withSlips(StaveQuestion.of(wording, answer, RUBRIC), answer, improviser)
        .on(sheetFor(answer).withSpare(3).leavingOut(Role.KEY, Role.TIME))
        .showing(from.music().score())
        .wrong(answer.transposed(0, from.music().key()));
  }

  private static boolean suits(Excerpt tune) {
    return fitsLine(tune) && tune.music().isWithin(REACH);
  }

  private static Tonality above(Tonality key, Interval interval) {
    return new Tonality(interval.above(key.tonic()), key.mode());
  }

  private static Excerpt written(Excerpt concert, Interval interval) {
    Tonality key = above(concert.key(), interval);
    return new Excerpt(
        concert.music().transposed(interval.number() - 1, key.key()), key, concert.title());
  }

  private List<Message> accidentals(Excerpt from, Excerpt to) {
    List<Message> sentences = new ArrayList<>();
    for (int at = 0; at < from.pitches().size(); at++) {
      Pitch pitch = from.pitches().get(at);
      int change = pitch.alter() - from.key().pitchAt(pitch.diatonic()).alter();
      if (change != 0) {
        sentences.add(
            why(
                change > 0 ? "stays-raised" : "stays-lowered",
                Names.letter(pitch),
                Terms.withSign(to.pitches().get(at))));
      }
    }
    return sentences.stream().distinct().toList();
  }
}
