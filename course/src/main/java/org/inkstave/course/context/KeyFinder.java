package org.inkstave.course.context;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Event;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tonality;

/** Finds a key as a pupil is taught to: by the signature, the last note and a raised seventh. */
final class KeyFinder {
  private KeyFinder() {}

  /** Empty for music that is unfinished, modal, or ends away from its keynote. */
  static Optional<Tonality> of(List<List<Bar>> staves) {
    List<Bar> lowest = staves.get(staves.size() - 1);
    Bar last = lowest.get(lowest.size() - 1);
    if (last.barline() != Barline.FINAL && last.barline() != Barline.REPEAT) {
      return Optional.empty();
    }
    Tonality major = Tonality.of(last.key(), Tonality.Mode.MAJOR);
    return lastBass(last)
        .flatMap(
            bass ->
                Stream.of(major, major.relative())
                    .filter(key -> isSameNote(key.tonic(), bass))
                    .findFirst())
        .filter(key -> key.isMinor() == has(staves, seventhOf(major.relative())));
  }

  /** Whether some bars have the key's signature, and no note that would suggest another key. */
  static boolean fits(Tonality key, List<List<Bar>> staves) {
    return staves.get(0).get(0).key().equals(key.key())
        && pitches(staves).allMatch(pitch -> isIn(key, pitch));
  }

  private static boolean isIn(Tonality key, Pitch pitch) {
    int raised = pitch.alter() - key.pitchAt(pitch.diatonic()).alter();
    return raised == 0 || (raised == 1 && key.isMinor() && key.degreeOf(pitch) >= 6);
  }

  private static Optional<Pitch> lastBass(Bar bar) {
    return bar.voices().stream()
        .flatMap(
            voice ->
                voice.events().stream().filter(it -> !it.isRest()).reduce((a, b) -> b).stream())
        .map(Event::notes)
        .flatMap(List::stream)
        .map(Note::pitch)
        .min(Comparator.comparingInt(Pitch::midi));
  }

  private static Pitch seventhOf(Tonality key) {
    return key.harmonicAt(key.tonic().diatonic() + 6);
  }

  private static boolean has(List<List<Bar>> staves, Pitch wanted) {
    return pitches(staves).anyMatch(pitch -> isSameNote(pitch, wanted));
  }

  private static Stream<Pitch> pitches(List<List<Bar>> staves) {
    return staves.stream().flatMap(List::stream).flatMap(BarContents::pitches);
  }

  private static boolean isSameNote(Pitch one, Pitch other) {
    return one.letter() == other.letter() && one.alter() == other.alter();
  }
}
