package org.inkstave.course.internal.blanks;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.ink.Blank.Expects;
import org.inkstave.marking.MistakeCode;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Pitch;
import org.inkstave.text.Message;

/** The name of a note that has no key signature before it. */
public record NoteName(Pitch pitch, Clef clef) implements ShortAnswer {
  private static final Pattern NAME = Pattern.compile("([a-g])(#{0,2}|b{1,2})");

  @Override
  public Expects expects() {
    return Expects.NOTE;
  }

  @Override
  public String text() {
    return pitch.letter() + (pitch.alter() < 0 ? "b" : "#").repeat(Math.abs(pitch.alter()));
  }

  @Override
  public boolean accepts(String written) {
    return named(written)
        .filter(name -> name.letter() == pitch.letter() && name.alter() == pitch.alter())
        .isPresent();
  }

  @Override
  public Message quoted(String written) {
    return named(written).map(Terms::of).orElseGet(() -> Message.verbatim(written));
  }

  @Override
  public MistakeCode code() {
    return MistakeCode.WRONG_PITCH;
  }

  @Override
  public Message correct(String written) {
    return named(written)
        .map(this::correct)
        .orElseGet(() -> Message.of("answers.blank.not-a-note"));
  }

  private Message correct(Pitch name) {
    if (name.letter() == pitch.letter()) {
      Message usual =
          pitch.alter() == 0
              ? Message.of("answers.blank.no-accidental")
              : Message.of("answers.blank.accidental", Message.of("course.sign." + pitch.alter()));
      boolean bAndH =
          pitch.letter() == 'B'
              && pitch.alter() * name.alter() == 0
              && pitch.alter() + name.alter() == -1;
      return bAndH
          ? Message.of(pitch.alter() == 0 ? "notes.b-for-h" : "notes.h-for-b", usual)
          : usual;
    }
    int step = clef.stepOf(pitch);
    Clef other = clef == Clef.TREBLE ? Clef.BASS : Clef.TREBLE;
    return other.pitchAt(step, 0).letter() == name.letter()
        ? Message.of(
            "answers.blank.other-clef", Names.letter(name), Names.clef(other), Names.clef(clef))
        : Message.of("answers.blank.note", Terms.of(name), Names.place(step));
  }

  private static Optional<Pitch> named(String written) {
    String signed =
        ShortAnswer.plain(written)
            .replaceAll("double-?sharp|x|×|𝄪", "##")
            .replaceAll("double-?flat|𝄫", "bb")
            .replaceAll("sharp|♯", "#")
            .replaceAll("flat|♭", "b")
            .replaceAll("natural|♮|-", "");
    return Optional.of(NAME.matcher(signed))
        .filter(Matcher::matches)
        .map(name -> Pitch.parse(name.group(1).toUpperCase(Locale.ROOT) + name.group(2) + 4));
  }
}
