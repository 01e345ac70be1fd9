package org.inkstave.backend.exercises.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.StaveReading;
import org.inkstave.assemble.Timed;
import org.inkstave.assemble.WrittenBar;
import org.inkstave.backend.exercises.answers.Work.Found;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Note;
import org.inkstave.shape.Ink;

/** One note, chord or rest on the page: the counterpart of {@link Asked}. */
record Written(
    Event event, Fraction length, WrittenBar bar, int barNumber, int stave, Timed entity, Ink ink) {
  /** Heads closer than this along the stave stand one above another. */
  static final double STACKED_WITHIN = 1.3;

  static List<Written> of(Work work, Rubric rubric) {
    List<WrittenBar> bars = new ArrayList<>();
    IdentityHashMap<Timed, Integer> barOf = new IdentityHashMap<>();
    for (StaveReading stave : work.reading().staves()) {
      for (WrittenBar bar : stave.bars()) {
        bar.voices().forEach(voice -> voice.forEach(timed -> barOf.put(timed, bars.size())));
        bars.add(bar);
      }
    }
    List<Written> written = new ArrayList<>();
    boolean tied = false;
    for (Found<Timed> found : work.all(Timed.class)) {
      Timed entity = found.entity();
      int number = barOf.getOrDefault(entity, 0);
      List<Event> parts = Asked.parts(entity.event(), rubric);
      for (int i = 0; i < parts.size(); i++) {
        Event part = parts.get(i);
        Ink ink =
            parts.size() > 1 && entity instanceof NoteEntity chord
                ? chord.tones().get(i).head().ink()
                : entity.ink();
        Written next =
            new Written(
                part,
                Asked.plainLength(part),
                bars.get(number),
                number,
                found.stave(),
                entity,
                ink);
        boolean held = tied && rubric.allows(Freedom.ANY_TIES);
        written.add(held ? written.remove(written.size() - 1).heldThrough(next) : next);
      }
      tied = entity.event().notes().stream().anyMatch(Note::tied);
    }
    if (rubric.allows(Freedom.ANY_STACKING)) {
      orderStacks(written);
    }
    return written;
  }

  /** Heads that were read as separate notes, though stacked, go from low to high. */
  private static void orderStacks(List<Written> written) {
    for (int i = 1; i < written.size(); i++) {
      for (int k = i; k > 0 && written.get(k).standsBelow(written.get(k - 1)); k--) {
        Collections.swap(written, k, k - 1);
      }
    }
  }

  private boolean standsBelow(Written other) {
    return !event.isRest()
        && !other.event.isRest()
        && stave == other.stave
        && Math.abs(x() - other.x()) < STACKED_WITHIN
        && step(0) < other.step(0);
  }

  private Written heldThrough(Written next) {
    Ink both = next.stave == stave ? ink.plus(next.ink) : ink;
    return new Written(event, length.plus(next.length), bar, barNumber, stave, entity, both);
  }

  /** Where its head or its rest stands along the stave. */
  double x() {
    return entity instanceof NoteEntity note
        ? note.tones().get(0).head().centre().x()
        : ink.box().centre().x();
  }

  int step(int note) {
    return bar.clef().stepOf(event.notes().get(note).pitch());
  }
}
