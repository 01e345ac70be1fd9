package org.inkstave.course.internal.tunes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.syllabus.Scope;
import org.inkstave.music.Clef;
import org.inkstave.music.Time;
import org.inkstave.music.Tonality;

/** Finds the music for an exercise: from a real tune where one suits, and otherwise made up. */
public final class Excerpts {
  private record Source(LibraryTune tune, List<Excerpt> phrases) {}

  /** A seed must always give the same exercise, so later collections need new kinds. */
  private static final List<Source> SOURCES =
      TuneFile.all().stream()
          .filter(tune -> tune.collection() == 1)
          .map(tune -> new Source(tune, Phrases.of(tune)))
          .toList();

  /** A tune is set up to this many grades from its own. */
  private static final int NEAR_GRADES = 2;

  /** Two ledger lines. */
  private static final int REACH = 8;

  private final Improviser improviser;
  private final Scope scope;
  private final ScopeCheck taught;

  private Excerpts(Improviser improviser) {
    this.improviser = improviser;
    scope = improviser.scope();
    taught = new ScopeCheck(scope);
  }

  public static Excerpts of(Improviser improviser) {
    return new Excerpts(improviser);
  }

  /**
   * Music of at most so many notes and rests, in one of the scope's clefs, keys and times. Half the
   * time a real phrase has to end on its keynote, as most do not.
   */
  public Excerpt phrase(int most, Predicate<Excerpt> good) {
    return real(most, improviser.toss() ? good.and(Excerpt::endsOnKeynote) : good)
        .orElseGet(() -> madeUp(most, good));
  }

  /** The same for a question on time, which needs the rare signatures as often as the common. */
  public Excerpt inAnyTime(int most, Predicate<Excerpt> good) {
    Excerpts timed = of(improviser.within(scope.withTimes(List.of(improviser.time()))));
    return improviser.between(0, 3) == 0
        ? timed.madeUp(most, good)
        : timed.real(most, good).orElseGet(() -> timed.madeUp(most, good));
  }

  public Excerpt madeUp(int most, Predicate<Excerpt> good) {
    TuneMaker maker = new TuneMaker(improviser);
    return improviser
        .until(() -> maker.attempt(most).flatMap(tune -> placed(tune, good)), Optional::isPresent)
        .orElseThrow();
  }

  private Optional<Excerpt> real(int most, Predicate<Excerpt> good) {
    for (Source source : improviser.shuffled(SOURCES)) {
      if (Math.abs(source.tune.grade() - scope.grade()) <= NEAR_GRADES) {
        for (Excerpt phrase : improviser.shuffled(source.phrases)) {
          Optional<Excerpt> found =
              Optional.of(phrase)
                  .filter(each -> each.music().events().size() <= most)
                  .flatMap(this::timed)
                  .flatMap(each -> keyed(each, source.tune.keepsKey()))
                  .flatMap(each -> placed(each.with(each.music().in(improviser.clef())), good));
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** In its own time, or in one that has the same beats at twice or half the value. */
  private Optional<Excerpt> timed(Excerpt phrase) {
    Time own = phrase.time();
    return Stream.of(own.unit(), own.unit() / 2, own.unit() * 2)
        .filter(unit -> scope.times().contains(Time.of(own.beats(), unit)))
        .map(unit -> phrase.music().countedIn(unit))
        .findFirst()
        .filter(taught::allowsRhythm)
        .map(phrase::with);
  }

  private Optional<Excerpt> keyed(Excerpt phrase, boolean keepsKey) {
    List<Tonality> keys =
        scope.keys().stream()
            .filter(key -> keepsKey ? key.equals(phrase.key()) : key.mode() == phrase.key().mode())
            .toList();
    return keys.isEmpty() ? Optional.empty() : Optional.of(phrase.in(improviser.pick(keys)));
  }

  /** In the good octave that lies best on the stave. */
  private Optional<Excerpt> placed(Excerpt phrase, Predicate<Excerpt> good) {
    Clef clef = phrase.music().clef();
    return IntStream.rangeClosed(-3, 3)
        .mapToObj(phrase.music()::octavesUp)
        .filter(music -> music.isWithin(REACH))
        .sorted(
            Comparator.comparingInt(
                music -> Math.abs(music.pitches().stream().mapToInt(clef::stepOf).sum())))
        .map(phrase::with)
        .filter(taught::allowsPitches)
        .filter(good)
        .findFirst();
  }
}
