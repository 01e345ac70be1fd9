package org.inkstave.course.context;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.syllabus.Scope;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.music.Bar;
import org.inkstave.music.Mark;
import org.inkstave.music.Metre;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.music.Tonality;
import org.inkstave.music.Triad;
import org.inkstave.text.Message;

/** Questions on an extract as a whole: its key, time, range, chords and signs. */
record PassageQuestions(Extract extract, Scope scope) {
  private static final int COMPOUND_GRADE = 3;
  private static final int PRIMARY_TRIADS_GRADE = 4;
  private static final List<Mark> DYNAMICS =
      List.of(Mark.PP, Mark.P, Mark.MP, Mark.MF, Mark.F, Mark.FF);

  /** Each with the grade that first has it. */
  private static final Map<Mark, Integer> SIGNS =
      Map.of(
          Mark.STACCATO, 1,
          Mark.ACCENT, 1,
          Mark.PAUSE, 1,
          Mark.TENUTO, 3,
          Mark.TRILL, 4,
          Mark.TURN, 4);

  /** Only where these very bars show the key. */
  Optional<Asked> key() {
    return KeyFinder.of(extract.staves())
        .filter(key -> key.equals(extract.key()) && scope.keys().contains(key))
        .map(
            key ->
                new Asked(
                    "key",
                    Skill.KEYS,
                    List.of(Terms.of(key.tonic())),
                    scope.keys().stream()
                        .sorted(
                            Comparator.comparingInt(
                                other -> Math.abs(other.key().fifths() - key.key().fifths())))
                        .limit(5)
                        .map(Terms::of)
                        .sorted(Comparator.comparing(Message::toString))
                        .toList(),
                    Terms.of(key)));
  }

  Stream<Asked> time() {
    Time time = extract.staves().get(0).get(0).time();
    if (time == null || !scope.times().contains(Time.of(time.beats(), time.unit()))) {
      return Stream.empty();
    }
    return Stream.of(
        new Asked(
            "time",
            Skill.TIME,
            List.of(time.beats(), time.unit()),
            scope.times().stream().map(this::meaningOf).toList(),
            meaningOf(time)));
  }

  private Message meaningOf(Time time) {
    Metre metre = time.metre();
    if (scope.grade() < COMPOUND_GRADE) {
      return Message.of("context.beats", time.beats(), Terms.several(time.unit()));
    }
    return metre.kind() == Metre.Kind.IRREGULAR
        ? Message.of("context.irregular")
        : Message.of("context.metre", metre.kind().name(), metre.beatCount());
  }

  /** Only where one bar alone has the note, and no octave sign hides that. */
  Stream<Asked> extremes() {
    List<Bar> bars = extract.staves().get(0);
    int first = NamedBar.hasUpbeat(extract) ? 1 : 0;
    if (extract.staves().size() > 1
        || bars.size() - first < 3
        || bars.stream()
            .flatMap(bar -> BarContents.events(bar).stream())
            .anyMatch(event -> event.octaves() != 0 || !event.graces().isEmpty())) {
      return Stream.empty();
    }
    List<Message> names = IntStream.range(first, bars.size()).mapToObj(this::barName).toList();
    return Stream.of(1, -1)
        .flatMap(
            way -> {
              List<Integer> reach = bars.stream().map(bar -> farthest(bar, way)).toList();
              int most = reach.stream().max(Integer::compare).orElseThrow();
              int at = reach.indexOf(most);
              return at < first || at != reach.lastIndexOf(most)
                  ? Stream.empty()
                  : Stream.of(
                      new Asked(
                          way > 0 ? "highest" : "lowest",
                          Skill.PITCH,
                          List.of(),
                          names,
                          barName(at)));
            });
  }

  private static int farthest(Bar bar, int way) {
    return BarContents.pitches(bar).mapToInt(pitch -> way * pitch.diatonic()).max().orElse(-1000);
  }

  private Message barName(int at) {
    return NamedBar.nameOf(extract, at);
  }

  /** Bars whose notes, on all staves, are those of one triad of the key and no others. */
  Stream<Asked> chords(Tonality key) {
    if (scope.grade() < PRIMARY_TRIADS_GRADE) {
      return Stream.empty();
    }
    List<Integer> degrees =
        scope.grade() == PRIMARY_TRIADS_GRADE ? List.of(1, 4, 5) : List.of(1, 2, 4, 5);
    List<Message> names = degrees.stream().map(it -> Message.of("context.chord." + it)).toList();
    return IntStream.range(NamedBar.hasUpbeat(extract) ? 1 : 0, extract.staves().get(0).size())
        .boxed()
        .flatMap(
            at -> {
              List<Pitch> pitches =
                  extract.staves().stream().flatMap(it -> BarContents.pitches(it.get(at))).toList();
              return Triad.of(pitches)
                  .filter(
                      it -> pitches.stream().allMatch(p -> key.harmonicAt(p.diatonic()).equals(p)))
                  .map(Triad::root)
                  .filter(root -> degrees.contains(key.degreeOf(root)))
                  .map(
                      root ->
                          new Asked(
                              "chord",
                              Skill.TRIADS,
                              List.of(barName(at), Terms.of(key), Terms.of(root)),
                              names,
                              names.get(degrees.indexOf(key.degreeOf(root)))))
                  .stream();
            });
  }

  /** The first sign of each sort, where its note has no other that the words could mean. */
  Stream<Asked> signs() {
    List<Mark> known =
        SIGNS.entrySet().stream()
            .filter(it -> it.getValue() <= scope.grade())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    Stream<Asked> dynamics =
        extract.staves().stream()
            .flatMap(List::stream)
            .flatMap(bar -> BarContents.events(bar).stream())
            .flatMap(event -> event.marks().stream())
            .filter(DYNAMICS::contains)
            .distinct()
            .map(mark -> sign("dynamic", mark, DYNAMICS, Message.verbatim(idOf(mark))));
    Stream<Asked> others =
        NamedBar.allIn(extract).stream()
            .flatMap(
                bar ->
                    IntStream.range(0, bar.notes().size())
                        .boxed()
                        .flatMap(
                            at ->
                                Stream.of(bar.notes().get(at).marks())
                                    .filter(marks -> marks.size() == 1)
                                    .map(marks -> marks.iterator().next())
                                    .filter(known::contains)
                                    .map(mark -> sign("sign", mark, known, bar.note(at)))));
    return Stream.concat(dynamics, others);
  }

  private static Asked sign(String topic, Mark mark, List<Mark> among, Message which) {
    return new Asked(
        topic,
        Skill.SIGNS,
        List.of(which),
        among.stream().map(PassageQuestions::meaningOf).toList(),
        meaningOf(mark));
  }

  private static Message meaningOf(Mark mark) {
    return Message.of("context.means." + idOf(mark));
  }

  private static String idOf(Mark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
