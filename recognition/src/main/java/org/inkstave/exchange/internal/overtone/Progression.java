package org.inkstave.exchange.internal.overtone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.audio.Metronome;
import org.inkstave.music.Fraction;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.text.Message;

/**
 * One instrument's phrase, expanded into bars and notes. Positions are semibreves from its start.
 */
final class Progression {
  /** A bar: its time signature's figures, and crotchets a minute. */
  record Slot(Fraction start, int beats, int unit, double tempo) {
    Fraction end() {
      return start.plus(Fraction.of(beats, unit));
    }
  }

  record Sounding(Fraction start, Fraction end, Pitch pitch) {}

  private final String instrument;
  private final Warnings warnings;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Sounding> notes = new ArrayList<>();
  private Phrase.State state = new Phrase.State(Score.USUAL_TEMPO, 4, 4);
  private Fraction barStart = Fraction.ZERO;

  /** Where the next phrase that stands in no bar begins. */
  private Fraction looseEnd = Fraction.ZERO;

  Progression(String instrument, Phrase phrase, Warnings warnings) {
    this.instrument = instrument;
    this.warnings = warnings;
    lineUp(phrase);
    fillTo(looseEnd, phrase.source());
    fillTo(
        notes.stream().map(Sounding::end).max(Comparator.naturalOrder()).orElse(Fraction.of(1, 64)),
        phrase.source());
  }

  String instrument() {
    return instrument;
  }

  List<Slot> slots() {
    return slots;
  }

  List<Sounding> notes() {
    return notes;
  }

  Metronome metronome() {
    NavigableMap<Fraction, Double> tempos = new TreeMap<>();
    slots.forEach(slot -> tempos.put(slot.start(), slot.tempo()));
    return new Metronome(tempos);
  }

  double seconds() {
    return metronome().secondsAt(barStart);
  }

  private void lineUp(Phrase phrase) {
    if (!phrase.holdsBars()) {
      sound(phrase, looseEnd);
      looseEnd = looseEnd.plus(lengthOf(phrase));
    } else if (phrase.shape() instanceof Phrase.Row row) {
      for (int time = 0; time < row.times(); time++) {
        row.phrases().forEach(this::lineUp);
      }
    } else {
      fillTo(looseEnd, phrase.source());
      if (phrase.shape() instanceof Phrase.State change) {
        change(change);
      } else {
        addBar(phrase);
      }
      looseEnd = barStart;
    }
  }

  private void change(Phrase.State change) {
    Phrase.State time = change.unit() == 0 ? state : change;
    state =
        new Phrase.State(
            change.tempo() == 0 ? state.tempo() : change.tempo(), time.beats(), time.unit());
  }

  /** A bar lasts as long as its time signature says, whatever is in it. */
  private void addBar(Phrase bar) {
    int before = notes.size();
    sound(bar, barStart);
    addSlot(bar.source());
    if (notes.subList(before, notes.size()).stream()
        .anyMatch(note -> !note.start().isLessThan(barStart))) {
      warnings.add(Message.of("exchange.notes-start-after-end"), slots.size() - 1);
    }
  }

  private void fillTo(Fraction end, Form source) {
    while (barStart.isLessThan(end)) {
      addSlot(source);
    }
  }

  private void addSlot(Form source) {
    double crotchets = state.tempo() * 4 / state.unit();
    if (!LimitChecks.allowsTempo(crotchets)) {
      throw source.error(Message.of("exchange.tempo-here-not-between"));
    }
    Slot slot = new Slot(barStart, state.beats(), state.unit(), crotchets);
    slots.add(slot);
    LimitChecks.require(slots.size(), LimitChecks.BARS, "exchange.limit.bars");
    barStart = slot.end();
  }

  private void sound(Phrase phrase, Fraction start) {
    if (phrase.shape() instanceof Phrase.Sound sound) {
      if (sound.pitch() != null) {
        notes.add(new Sounding(start, start.plus(lengthOf(phrase)), sound.pitch()));
      }
    } else if (phrase.shape() instanceof Phrase.Together together) {
      together.phrases().forEach(each -> sound(each, start));
    } else if (phrase.shape() instanceof Phrase.Row row) {
      Fraction next = start;
      for (int time = 0; time < row.times(); time++) {
        for (Phrase each : row.phrases()) {
          sound(each, next);
          next = next.plus(lengthOf(each));
        }
      }
    } else {
      throw phrase.source().error(Message.of("exchange.tempo-time-change-between"));
    }
  }

  /** Bars in a row last their full time also where they are played together with something. */
  private Fraction lengthOf(Phrase phrase) {
    if (phrase.holdsBars() && phrase.shape() instanceof Phrase.Row row) {
      return row.phrases().stream()
          .map(this::lengthOf)
          .reduce(Fraction.ZERO, Fraction::plus)
          .times(Fraction.of(row.times(), 1));
    }
    boolean isBar = phrase.shape() instanceof Phrase.Together together && together.isBar();
    return (isBar ? Fraction.of(state.beats(), 1) : phrase.beats())
        .times(Fraction.of(1, state.unit()));
  }
}
