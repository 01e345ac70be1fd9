package org.inkstave.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Kind;
import org.inkstave.course.exercises.Writing;
import org.inkstave.course.internal.entry.Itemiser;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Blank;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.ink.Entry;
import org.inkstave.ink.Entry.BarlineItem;
import org.inkstave.ink.Entry.ClefItem;
import org.inkstave.ink.Entry.EventItem;
import org.inkstave.ink.Entry.Item;
import org.inkstave.ink.Entry.KeySignItem;
import org.inkstave.ink.Entry.Notehead;
import org.inkstave.ink.Entry.Spot;
import org.inkstave.ink.Entry.StemWay;
import org.inkstave.ink.Entry.TimeItem;
import org.inkstave.ink.Stave;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Mark;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.junit.jupiter.api.Test;

class EnteredAnswersTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);
  private static final List<Mark> MARKS = EventItem.MARKS.stream().sorted().toList();

  private static final List<Exercise> WRITTEN =
      Kinds.all().stream()
          .filter(Kind::isWritten)
          .flatMap(
              kind ->
                  kind.grades().stream()
                      .flatMap(
                          grade ->
                              IntStream.range(0, SEEDS)
                                  .mapToObj(seed -> kind.exercise(grade, seed))))
          .filter(Exercise::isWritten)
          .toList();

  @Test
  void everyRightAnswerOnAStaveEarnsThreeStarsAndEveryWrongOneIsWrong() {
    List<String> failures = new ArrayList<>();
    List<Exercise> exercises = WRITTEN.stream().filter(each -> !each.hasBlanks()).toList();
    int[] answers = new int[2];
    for (Exercise exercise : exercises) {
      Writing writing = exercise.writing();
      List<List<Item>> rights = samples(writing, true);
      for (List<Item> items : rights) {
        MarkedAnswer marked = mark(exercise, items);
        answers[0]++;
        if (marked.answer().outcome() != Outcome.RIGHT
            || marked.feedback().stars() != 3
            || !marked.feedback().mistakes().isEmpty()) {
          failures.add(exercise.id() + " right: " + marked.feedback().mistakes());
        }
      }
      // A fault of penmanship alone, such as a missing ledger line, cannot be entered,
      // and a lone sign out of place lists as nothing.
      for (List<Item> items : samples(writing, false)) {
        if (!rights.contains(items) && !items.isEmpty()) {
          answers[1]++;
          if (mark(exercise, items).answer().outcome() != Outcome.WRONG) {
            failures.add(exercise.id() + " wrong: " + items);
          }
        }
      }
    }
    System.out.printf(
        "%d kinds, %d exercises, %d right and %d wrong answers%n",
        exercises.stream().map(Exercise::kind).distinct().count(),
        exercises.size(),
        answers[0],
        answers[1]);
    assertThat(failures).isEmpty();
    assertThat(answers[1]).isGreaterThan(exercises.size());
  }

  @Test
  void aLoneSignOfAKeyIsRightInOnePlaceAlone() {
    Exercise fMajorInTheBass =
        WRITTEN.stream()
            .filter(each -> each.id().equals("kind.key-signature.1.0"))
            .findFirst()
            .orElseThrow();
    for (int step = -6; step <= 6; step++) {
      List<Item> flat = List.of(new KeySignItem(new Spot(0, 5), step, -1));

      assertThat(mark(fMajorInTheBass, flat).answer().outcome())
          .isEqualTo(step == -2 ? Outcome.RIGHT : Outcome.WRONG);
    }
  }

  @Test
  void typedBoxesNeedNoRecogniser() {
    List<Exercise> exercises = WRITTEN.stream().filter(Exercise::hasBlanks).toList();
    assertThat(exercises).isNotEmpty();
    for (Exercise exercise : exercises) {
      Drawing sheet = exercise.sheet();
      List<Blank> typed = new ArrayList<>();
      for (Blank blank : sheet.blanks()) {
        typed.add(blank.withTyped(exercise.writing().boxes().get(typed.size()).answer()));
      }
      assertThat(sheet.withBlanks(typed).isEntered()).isTrue();
      assertThat(mark(exercise, sheet.withBlanks(typed)).feedback().stars()).isEqualTo(3);
      typed.set(0, typed.get(0).withTyped("99"));
      assertThat(mark(exercise, sheet.withBlanks(typed)).answer().outcome())
          .isEqualTo(Outcome.WRONG);
    }
  }

  @Test
  void whateverIsEnteredIsDecidedAndItsHandwritingIsNotJudged() {
    var random = new SplittableRandom(17);
    for (Exercise exercise : WRITTEN.stream().filter(each -> !each.hasBlanks()).toList()) {
      List<Item> items = new ArrayList<>(Itemiser.itemsOf(exercise.writing().given()));
      int stave = exercise.sheet().staves().size() - 1;
      double x =
          items.stream()
              .filter(item -> item.spot().stave() == stave)
              .mapToDouble(item -> item.spot().x())
              .max()
              .orElse(8);
      for (int count = random.nextInt(1, 9); count > 0; count--) {
        x += random.nextDouble(1.5, 5);
        items.add(anyItem(new Spot(stave, x), random));
      }
      MarkedAnswer marked = mark(exercise, items);
      assertThat(marked.answer().outcome()).as(exercise.id()).isNotEqualTo(Outcome.UNSURE);
      assertThat(marked.feedback().mistakes().isEmpty())
          .as(exercise.id())
          .isEqualTo(marked.answer().outcome() != Outcome.WRONG);
      assertThat(marked.feedback().unsure()).isEmpty();
      assertThat(marked.answer().handwriting().stars()).isZero();
    }
  }

  private static Item anyItem(Spot spot, SplittableRandom random) {
    return switch (random.nextInt(10)) {
      case 0 -> new ClefItem(spot, oneOf(random, Clef.values()));
      case 1 -> new KeySignItem(spot, random.nextInt(-6, 7), random.nextInt(-1, 2));
      case 2 -> new TimeItem(spot, Time.of(random.nextInt(1, 13), 1 << random.nextInt(5)));
      case 3 ->
          new BarlineItem(
              spot, oneOf(random, Barline.SINGLE, Barline.DOUBLE, Barline.FINAL, Barline.REPEAT));
      default ->
          new EventItem(
              spot,
              Value.of((1 << random.nextInt(7)) / 2, random.nextInt(3)),
              random
                  .ints(random.nextInt(4), -12, 13)
                  .sorted()
                  .mapToObj(
                      step ->
                          new Notehead(step, random.nextBoolean() ? null : random.nextInt(-2, 3)))
                  .toList(),
              oneOf(random, StemWay.values()),
              random.nextBoolean(),
              random.nextInt(4) == 0,
              Set.of(MARKS.get(random.nextInt(MARKS.size()))),
              random.nextInt(3) == 0 ? random.nextInt(2, 8) : 0,
              random.nextBoolean());
    };
  }

  @SafeVarargs
  private static <T> T oneOf(SplittableRandom random, T... all) {
    return all[random.nextInt(all.length)];
  }

  private static List<List<Item>> samples(Writing writing, boolean right) {
    return IntStream.range(0, writing.samples(right))
        .mapToObj(sample -> Itemiser.itemsOf(writing.answered(Hand.model(), right, sample)))
        .toList();
  }

  /** As a tablet sends it, on staves that have grown to hold it. */
  private static MarkedAnswer mark(Exercise exercise, List<Item> items) {
    Drawing sheet = exercise.sheet();
    List<Stave> staves = new ArrayList<>();
    int count = items.stream().mapToInt(item -> item.spot().stave() + 1).max().orElse(0);
    for (int at = 0; at < Math.max(count, sheet.staves().size()); at++) {
      Stave like = sheet.staves().get(Math.min(at, sheet.staves().size() - 1));
      staves.add(new Stave(0, 200 * like.space(), 400 * at, like.space(), like.printed()));
    }
    Entry entry = new Entry(Itemiser.itemsOf(exercise.writing().given()), items, 0);
    byte[] json = DrawingJson.write(new Drawing(staves, sheet.strokes()).withEntry(entry));
    return mark(exercise, DrawingJson.read(json));
  }

  private static MarkedAnswer mark(Exercise exercise, Drawing drawing) {
    return exercise.markEntered(exercise.readEntered(drawing));
  }
}
