package org.inkstave.backend.exercises.answers;

import java.util.List;
import java.util.function.Predicate;
import org.inkstave.assemble.ClefEntity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.TimeEntity;
import org.inkstave.backend.exercises.answers.Work.Found;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.music.Bar;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.inkstave.shape.Box;

/** Checks the clef, key signature and time signature that the pupil had to write. */
record SignatureSlips(Work work, List<Bar> answer, Slips slips) {

  void clef() {
    String wanted = Words.of(answer.get(0).clef());
    List<Found<ClefEntity>> clefs = work.own(ClefEntity.class);
    if (clefs.isEmpty()) {
      slips.missingOrMistaken(0, opening(), wanted);
    }
    clefs.stream()
        .filter(found -> answer.stream().noneMatch(bar -> bar.clef() == found.entity().clef()))
        .findFirst()
        .ifPresent(
            found ->
                slips.add(
                    Slips.WRONG_SYMBOL, found, "symbol", Words.of(found.entity().clef()), wanted));
  }

  void key() {
    Key wanted = answer.get(0).key();
    List<Found<KeyEntity>> keys = work.own(KeyEntity.class);
    if (keys.isEmpty() && !wanted.equals(Key.NONE)) {
      slips.missing(0, opening(), "missing", Words.text("name.key-signature"));
    }
    keys.stream()
        .filter(found -> answer.stream().noneMatch(bar -> bar.key().equals(found.entity().key())))
        .findFirst()
        .ifPresent(
            found ->
                slips.add(
                    "key-incorrect", found, "key", count(found.entity().key()), count(wanted)));
  }

  private static String count(Key key) {
    int signs = Math.abs(key.fifths());
    String sign = key.fifths() > 0 ? "sharp" : "flat";
    return Words.text(signs == 0 ? "count.none" : "count." + sign + (signs > 1 ? "s" : ""), signs);
  }

  /** C stands for 4/4, and cut C for 2/2. */
  void time() {
    time(
        time ->
            answer.stream().anyMatch(bar -> String.valueOf(bar.time()).equals(time.toString())));
  }

  /** 4/4 and 2/2 suit the same bars, but 3/4 and 6/8 are grouped differently. */
  void fittingTime() {
    Time wanted = answer.get(0).time();
    time(
        time ->
            wanted != null
                && time.barLength().equals(wanted.barLength())
                && time.isCompound() == wanted.isCompound());
  }

  private void time(Predicate<Time> right) {
    Time wanted = answer.get(0).time();
    if (wanted == null) {
      return;
    }
    List<Found<TimeEntity>> times = work.own(TimeEntity.class);
    if (times.isEmpty()) {
      slips.missingOrMistaken(0, opening(), Words.text("name.time-signature"));
    }
    for (Found<TimeEntity> found : times) {
      Time time = found.entity().time();
      if (!right.test(time)) {
        String key = time.barLength().equals(wanted.barLength()) ? "time-grouping" : "time";
        slips.add(Slips.WRONG_SYMBOL, found, key, time, wanted);
      }
    }
  }

  private Box opening() {
    double left = ScoreWriter.endOf(work.reading().staves().get(0).printed());
    return new Box(left, 0, left + 3, 4);
  }
}
