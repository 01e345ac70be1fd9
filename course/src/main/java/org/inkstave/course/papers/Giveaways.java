package org.inkstave.course.papers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.exercises.AnswerBox;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Stage;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Key;
import org.inkstave.music.Score;
import org.inkstave.music.Tonality;
import org.inkstave.shape.Printed;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** On a screen exercises come one at a time. On paper, one can show what another asks. */
public final class Giveaways {
  private static final int MOST_TRIES = 12;

  /** A letter or a figure is found in too many questions to give anything away. */
  private static final int LEAST_WORD = 4;

  private static final Map<Object, Key> KEYS_BY_NAME =
      Syllabus.of(Syllabus.GRADES).keys().stream()
          .collect(Collectors.toMap(Terms::of, Tonality::key));

  /** So many steps alike are the same tune. */
  private static final int PHRASE = 6;

  private Giveaways() {}

  /**
   * An exercise for each step, chosen so that none repeats another or shows its answer. Where the
   * step has no other, as with a clef, a page must be turned between them.
   */
  public static List<Exercise> fewestIn(Lesson lesson, LongSupplier seeds) {
    List<Exercise> chosen = new ArrayList<>();
    for (int step = 0; step < lesson.steps().size(); step++) {
      Exercise best = lesson.exercise(step, seeds.getAsLong());
      int least = clashes(best, chosen);
      for (int tries = 1; tries < MOST_TRIES && least > 0; tries++) {
        Exercise other = lesson.exercise(step, seeds.getAsLong());
        int clashes = clashes(other, chosen);
        if (clashes < least) {
          best = other;
          least = clashes;
        }
      }
      chosen.add(best);
    }
    return chosen;
  }

  private static int clashes(Exercise exercise, List<Exercise> others) {
    return others.stream()
        .mapToInt(other -> between(other, exercise) ? 10 : isSameQuestion(other, exercise) ? 1 : 0)
        .sum();
  }

  /** Whether either prints the other's answer. */
  public static boolean between(Exercise one, Exercise other) {
    return givesAway(one, other) || givesAway(other, one);
  }

  /**
   * Whether two questions cannot share a paper. Nearly all of a paper's music has a key signature,
   * so there one tells something only beside the name of its key.
   */
  static boolean inAPaper(Exercise one, Exercise other) {
    return isSameQuestion(one, other)
        || readAlike(one, other)
        || tells(one, other)
        || tells(other, one)
        || !Collections.disjoint(phrasesOf(one), phrasesOf(other));
  }

  /** Two lots of choices can have the same words over them. */
  private static boolean readAlike(Exercise one, Exercise other) {
    return isInWords(one)
        && isInWords(other)
        && plain(one.instruction()).equals(plain(other.instruction()));
  }

  /**
   * Each run of steps in its tunes, so that a tune is known in any key or clef, and at any speed.
   */
  private static Set<List<Integer>> phrasesOf(Exercise exercise) {
    List<Integer> notes =
        exercise.bars().stream()
            .flatMap(bar -> bar.voices().stream().limit(1))
            .flatMap(voice -> voice.events().stream())
            .flatMap(event -> event.notes().stream().limit(1))
            .map(note -> note.pitch().diatonic())
            .toList();
    List<Integer> steps =
        IntStream.range(1, notes.size()).mapToObj(at -> notes.get(at) - notes.get(at - 1)).toList();
    boolean isPattern =
        exercise.isWritten()
            && (exercise.skill() == Skill.SCALES
                || exercise.skill() == Skill.TRIADS
                || exercise.skill() == Skill.ACCIDENTALS);
    return IntStream.rangeClosed(PHRASE, isPattern ? 0 : steps.size())
        .mapToObj(end -> steps.subList(end - PHRASE, end))
        .filter(run -> run.stream().distinct().count() > 1)
        .collect(Collectors.toSet());
  }

  private static boolean tells(Exercise printed, Exercise asked) {
    if ((asked.skill() == Skill.TERMS && namesAnswer(printed, asked))
        || namesSignature(printed, asked)) {
      return true;
    }
    return asked.isWritten()
        && !asked.hasBlanks()
        && !showsItsAnswer(asked)
        && !eventsOf(asked.writing().answer()).isEmpty()
        && isSameMusic(printed.shown(), asked.writing().answer());
  }

