package org.inkstave.marking;

import java.util.List;
import org.inkstave.assemble.RestEntity;
import org.inkstave.assemble.Timed;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.inkstave.music.Value;

/** Rests show where the beats fall, and a silent bar is one semibreve rest. */
final class RestGrouping extends Rule {
  RestGrouping() {
    super("rest-grouping");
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
    List<Timed> events = bar.events();
    Time time = bar.time();
    if (events.stream().allMatch(RestEntity.class::isInstance)
        && bar.bar().length().equals(time.barLength())) {
      if (time.barLength().toDouble() < 2 && !events.get(0).value().equals(Value.of(1))) {
        sheet.fault(this, events.get(0), () -> Inks.ofEntities(events)).worded("bar").report();
      }
      return;
    }
    Fraction onset = bar.start();
    for (Timed event : events) {
      Fraction length = event.value().length();
      if (event instanceof RestEntity
          && event.value().tuplet().equals(Value.PLAIN)
          && hidesBeat(onset.dividedBy(time.beatLength()), length, time)) {
        sheet.fault(this, event).quoting(Names.of(event), time).report();
      }
      onset = onset.plus(length);
    }
  }

  private static boolean hidesBeat(Fraction beatsIn, Fraction length, Time time) {
    Fraction beats = length.dividedBy(time.beatLength());
    long beat = beatsIn.numerator() / beatsIn.denominator();
    if (beatsIn.plus(beats).compareTo(Fraction.of(beat + 1, 1)) > 0) {
      boolean onStrongBeat = beatsIn.denominator() == 1 && beat % 2 == 0;
      return !onStrongBeat || beats.denominator() != 1;
    }
    // In compound time the last two thirds of a beat take a rest each.
    return time.isCompound()
        && beats.equals(Fraction.of(2, 3))
        && beatsIn.equals(Fraction.of(3 * beat + 1, 3));
  }
}
