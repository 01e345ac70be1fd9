package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Fraction;

/** Deals things that last for a time into as few voices as hold them with no overlap. */
public final class Lanes {
  private Lanes() {}

  /** Things that start together keep their order, so the first of them takes the upper voice. */
  public static <T> List<List<T>> of(
      List<T> things, Function<T, Fraction> start, Function<T, Fraction> end) {
    List<List<T>> lanes = new ArrayList<>();
    for (T thing : things.stream().sorted(Comparator.comparing(start)).toList()) {
      Optional<List<T>> free =
          lanes.stream()
              .filter(lane -> !start.apply(thing).isLessThan(end.apply(lane.get(lane.size() - 1))))
              .findFirst();
      if (free.isPresent()) {
        free.get().add(thing);
      } else {
        lanes.add(new ArrayList<>(List.of(thing)));
        LimitChecks.require(lanes.size(), LimitChecks.VOICES, "exchange.limit.voices-stave");
      }
    }
    return lanes;
  }
}
