package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Barline;
import org.inkstave.music.Signpost;

/**
 * Follows D.C. and D.S. The music goes back once, and on with no repeats to Fine, To Coda or the
 * jump itself. Then come the bars after the jump, which are the coda, so that none is left
 * unplayed.
 */
public final class Jumps {
  private Jumps() {}

  /** The bars of each piece. */
  public static List<List<Column>> piecesOf(List<Column> columns) {
    List<List<Column>> pieces = new ArrayList<>();
    for (Column column : columns) {
      if (pieces.isEmpty() || column.flow().has(Signpost.NEW_PIECE)) {
        pieces.add(new ArrayList<>());
      }
      pieces.get(pieces.size() - 1).add(column);
    }
    return pieces;
  }

  /** Adds the jumps to one piece's order of bars. One at a repeat sign waits for the last pass. */
  static List<Integer> taken(List<Integer> order, List<Column> piece) {
    List<Integer> taken = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      int bar = order.get(i);
      taken.add(bar);
      OptionalInt target = targetOf(bar, piece);
      if (target.isPresent() && order.lastIndexOf(bar) == i) {
        taken.addAll(wayBack(target.getAsInt(), bar, piece));
        LimitChecks.require(
            taken.size(), LimitChecks.BARS, "exchange.limit.bars-when-repeats-played");
      }
    }
    return taken;
  }

  /** What ends the way back of this bar's jump: {@code FINE}, {@code TO_CODA} or nothing. */
  public static Optional<Signpost> goalOf(int bar, List<Column> piece) {
    return wayBack(targetOf(bar, piece).orElse(bar), bar, piece).stream()
        .flatMap(each -> exitAt(each, bar, piece).stream())
        .findFirst();
  }

  /** A D.S. with no segno before it leads nowhere. */
  private static OptionalInt targetOf(int bar, List<Column> piece) {
    if (piece.get(bar).flow().has(Signpost.DAL_SEGNO)) {
      return IntStream.rangeClosed(0, bar)
          .filter(each -> piece.get(each).flow().has(Signpost.SEGNO))
          .max();
    }
    return piece.get(bar).flow().has(Signpost.DA_CAPO) ? OptionalInt.of(0) : OptionalInt.empty();
  }

  private static List<Integer> wayBack(int target, int jump, List<Column> piece) {
    List<Integer> bars = new ArrayList<>();
    BitSet early = earlyEndingsIn(piece);
    for (int bar = target; bar <= jump; bar++) {
      if (!early.get(bar)) {
        bars.add(bar);
        if (exitAt(bar, jump, piece).isPresent()) {
          break;
        }
      }
    }
    return bars;
  }

  /** Many editions print a second coda sign in place of the words To Coda. */
  private static Optional<Signpost> exitAt(int bar, int jump, List<Column> piece) {
    if (piece.get(bar).flow().has(Signpost.FINE)) {
      return Optional.of(Signpost.FINE);
    }
    boolean toCoda =
        piece.get(bar).flow().has(Signpost.TO_CODA)
            || (bar < jump && piece.get(bar + 1).flow().has(Signpost.CODA));
    return toCoda ? Optional.of(Signpost.TO_CODA) : Optional.empty();
  }

  /** The bars under a bracket that ends in a repeat sign. */
  private static BitSet earlyEndingsIn(List<Column> piece) {
    BitSet early = new BitSet();
    for (int bar = piece.size() - 1; bar >= 0; bar--) {
      List<Integer> passes = piece.get(bar).flow().endings();
      boolean runsOn = early.get(bar + 1) && piece.get(bar + 1).flow().endings().equals(passes);
      early.set(bar, !passes.isEmpty() && (runsOn || piece.get(bar).barline() == Barline.REPEAT));
    }
    return early;
  }
}
