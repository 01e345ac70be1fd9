package org.inkstave.page.internal.systems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.music.Mark;
import org.inkstave.music.Value;

/** Deals a timed bar's events into voices, and finds those that cross to the other hand's stave. */
final class VoiceDealer {
  /** More than this at once on one stave are misreadings, and no file could hold them. */
  private static final int MOST_VOICES = 8;

  /** Notation programs hold this many on a stave. */
  private static final int USUAL_VOICES = 4;

  private VoiceDealer() {}

  static void deal(PrintedSystem system) {
    for (SystemBar bar : system.bars) {
      for (int stave = 0; stave < bar.staves.size(); stave++) {
        if (system.sharesPartWithNext(stave)) {
          cross(bar, stave, stave + 1);
          cross(bar, stave + 1, stave);
        }
      }
      for (int stave = 0; stave < bar.staves.size(); stave++) {
        List<Placed> events = bar.voicedOn(stave);
        deal(events);
        if (events.stream().anyMatch(event -> event.voice >= USUAL_VOICES)) {
          events.forEach(event -> cutAtNextStem(event, events));
          deal(events);
          bar.guessed = true;
        }
      }
    }
  }

  /** Notes whose beams are out of the picture pile up as crotchets, each over the next. */
  private static void cutAtNextStem(Placed note, List<Placed> events) {
    events.stream()
        .filter(
            next ->
                note.direction != 0
                    && next.direction == note.direction
                    && note.onset.isLessThan(next.onset)
                    && next.overlaps(note))
        .map(next -> next.onset.minus(note.onset))
        .min(Comparator.naturalOrder())
        .filter(
            gap ->
                gap.numerator() == 1
                    && Long.bitCount(gap.denominator()) == 1
                    && gap.denominator() <= 64)
        .ifPresent(gap -> note.setValue(Value.of((int) gap.denominator())));
  }

  /** A second voice on the side of the other stave, which just fills a silence there, is its. */
  private static void cross(SystemBar bar, int from, int to) {
    List<Placed> hosts = bar.printedOn(from);
    List<Placed> own = bar.voicedOn(to);
    List<Placed> guests =
        hosts.stream()
            .filter(event -> !event.event.isRest() && own.stream().noneMatch(event::overlaps))
            .filter(
                event ->
                    hosts.stream()
                        .anyMatch(
                            host ->
                                !host.equals(event)
                                    && host.overlaps(event)
                                    && (to - from)
                                            * (event.body.centre().y() - host.body.centre().y())
                                        > 0))
            .toList();
    List<Placed> filled = Stream.concat(own.stream(), guests.stream()).toList();
    if (!own.isEmpty() && Coverage.of(filled).equals(bar.length())) {
      guests.forEach(event -> event.mark(from < to ? Mark.ON_STAVE_ABOVE : Mark.ON_STAVE_BELOW));
    }
  }

  private static void deal(List<Placed> events) {
    List<List<Placed>> groups = beamed(events);
    List<List<Placed>> voices = new ArrayList<>();
    // Notes choose before rests, and upper ones before lower.
    groups.sort(
        Comparator.<List<Placed>, Boolean>comparing(group -> group.get(0).direction == 0)
            .thenComparingInt(group -> usualVoice(group, events)));
    for (List<Placed> group : groups) {
      int usual = usualVoice(group, events);
      int voice =
          IntStream.concat(IntStream.of(usual), IntStream.range(0, MOST_VOICES))
              .filter(one -> one >= voices.size() || !overlap(voices.get(one), group))
              .findFirst()
              .orElse(MOST_VOICES);
      while (voices.size() <= voice) {
        voices.add(new ArrayList<>());
      }
      voices.get(voice).addAll(group);
    }
    voices.removeIf(List::isEmpty);
    for (int voice = 0; voice < voices.size(); voice++) {
      for (Placed event : voices.get(voice)) {
        event.voice = voice;
      }
    }
  }

  /** Beamed notes stay together, as long as each follows the one before. */
  private static List<List<Placed>> beamed(List<Placed> events) {
    List<List<Placed>> groups = new ArrayList<>();
    for (Placed event : events) {
      Placed from = event.beamedFrom;
      groups.stream()
          .filter(group -> from != null && group.contains(from) && !overlap(group, List.of(event)))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(event), () -> groups.add(new ArrayList<>(List.of(event))));
    }
    return groups;
  }

  /** The first where it sounds alone; otherwise by its stem, or by whether it stands lower. */
  private static int usualVoice(List<Placed> group, List<Placed> events) {
    Placed first = group.get(0);
    List<Placed> others =
        events.stream()
            .filter(other -> !group.contains(other) && overlap(group, List.of(other)))
            .toList();
    if (others.isEmpty() || first.direction > 0) {
      return 0;
    }
    boolean lowest =
        others.stream()
            .allMatch(
                other -> other.direction > 0 || other.body.centre().y() < first.body.centre().y());
    return first.direction < 0 || lowest ? 1 : 0;
  }

  private static boolean overlap(List<Placed> some, List<Placed> others) {
    return some.stream().anyMatch(one -> others.stream().anyMatch(one::overlaps));
  }
}
