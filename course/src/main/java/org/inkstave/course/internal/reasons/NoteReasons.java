package org.inkstave.course.internal.reasons;

import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;
import org.inkstave.text.Message;

/** Explains which note goes where on a stave, and how far apart two keys of the piano are. */
public final class NoteReasons {
  private static final Pitch MIDDLE_C = Pitch.parse("C4");

  private NoteReasons() {}

  /** How to name a note that has no key signature before it. */
  public static List<Message> reading(Clef clef, Pitch pitch) {
    Message found =
        Message.of("reasons.note.read", Names.place(clef.stepOf(pitch)), Names.letter(pitch));
    Message signed = Message.of("reasons.note.signed", signOf(pitch), Terms.of(pitch));
    return counted(clef, pitch, pitch.alter() == 0 ? found : found.then(signed));
  }

  /** How to find its place, and write it. */
  public static List<Message> finding(Clef clef, Pitch pitch) {
    return counted(clef, pitch, drawing(clef, Key.NONE, pitch));
  }

  /** Where it goes, and the sign that it needs after this key signature. */
  public static Message drawing(Clef clef, Key key, Pitch pitch) {
    return drawing(clef, pitch, pitch.alter() != key.alterOf(pitch.letter()));
  }

  /** The same after another note, whose sign may have to be cancelled. */
  public static Message drawingAfter(Pitch before, Clef clef, Pitch pitch) {
    return drawing(clef, pitch, pitch.alter() != 0 || before.diatonic() == pitch.diatonic());
  }

  /** The note's name and place, and how far it is from middle C. */
  public static Message fromMiddleC(Clef clef, Pitch pitch) {
    int steps = pitch.diatonic() - MIDDLE_C.diatonic();
    return Message.of(
        "reasons.note.from-middle-c",
        Names.clef(clef),
        Names.place(clef.stepOf(MIDDLE_C)),
        Terms.of(pitch),
        Math.abs(steps),
        steps > 0 ? "up" : "down",
        Names.place(clef.stepOf(pitch)));
  }

  /** The keys of the piano from one note to another, which is a semitone or a tone away. */
  public static List<Message> stepping(Pitch from, Pitch to) {
    int semitones = to.midi() - from.midi();
    String way = semitones > 0 ? "up" : "down";
    if (Math.abs(semitones) == 1) {
      return List.of(
          Message.of("reasons.step.semitone"),
          Message.of("reasons.step.next", Terms.of(from), way, Terms.withSign(to)));
    }
    Pitch between = Pitch.near(from.diatonic(), from.midi() + semitones / 2).simplest();
    return List.of(
        Message.of("reasons.step.tone"),
        Message.of("reasons.step.next", Terms.of(from), way, Terms.of(between)),
        Message.of("reasons.step.one-more", Terms.of(to)));
  }

  /** The letters from one note to another, with both ends. */
  public static Message letters(Pitch from, Pitch to) {
    int steps = to.diatonic() - from.diatonic();
    return Terms.series(
        IntStream.rangeClosed(0, Math.abs(steps))
            .mapToObj(i -> new Pitch(from.diatonic() + i * Integer.signum(steps), 0))
            .toList());
  }

  private static Message drawing(Clef clef, Pitch pitch, boolean signed) {
    return Message.of(
        signed ? "reasons.note.draw-signed" : "reasons.note.draw",
        Terms.of(pitch),
        Names.place(clef.stepOf(pitch)),
        signOf(pitch));
  }

  /** Counts from the nearest of the clef's own line and the stave's outer ones. */
  private static List<Message> counted(Clef clef, Pitch pitch, Message last) {
    int step = clef.stepOf(pitch);
    int own =
        switch (clef) {
          case TREBLE -> -2;
          case ALTO -> 0;
          case BASS, TENOR -> 2;
        };
    int line = Math.abs(step) > 4 ? 4 * Integer.signum(step) : own;
    Pitch known = clef.pitchAt(line, 0);
    Message start =
        Message.of(
            "reasons.note.landmark", Names.clef(clef), Names.letter(known), Names.place(line));
    return step == line
        ? List.of(start, last)
        : List.of(
            start,
            Message.of("reasons.note.count", step > line ? "up" : "down", letters(known, pitch)),
            last);
  }

  private static Message signOf(Pitch pitch) {
    return Message.of("course.sign." + pitch.alter());
  }
}
