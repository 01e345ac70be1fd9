package org.inkstave.exchange.internal.audio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.grid.GridEvent;
import org.inkstave.exchange.internal.grid.PlayOrder;
import org.inkstave.exchange.internal.grid.ScoreGrid;
import org.inkstave.exchange.internal.grid.Ties;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;

/** Plays a grid through in musical time: semibreves from the start, with repeats unfolded. */
public final class Performer {
  private static final double ACCENT = 0.15;
  private static final Fraction STACCATO = Fraction.of(1, 2);
  private static final Fraction STACCATISSIMO = Fraction.of(1, 4);
  private static final Set<Mark> STRESSES = Set.of(Mark.ACCENT, Mark.MARCATO, Mark.SFORZANDO);

  /** The tempo under a pause, as a share of the usual. */
  private static final double PAUSE = 0.6;

  /** One pass through a bar, at so many crotchets a minute. */
  public record Pass(int bar, Fraction start, double tempo) {}

  /** A key going down; {@code length} takes in the notes that are tied on. */
  public record Strike(
      GridEvent placed, Pitch pitch, Fraction start, Fraction length, double loudness) {
    /** How long the key stays down. */
    public Fraction held() {
      if (!length.equals(placed.length())) {
        return length;
      }
      return placed.has(Mark.STACCATISSIMO)
          ? length.times(STACCATISSIMO)
          : placed.has(Mark.STACCATO) ? length.times(STACCATO) : length;
    }

    /** Another stretch of time, or another key, in the same event. */
    Strike at(Pitch key, Fraction from, Fraction lasting) {
      return new Strike(placed, key, from, lasting, loudness);
    }
  }

  private final ScoreGrid grid;
  private final Ties ties;
  private final List<Pass> passes = new ArrayList<>();
  private final List<Dynamics> dynamics;

  public Performer(ScoreGrid grid) {
    this.grid = grid;
    this.ties = new Ties(grid);
    this.dynamics =
        IntStream.range(0, grid.score().parts().size())
            .mapToObj(part -> new Dynamics(grid, part))
            .toList();
    double[] tempos = new double[grid.columns().size()];
    for (int bar = 0; bar < tempos.length; bar++) {
      double changed = grid.columns().get(bar).flow().tempo();
      tempos[bar] = changed > 0 ? changed : bar == 0 ? grid.score().tempo() : tempos[bar - 1];
    }
    Fraction start = Fraction.ZERO;
    long notes = 0;
    for (int bar : PlayOrder.of(grid.columns())) {
      passes.add(new Pass(bar, start, tempos[bar]));
      start = start.plus(grid.columns().get(bar).length());
      notes += eventsIn(bar).mapToLong(placed -> Math.max(1, placed.event().notes().size())).sum();
      LimitChecks.require(
          notes, LimitChecks.NOTES, "exchange.limit.notes-rests-when-repeats-played");
    }
  }

  public ScoreGrid grid() {
    return grid;
  }

  public List<Pass> passes() {
    return passes;
  }

  public Fraction length() {
    Pass pass = passes.get(passes.size() - 1);
    return pass.start().plus(grid.columns().get(pass.bar()).length());
  }

  /** The events of a bar on all staves. */
  public Stream<GridEvent> eventsIn(int bar) {
    return IntStream.range(0, grid.staves().size())
        .mapToObj(stave -> grid.events(stave, bar))
        .flatMap(List::stream);
  }

  /**
   * What is struck on a stave, in the order of time, with grace notes, ornaments and arpeggios
   * played out. A head that two voices share is struck once, for the longer of them.
   */
  public List<Strike> strikes(int stave) {
    Map<List<Object>, Strike> once = new LinkedHashMap<>();
    for (int pass = 0; pass < passes.size(); pass++) {
      Key key = grid.staves().get(stave).get(passes.get(pass).bar()).key();
      for (Strike written : strikes(stave, pass)) {
        for (Strike strike : Ornaments.played(written, key)) {
          once.merge(
              List.of(strike.start(), strike.pitch().midi()),
              strike,
              (one, other) -> one.held().isLessThan(other.held()) ? other : one);
        }
      }
    }
    return once.values().stream().sorted(Comparator.comparing(Strike::start)).toList();
  }

  /** What is struck on a stave in one pass, voice after voice. */
  public List<Strike> strikes(int stave, int pass) {
    List<Strike> strikes = new ArrayList<>();
    int bar = passes.get(pass).bar();
    for (GridEvent placed : grid.events(stave, bar)) {
      for (Note note : placed.event().notes()) {
        boolean held =
            ties.before(placed, note)
                .filter(from -> from.bar() == bar || runsOn(pass - 1))
                .isPresent();
        if (!held && !placed.has(Mark.CUE)) {
          double loudness =
              dynamics.get(grid.partOf(stave)).at(placed)
                  + (STRESSES.stream().anyMatch(placed::has) ? ACCENT : 0);
          Fraction start = passes.get(pass).start().plus(placed.onset());
          strikes.add(
              new Strike(
                  placed,
                  note.pitch(),
                  start,
                  tiedLength(placed, note, pass),
                  Math.min(1, loudness)));
        }
      }
    }
    return strikes;
  }

  /** Crotchets a minute from each moment at which that changes, pauses included. */
  public NavigableMap<Fraction, Double> tempos() {
    NavigableMap<Fraction, Double> tempos = new TreeMap<>();
    for (Pass pass : passes) {
      tempos.put(pass.start(), pass.tempo());
      eventsIn(pass.bar())
          .filter(placed -> placed.has(Mark.PAUSE))
          .sorted(Comparator.comparing(GridEvent::onset))
          .forEachOrdered(
              placed -> {
                tempos.put(pass.start().plus(placed.onset()), pass.tempo() * PAUSE);
                tempos.put(pass.start().plus(placed.end()), pass.tempo());
              });
    }
    double current = 0;
    for (Iterator<Double> changes = tempos.values().iterator(); changes.hasNext(); ) {
      double tempo = changes.next();
      if (tempo == current) {
        changes.remove();
      }
      current = tempo;
    }
    return tempos;
  }

  private Fraction tiedLength(GridEvent first, Note note, int firstPass) {
    Fraction length = first.length();
    Optional<GridEvent> next = ties.after(first, note);
    int pass = firstPass;
    while (next.isPresent()) {
      if (next.get().bar() != passes.get(pass).bar() && !runsOn(pass++)) {
        break;
      }
      length = length.plus(next.get().length());
      next = ties.after(next.get(), note);
    }
    return length;
  }

  /** Whether this pass goes straight on to the next written bar. A jump breaks a tie. */
  boolean runsOn(int pass) {
    return pass >= 0
        && pass + 1 < passes.size()
        && passes.get(pass + 1).bar() == passes.get(pass).bar() + 1;
  }
}
