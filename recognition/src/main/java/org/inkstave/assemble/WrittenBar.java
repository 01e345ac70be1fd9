package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Clef;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.jspecify.annotations.Nullable;

/**
 * The notes and rests between two barlines, with the signs in force at the first of them.
 *
 * @param voices one or two, upper first, each from left to right; an empty bar has none
 * @param barline the one that closes it, if any
 * @param doubtful whether some ink in it is unsure or unread, so that its sum is not known
 * @param leastSure the least certain of the symbols that its sum rests on
 * @param endings the passes on which it is played, where it lies under an ending's bracket
 */
public record WrittenBar(
    Clef clef,
    Key key,
    @Nullable Time time,
    List<List<Timed>> voices,
    boolean startsRepeat,
    @Nullable BarlineEntity barline,
    boolean doubtful,
    @Nullable Entity leastSure,
    List<Integer> endings) {
  public WrittenBar {
    voices = voices.stream().map(List::copyOf).toList();
    endings = List.copyOf(endings);
  }

  public WrittenBar withEndings(List<Integer> passes) {
    return new WrittenBar(
        clef, key, time, voices, startsRepeat, barline, doubtful, leastSure, passes);
  }

  /** How long a voice lasts. A semibreve rest on its own fills any bar but one of 4/2. */
  public Fraction lengthOf(List<Timed> voice) {
    if (time != null && isWholeBarRest(voice) && time.barLength().toDouble() < 2) {
      return time.barLength();
    }
    Fraction length = Fraction.ZERO;
    for (Timed timed : voice) {
      length = length.plus(timed.value().length());
    }
    return length;
  }

  /** The length of its longest voice. */
  public Fraction length() {
    return voices.stream().map(this::lengthOf).max(Fraction::compareTo).orElse(Fraction.ZERO);
  }

  private static boolean isWholeBarRest(List<Timed> voice) {
    return voice.size() == 1
        && voice.get(0) instanceof RestEntity rest
        && rest.value().base() == 1
        && rest.value().dots() == 0;
  }
}
