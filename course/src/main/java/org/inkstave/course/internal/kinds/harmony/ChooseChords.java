package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.blanks.FittingChord;
import org.inkstave.course.internal.questions.BlankQuestion;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.marking.Names;
import org.inkstave.music.Barline;
import org.inkstave.music.Cadence;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.music.Tonality;
import org.inkstave.music.Value;

/**
 * The chords for the last three bars of a phrase, each in its box. Only one chord suits each bar.
 */
final class ChooseChords extends Generator {
  private static final List<Tonality> KEYS =
      Stream.of("C", "G", "D", "F").map(Tonality::parse).toList();
  private static final Map<Cadence, List<List<Integer>>> PROGRESSIONS =
      Map.of(
          Cadence.PERFECT, List.of(List.of(2, 5, 1), List.of(4, 5, 1), List.of(1, 5, 1)),
          Cadence.IMPERFECT,
              List.of(List.of(1, 2, 5), List.of(1, 4, 5), List.of(4, 1, 5), List.of(4, 2, 5)),
          Cadence.PLAGAL, List.of(List.of(1, 4, 1)));
  private static final int REACH = 5;

  ChooseChords() {
    super("harmony", "choose-chords", Skill.HARMONY, 5);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Tonality key = improviser.tonality(KEYS::contains);
    Cadence cadence = ChordPicker.cadence(improviser);
    List<KeyChord> chords =
        improviser.pick(Objects.requireNonNull(PROGRESSIONS.get(cadence))).stream()
            .map(degree -> KeyChord.of(key, degree))
            .toList();
    List<FittingChord> bars =
        improviser.until(
            () ->
                List.of(
                    bar(chords.get(0), 2, improviser),
                    bar(chords.get(1), 2, improviser),
                    bar(chords.get(2), 1, improviser)),
            ChooseChords::isSingable);
    Passage tune =
        new Passage(
            Clef.TREBLE,
            key.key(),
            Time.of(2, 4),
            bars.stream()
                .map(
                    bar ->
                        bar.notes().stream()
                            .map(note -> Event.of(Value.of(2 * bar.notes().size()), note))
                            .toList())
                .toList(),
            Barline.FINAL);
    Wording wording =
        wording("choose-chords", Terms.of(key))
            .explained(
                IntStream.range(0, bars.size())
                    .mapToObj(
                        at ->
                            why(
                                at < 2 ? "only-chord" : "ending-chord",
                                at + 1,
                                Terms.each(bars.get(at).notes()),
                                chords.get(at).numeral(),
                                Terms.each(chords.get(at).notes())))
                    .toList())
            .explained(
                why(
                    "cadence",
                    chords.get(1).numeral(),
                    chords.get(2).numeral(),
                    Names.withArticle(ChordPicker.nameOf(cadence))));
    return new BlankQuestion(
        wording,
        tune,
        bars,
        chords.stream().map(chord -> chord.degree() == 5 ? "IV" : "V").toList());
  }

  /**
   * Notes that no other chord has as well. A last bar's one note has only I and V to tell apart.
   */
  private static FittingChord bar(KeyChord chord, int count, Improviser improviser) {
    List<Pitch> notes =
        IntStream.rangeClosed(-REACH, REACH)
            .mapToObj(step -> chord.key().pitchAt(Clef.TREBLE.pitchAt(step, 0).diatonic()))
            .filter(chord::has)
            .toList();
    List<Integer> offered = count == 1 ? List.of(1, 5) : FittingChord.OFFERED;
    return new FittingChord(
        chord,
        improviser.until(
            () -> improviser.shuffled(notes).subList(0, count),
            some ->
                offered.stream()
                        .filter(
                            degree -> some.stream().allMatch(KeyChord.of(chord.key(), degree)::has))
                        .count()
                    == 1));
  }

  /**
   * It leaps no further than a 4th, and less over a barline, and its leading note rises at the end.
   */
  private static boolean isSingable(List<FittingChord> bars) {
    List<Pitch> notes = bars.stream().flatMap(bar -> bar.notes().stream()).toList();
    List<Integer> moves =
        IntStream.range(1, notes.size())
            .mapToObj(i -> notes.get(i).diatonic() - notes.get(i - 1).diatonic())
            .toList();
    boolean leads = bars.get(0).chord().key().degreeOf(notes.get(3)) == 7;
    return moves.stream().allMatch(move -> Math.abs(move) <= 3)
        && Math.abs(moves.get(1)) <= 2
        && Math.abs(moves.get(3)) <= 1
        && (!leads || moves.get(3) > 0);
  }
}
