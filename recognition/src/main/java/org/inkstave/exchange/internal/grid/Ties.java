package org.inkstave.exchange.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;

/** The ties of a grid that lead somewhere: to the same key, struck just as the tied note ends. */
public final class Ties {
  private record Head(int stave, int bar, int voice, Fraction onset, int key) {
    static Head of(GridEvent placed, Note note) {
      return new Head(
          placed.stave(), placed.bar(), placed.voice(), placed.onset(), note.pitch().midi());
    }
  }

  private final Map<Head, GridEvent> next = new HashMap<>();
  private final Map<Head, GridEvent> previous = new HashMap<>();

  public Ties(ScoreGrid grid) {
    for (int stave = 0; stave < grid.staves().size(); stave++) {
      Map<Head, GridEvent> heads = new HashMap<>();
      List<GridEvent> events = new ArrayList<>();
      for (int bar = 0; bar < grid.columns().size(); bar++) {
        events.addAll(grid.events(stave, bar));
      }
      events.removeIf(placed -> placed.has(Mark.CUE));
      for (GridEvent placed : events) {
        placed.event().notes().forEach(note -> heads.put(Head.of(placed, note), placed));
      }
      for (GridEvent placed : events) {
        placed.event().notes().stream()
            .filter(Note::tied)
            .forEach(note -> link(placed, note, grid, heads));
      }
    }
  }

  /** The event that this note is tied to. */
  public Optional<GridEvent> after(GridEvent placed, Note note) {
    return Optional.ofNullable(next.get(Head.of(placed, note)));
  }

  /** The event that this note is tied from. */
  public Optional<GridEvent> before(GridEvent placed, Note note) {
    return Optional.ofNullable(previous.get(Head.of(placed, note)));
  }

  /** A tie stays in its own voice where it can. */
  private void link(GridEvent from, Note note, ScoreGrid grid, Map<Head, GridEvent> heads) {
    boolean crosses = from.end().equals(grid.columns().get(from.bar()).length());
    int bar = crosses ? from.bar() + 1 : from.bar();
    Fraction onset = crosses ? Fraction.ZERO : from.end();
    for (int i = 0; i < LimitChecks.VOICES; i++) {
      int voice = (from.voice() + i) % LimitChecks.VOICES;
      Head head = new Head(from.stave(), bar, voice, onset, note.pitch().midi());
      GridEvent to = heads.get(head);
      if (to != null && previous.putIfAbsent(head, from) == null) {
        next.put(Head.of(from, note), to);
        return;
      }
    }
  }
}
