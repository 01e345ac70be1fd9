package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Barline;

/** Unfolds repeats, endings and jumps into the order in which bars are played. */
public final class PlayOrder {
  private PlayOrder() {}

  public static List<Integer> of(List<Column> columns) {
    List<Integer> order = new ArrayList<>();
    int first = 0;
    for (List<Column> piece : Jumps.piecesOf(columns)) {
      for (int bar : Jumps.taken(repeated(piece), piece)) {
        order.add(first + bar);
      }
      LimitChecks.require(
          order.size(), LimitChecks.BARS, "exchange.limit.bars-when-repeats-played");
      first += piece.size();
    }
    return order;
  }

  /**
   * An ending that no pass reaches, as where a repeat sign was misread, is played as plain bars.
   */
  private static List<Integer> repeated(List<Column> columns) {
    List<Integer> order = unfolded(columns);
    Set<Integer> played = new HashSet<>(order);
    if (played.size() == columns.size()) {
      return order;
    }
    order = unfolded(withoutEndings(columns, bar -> !played.contains(bar)));
    return new HashSet<>(order).size() == columns.size()
        ? order
        : unfolded(withoutEndings(columns, bar -> true));
  }

  private static List<Column> withoutEndings(List<Column> columns, IntPredicate bars) {
    return IntStream.range(0, columns.size())
        .mapToObj(bar -> bars.test(bar) ? columns.get(bar).withoutEndings() : columns.get(bar))
        .toList();
  }

  private static List<Integer> unfolded(List<Column> columns) {
    List<Integer> order = new ArrayList<>();
    int start = 0;
    int pass = 1;
    int bar = 0;
    while (bar < columns.size()) {
      Column column = columns.get(bar);
      List<Integer> endings = column.flow().endings();
      boolean played = endings.isEmpty() || endings.contains(pass);
      if (column.startsRepeat() && bar != start && endings.isEmpty()) {
        start = bar;
        pass = 1;
      }
      if (played) {
        order.add(bar);
        LimitChecks.require(
            order.size(), LimitChecks.BARS, "exchange.limit.bars-when-repeats-played");
      }
      boolean repeats = played && column.barline() == Barline.REPEAT;
      if (repeats && pass < plays(columns, bar)) {
        pass++;
        bar = start;
        continue;
      }
      bar++;
      if (endings.isEmpty() ? repeats : !isEnding(columns, bar)) {
        start = bar;
        pass = 1;
      }
    }
    return order;
  }

  /** Under endings, a passage is played as often as their highest number says. */
  private static int plays(List<Column> columns, int bar) {
    int plays = columns.get(bar).flow().plays();
    for (int i = bar; isEnding(columns, i); i++) {
      plays = Math.max(plays, Collections.max(columns.get(i).flow().endings()));
    }
    return plays;
  }

  private static boolean isEnding(List<Column> columns, int bar) {
    return bar < columns.size() && !columns.get(bar).flow().endings().isEmpty();
  }
}
