package org.inkstave.exchange.internal.overtone;

import java.util.Comparator;
import java.util.List;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Fraction;
import org.inkstave.music.Pitch;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Music in the text notation, not yet expanded. Its size and depth are known as soon as it is made,
 * so a text that would expand past the limits is refused at the form that does it.
 *
 * @param beats how long it lasts; for a change of state, nothing
 * @param size how many phrases it expands to
 * @param holdsBars whether it is, or lines up, bars or changes of state
 */
record Phrase(Shape shape, Form source, Fraction beats, long size, int depth, boolean holdsBars) {
  /** What kind of phrase it is. */
  sealed interface Shape {}

  /** A note, or with no pitch a rest. */
  record Sound(@Nullable Pitch pitch) implements Shape {}

  /** Phrases one after another, so many times. */
  record Row(List<Phrase> phrases, int times) implements Shape {}

  /** Phrases that start together. */
  record Together(List<Phrase> phrases, boolean isBar) implements Shape {}

  /** A change of state. The tempo counts beats a minute; a zero changes nothing. */
  record State(double tempo, int beats, int unit) implements Shape {}

  Phrase {
    if (size > 2L * LimitChecks.NOTES) {
      throw source.error(Message.of("exchange.expands-too-far", 2 * LimitChecks.NOTES));
    }
    if (depth > LimitChecks.NESTING) {
      throw source.error(Message.of("exchange.names-forms-nested-more", LimitChecks.NESTING));
    }
  }

  static Phrase sound(Form source, @Nullable Pitch pitch, Fraction beats) {
    return new Phrase(new Sound(pitch), source, beats, 1, 1, false);
  }

  static Phrase state(Form source, State state) {
    return new Phrase(state, source, Fraction.ZERO, 1, 1, true);
  }

  static Phrase row(Form source, List<Phrase> phrases, int times) {
    Fraction once = phrases.stream().map(Phrase::beats).reduce(Fraction.ZERO, Fraction::plus);
    return new Phrase(
        new Row(phrases, times),
        source,
        once.times(Fraction.of(times, 1)),
        1 + times * Math.max(1, sizeOf(phrases)),
        depthOf(phrases),
        phrases.stream().anyMatch(Phrase::holdsBars));
  }

  static Phrase together(Form source, List<Phrase> phrases, boolean isBar) {
    Fraction longest =
        phrases.stream().map(Phrase::beats).max(Comparator.naturalOrder()).orElse(Fraction.ZERO);
    return new Phrase(
        new Together(phrases, isBar),
        source,
        longest,
        1 + sizeOf(phrases),
        depthOf(phrases),
        isBar);
  }

  private static long sizeOf(List<Phrase> phrases) {
    return phrases.stream().mapToLong(Phrase::size).sum();
  }

  private static int depthOf(List<Phrase> phrases) {
    return 1 + phrases.stream().mapToInt(Phrase::depth).max().orElse(0);
  }
}