  /** Whether one shows the signature of a key that it names, and the other asks for either. */
  private static boolean namesSignature(Exercise printed, Exercise asked) {
    if (asked.skill() != Skill.KEYS) {
      return false;
    }
    Set<Key> inPrint = new HashSet<>();
    barsOf(printed.shown()).forEach(bar -> inPrint.add(bar.key()));
    if (printed.isWritten()) {
      printed.writing().given().staves().forEach(stave -> inPrint.add(stave.printed().key()));
    }
    Stream<?> wanted =
        asked.question() instanceof Choosing choosing
            ? Stream.of(choosing.right())
            : asked.instruction().arguments().stream();
    // A title can name a key too, as "Minuet in G major" does.
    return wanted
        .filter(name -> inPrint.contains(KEYS_BY_NAME.get(name)))
        .anyMatch(name -> plain(printed.instruction()).contains(" " + plain(name)));
  }

  private static boolean givesAway(Exercise printed, Exercise asked) {
    if (showsItsAnswer(asked)) {
      return false;
    }
    if (showsItsAnswer(printed)
        && (isSameQuestion(printed, asked) || isSameMusic(musicOf(printed), musicOf(asked)))) {
      return true;
    }
    return namesAnswer(printed, asked)
        || (asked.isWritten() && !asked.hasBlanks() && showsMusic(printed, asked));
  }

  private static boolean showsItsAnswer(Exercise exercise) {
    return exercise.isWritten()
        && (exercise.stage() == Stage.TRACE
            || (exercise.stage() == Stage.COPY
                && exercise.writing().answer().equals(exercise.shown())));
  }

  /** The same words, about the same printed music if there is any. */
  static boolean isSameQuestion(Exercise one, Exercise other) {
    if (!one.instruction().equals(other.instruction())) {
      return false;
    }
    return isSameMusic(musicOf(one), musicOf(other)) || (isInWords(one) && isInWords(other));
  }

  private static boolean isInWords(Exercise exercise) {
    return exercise.question().shown() == null
        && !exercise.isHeard()
        && (!exercise.isWritten() || exercise.writing().given().symbols().isEmpty());
  }

  /** As a question on what "allegro" means does for one that asks for that word. */
  private static boolean namesAnswer(Exercise printed, Exercise asked) {
    Stream<String> answers =
        asked.question() instanceof Choosing choosing
            ? Stream.of(choosing.right().toString())
            : asked.writing().boxes().stream().map(AnswerBox::answer);
    List<String> named = printed.instruction().arguments().stream().map(Giveaways::plain).toList();
    return answers
        .filter(answer -> answer.length() >= LEAST_WORD)
        .map(Giveaways::plain)
        .anyMatch(named::contains);
  }

  private static String plain(Object words) {
    return (words instanceof Message message ? message.in(Message.BRITISH) : words.toString())
        .toLowerCase(Locale.ROOT);
  }

  /** Whether the notes that are asked for are in print, or the clef or key where that is all. */
  private static boolean showsMusic(Exercise printed, Exercise asked) {
    Score answer = asked.writing().answer();
    Score shown =
        printed.shown() == null && showsItsAnswer(printed) ? musicOf(printed) : printed.shown();
    if (!eventsOf(answer).isEmpty()) {
      return isSameMusic(shown, answer);
    }
    Bar wanted = barsOf(answer).get(0);
    Printed given = asked.writing().given().staves().get(0).printed();
    Stream<Printed> inPrint =
        Stream.concat(
            barsOf(shown).stream().map(bar -> new Printed(bar.clef(), bar.key(), bar.time())),
            printed.isWritten()
                ? printed.writing().given().staves().stream().map(stave -> stave.printed())
                : Stream.empty());
    boolean asksKey = given.key() == null && wanted.key().fifths() != 0;
    return inPrint.anyMatch(
        signs ->
            signs.clef() == wanted.clef()
                && (asksKey ? wanted.key().equals(signs.key()) : given.clef() == null));
  }

  /** What an exercise is about: its answer, or the music that its choices speak of. */
  private static @Nullable Score musicOf(Exercise exercise) {
    return exercise.isWritten() ? exercise.writing().answer() : exercise.shown();
  }

  private static boolean isSameMusic(@Nullable Score one, @Nullable Score other) {
    if (one == null || other == null) {
      return false;
    }
    Bar first = barsOf(one).get(0);
    Bar second = barsOf(other).get(0);
    return first.clef() == second.clef()
        && first.key().equals(second.key())
        && (eventsOf(one).isEmpty()
            ? barsOf(one).equals(barsOf(other))
            : eventsOf(one).equals(eventsOf(other)));
  }

  private static List<Bar> barsOf(@Nullable Score score) {
    return score == null
        ? List.of()
        : score.parts().stream()
            .flatMap(part -> part.staves().stream())
            .flatMap(List::stream)
            .toList();
  }

  private static List<Event> eventsOf(Score score) {
    return barsOf(score).stream()
        .flatMap(bar -> bar.voices().stream())
        .flatMap(voice -> voice.events().stream())
        .toList();
  }
}
