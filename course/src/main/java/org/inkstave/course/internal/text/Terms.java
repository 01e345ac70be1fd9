package org.inkstave.course.internal.text;

import java.util.List;
import java.util.Locale;
import org.inkstave.marking.Names;
import org.inkstave.music.Event;
import org.inkstave.music.Interval;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tonality;
import org.inkstave.text.Message;

/** What the course calls pitches, keys and intervals. {@link Names} has the symbols. */
public final class Terms {
  private Terms() {}

  /** A pitch without its octave, as it is spoken: {@code F sharp}. */
  public static Message of(Pitch pitch) {
    return Names.pitch(pitch);
  }

  /** The same, but {@code F natural} for a white key. */
  public static Message withSign(Pitch pitch) {
    return pitch.alter() == 0 ? Message.of("notes.natural", pitch.letter()) : of(pitch);
  }

  /** As it is written under a note: {@code F♯}. */
  public static Message brief(Pitch pitch) {
    String sign = (pitch.alter() < 0 ? "♭" : "♯").repeat(Math.abs(pitch.alter()));
    return Message.of("notes.short", of(pitch), Names.letter(pitch), sign);
  }

  public static List<Message> each(List<Pitch> pitches) {
    return pitches.stream().map(Terms::of).toList();
  }

  /** With commas and no "and", as a scale is said. */
  public static Message series(List<Pitch> pitches) {
    return Message.series(each(pitches));
  }

  /** The technical name of a degree, such as {@code mediant}. */
  public static Message degree(int degree) {
    return Message.of("course.degree." + degree);
  }

  public static Message of(Tonality key) {
    return Message.of(key.isMinor() ? "notes.minor" : "notes.major", of(key.tonic()));
  }

  /** Such as {@code dotted minim} or {@code quaver rest}. */
  public static Message of(Event event) {
    return event.isRest() ? Names.rest(event.value()) : Names.value(event.value());
  }

  /** Such as {@code a quaver rest}. */
  public static Message one(Event event) {
    return Names.withArticle(of(event));
  }

  /** Such as {@code crotchets}, for a base of 4. */
  public static Message several(int base) {
    return Message.of("course.several.note-" + base);
  }

  public static Message ordinal(int number) {
    return Message.of("course.ordinal", number);
  }

  /** Such as {@code 5th} or {@code octave}. */
  public static Message numberOf(Interval interval) {
    return interval.number() == 8
        ? Message.of("course.interval.octave")
        : Message.of("course.interval.number", interval.number());
  }

  /** Such as {@code minor 3rd}, or {@code compound minor 3rd} for a 10th. */
  public static Message of(Interval interval) {
    return interval.isCompound()
        ? Message.of("course.interval.compound", of(interval.simple()))
        : byFullNumber(interval);
  }

  /** The same, but {@code minor 10th}. */
  public static Message byFullNumber(Interval interval) {
    return Message.of(
        "course.interval." + interval.quality().name().toLowerCase(Locale.ROOT),
        numberOf(interval));
  }
}
