package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.music.Cadence;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tonality;
import org.inkstave.music.Triad;
import org.inkstave.text.Message;

/** Picks the chords and cadences that a grade knows. */
final class ChordPicker {
  private ChordPicker() {}

  /** I, IV and V, and from grade 5 II as well. */
  static List<Integer> degrees(int grade) {
    return grade < 5 ? List.of(1, 4, 5) : List.of(1, 2, 4, 5);
  }

  /** Before grade 5 it is in root position. */
  static KeyChord any(Improviser improviser) {
    int inversion =
        improviser.grade() < 5
            ? 0
            : inversion(improviser.variant(Variant.ROOT, Variant.FIRST, Variant.SECOND));
    return new KeyChord(
        improviser.tonality(), improviser.pick(degrees(improviser.grade())), inversion);
  }

  static int inversion(Variant position) {
    return List.of(Variant.ROOT, Variant.FIRST, Variant.SECOND).indexOf(position);
  }

  static Cadence cadence(Improviser improviser) {
    return switch (improviser.variant(Variant.PERFECT, Variant.IMPERFECT, Variant.PLAGAL)) {
      case PERFECT -> Cadence.PERFECT;
      case IMPERFECT -> Cadence.IMPERFECT;
      default -> Cadence.PLAGAL;
    };
  }

  /** A cadence's two chords. A minor key's II is diminished, and is not used in root position. */
  static List<KeyChord> of(Cadence cadence, Improviser improviser) {
    Tonality key = improviser.tonality(each -> Math.abs(each.key().fifths()) <= 4);
    int first =
        improviser.pick(
            cadence.firstDegrees().stream()
                .filter(degree -> degree != 2 || !key.isMinor())
                .toList());
    return List.of(KeyChord.of(key, first), KeyChord.of(key, cadence.lastDegree()));
  }

  /** A major or minor triad of a key, with no note such as E sharp. */
  static KeyChord withSymbol(Improviser improviser) {
    Triad.Quality quality =
        improviser.variant(Variant.MAJOR, Variant.MINOR) == Variant.MAJOR
            ? Triad.Quality.MAJOR
            : Triad.Quality.MINOR;
    return improviser.until(
        () -> KeyChord.of(improviser.tonality(), improviser.between(1, 6)),
        chord ->
            chord.triad().quality() == quality
                && chord.notes().stream().allMatch(note -> note.equals(note.simplest())));
  }

  /** Such as {@code B♭} or {@code F♯m}. */
  static Message symbol(Pitch root, Triad.Quality quality) {
    String sign = List.of("♭", "", "♯").get(root.alter() + 1);
    return Message.of(
        "notes.chord", root.letter() + sign + (quality == Triad.Quality.MINOR ? "m" : ""));
  }

  static Message nameOf(Cadence cadence) {
    return Message.of("harmony.cadence." + cadence.id());
  }

  static Message positionOf(KeyChord chord) {
    return Message.of("harmony.position." + chord.inversion());
  }
}
