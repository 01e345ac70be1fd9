package org.inkstave.marking;

import java.util.IdentityHashMap;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.Timed;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.jspecify.annotations.Nullable;

/** Beams show the beat. Only groupings that no book allows are faulted. */
final class BeamGrouping extends Rule {
  BeamGrouping() {
    super("beam-grouping");
  }

  @Override
  void check(Sheet sheet) {
    for (BarView bar : sheet.bars()) {
      if (bar.isCountable() && bar.bar().voices().size() == 1) {
        check(bar, sheet);
      }
    }
  }

  private void check(BarView bar, Sheet sheet) {
    IdentityHashMap<Timed, Double> beatsIn = new IdentityHashMap<>();
    Fraction onset = bar.start();
    for (Timed event : bar.events()) {
      beatsIn.put(event, onset.dividedBy(bar.time().beatLength()).toDouble());
      onset = onset.plus(event.value().length());
    }
    for (Timed event : bar.events()) {
      if (!(event instanceof NoteEntity entity) || !sheet.view(entity).isFirstOfGroup()) {
        continue;
      }
      NoteView first = sheet.view(entity);
      NoteEntity last = first.group().get(first.group().size() - 1).entity();
      double from = beatsIn.getOrDefault(entity, 0.0);
      double to = beatsIn.getOrDefault(last, from);
      double length = last.value().length().dividedBy(bar.time().beatLength()).toDouble();
      String fault = fault(bar.time(), from, to, to + length);
      if (fault != null) {
        sheet
            .fault(this, entity, () -> Inks.ofShapes(first.groupBeams()))
            .worded(fault)
            .quoting(bar.time())
            .report();
        return;
      }
    }
  }

  /** Takes the beats at which a group's first and last notes start, and at which it ends. */
  private static @Nullable String fault(Time time, double first, double last, double end) {
    if (Math.floor(first) == Math.floor(last) || (time.unit() >= 8 && !time.isCompound())) {
      return null;
    }
    if (time.isCompound()) {
      return "compound";
    }
    if (time.beats() == 4 && first < 2 && last >= 2) {
      return "middle";
    }
    if (time.unit() < 4) {
      return "beat";
    }
    // Three quavers after a dotted crotchet, or after a rest, lead to the next beat in many books.
    boolean endsOnBeat = Math.abs(end - Math.rint(end)) < 1e-6;
    return endsOnBeat || (time.beats() != 3 && first == Math.floor(first)) ? null : "beat";
  }
}
