package org.inkstave.exchange.internal.musicxml;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.musicxml.MeasureDraft.Entry;
import org.inkstave.exchange.internal.musicxml.MeasureDraft.Shift;
import org.inkstave.exchange.internal.musicxml.MeasureDraft.Timed;
import org.inkstave.music.Mark;

/**
 * Marks the notes of a part that are printed in another octave, or on another stave than their
 * voice.
 */
final class Displacements {
  private Displacements() {}

  static void markOctaves(List<MeasureDraft> drafts) {
    Mark[] inForce = new Mark[LimitChecks.STAVES];
    for (MeasureDraft draft : drafts) {
      // Where one sign ends as the next starts, the end counts first.
      List<Shift> shifts =
          draft.shifts().stream()
              .sorted(
                  Comparator.comparing(Shift::position)
                      .thenComparing(shift -> shift.sign() != null))
              .toList();
      int passed = 0;
      for (Timed timed : inTime(draft.entries())) {
        for (;
            passed < shifts.size() && !timed.onset().isLessThan(shifts.get(passed).position());
            passed++) {
          inForce[shifts.get(passed).stave()] = shifts.get(passed).sign();
        }
        Mark sign = inForce[timed.entry().stave()];
        if (sign != null && !timed.entry().notes().isEmpty()) {
          timed.entry().marks().add(sign);
        }
      }
      shifts.subList(passed, shifts.size()).forEach(shift -> inForce[shift.stave()] = shift.sign());
    }
  }

  /** A voice that uses two staves in a bar belongs to the one where it has most notes in all. */
  static void markCrossings(List<MeasureDraft> drafts) {
    Map<String, Map<Integer, Integer>> counts = new HashMap<>();
    for (MeasureDraft draft : drafts) {
      for (Timed timed : draft.entries()) {
        counts
            .computeIfAbsent(timed.entry().voice(), voice -> new TreeMap<>())
            .merge(timed.entry().stave(), 1, Integer::sum);
      }
    }
    for (MeasureDraft draft : drafts) {
      draft.entries().stream()
          .collect(Collectors.groupingBy(timed -> timed.entry().voice()))
          .forEach(
              (voice, events) -> {
                int home =
                    Collections.max(
                            counts.getOrDefault(voice, Map.of()).entrySet(),
                            Map.Entry.comparingByValue())
                        .getKey();
                if (!voice.isEmpty()
                    && isOneLine(events)
                    && events.stream().anyMatch(timed -> timed.entry().stave() == home)) {
                  events.forEach(timed -> markCrossing(timed.entry(), home));
                }
              });
    }
  }

  private static void markCrossing(Entry entry, int home) {
    if (Math.abs(entry.stave() - home) == 1) {
      entry.marks().add(entry.stave() < home ? Mark.ON_STAVE_ABOVE : Mark.ON_STAVE_BELOW);
    }
  }

  /** Some programs number the voices of each stave afresh, and then those of one name overlap. */
  private static boolean isOneLine(List<Timed> events) {
    List<Timed> line = inTime(events);
    for (int i = 1; i < line.size(); i++) {
      if (line.get(i).onset().isLessThan(line.get(i - 1).end())) {
        return false;
      }
    }
    return true;
  }

  private static List<Timed> inTime(List<Timed> events) {
    return events.stream().sorted(Comparator.comparing(Timed::onset)).toList();
  }
}
