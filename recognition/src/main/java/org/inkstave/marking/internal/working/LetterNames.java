package org.inkstave.marking.internal.working;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.inkstave.assemble.ClefEntity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.StaveReading;
import org.inkstave.assemble.Tone;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Names;
import org.inkstave.music.Clef;
import org.inkstave.music.Pitch;
import org.inkstave.shape.Ink;
import org.inkstave.text.Message;

/** Checks a row of letters, once it is plain that they name the notes and not chords or sol-fa. */
final class LetterNames {
  private static final String CODE = "letter-name";
  private static final Pattern NAME = Pattern.compile("[A-G](#{0,2}|b{1,2})");

  /** So many names that all fit the other clef are no accident. */
  private static final int A_HABIT = 2;

  private record Named(NoteLabel label, Pitch said, Tone tone) {
    boolean hasRightLetter() {
      return said.letter() == tone.pitch().letter();
    }

    boolean fitsOtherClef() {
      return said.letter() == otherClef().pitchAt(tone.step(), 0).letter();
    }

    Clef otherClef() {
      return label.bar().clef() == Clef.TREBLE ? Clef.BASS : Clef.TREBLE;
    }

    boolean isSurelyWrong() {
      Pitch pitch = tone.pitch();
      // Unread ink in the bar may be the accidental that the name has, or lacks.
      boolean wrong =
          !hasRightLetter() || (said.alter() != pitch.alter() && !label.bar().doubtful());
      return wrong && label.surelyIsNot(pitch.toString().replaceAll("-?\\d", ""));
    }
  }

  private LetterNames() {}

  static List<Feedback.Tip> tips(StaveReading stave, List<NoteLabel> row) {
    List<NoteLabel> words = row.stream().filter(it -> !Counts.isCount(it.text())).toList();
    List<Named> names = NoteLabel.lone(words).stream().flatMap(it -> named(it).stream()).toList();
    if (names.isEmpty() || 3 * names.size() < 2 * words.size() || hasDoubtfulSigns(stave)) {
      return List.of();
    }
    boolean hasClef = stave.printed().clef() != null || !stave.all(ClefEntity.class).isEmpty();
    if (hasClef
        && names.size() >= A_HABIT
        && names.stream().allMatch(Named::fitsOtherClef)
        && names.stream().anyMatch(Named::isSurelyWrong)) {
      return List.of(otherClef(names));
    }
    long right = names.stream().filter(Named::hasRightLetter).count();
    int notes = stave.all(NoteEntity.class).size();
    boolean plainlyNames =
        (right >= 2 && 2 * right >= names.size())
            || (hasClef && names.size() == notes && notes <= 3);
    // Over a tune, a letter here and there is a chord's.
    if (!plainlyNames || (row.get(0).isAbove() && 2 * names.size() <= notes)) {
      return List.of();
    }
    Set<Message> told = new HashSet<>();
    return names.stream()
        .filter(Named::isSurelyWrong)
        .map(LetterNames::wrongName)
        .filter(tip -> told.add(tip.messageText()))
        .toList();
  }

  private static Optional<Named> named(NoteLabel label) {
    return NAME.matcher(label.text()).matches()
            && label.event() instanceof NoteEntity note
            && note.tones().size() == 1
        ? Optional.of(new Named(label, Pitch.parse(label.text() + 4), note.tones().get(0)))
        : Optional.empty();
  }

  private static boolean hasDoubtfulSigns(StaveReading stave) {
    return stave.entities().stream()
        .filter(entity -> entity instanceof ClefEntity || entity instanceof KeyEntity)
        .anyMatch(sign -> sign.certainty().confidence() < NoteLabel.SURE);
  }

  private static Feedback.Tip wrongName(Named name) {
    Pitch pitch = name.tone.pitch();
    return name.label.tip(
        CODE,
        Message.of(
            "marking.working.name", Names.pitch(name.said), name.label.side(), Names.pitch(pitch)));
  }

  private static Feedback.Tip otherClef(List<Named> names) {
    Named first = names.get(0);
    Ink ink = names.stream().map(name -> name.label.aside().ink()).reduce(Ink.NONE, Ink::plus);
    Message message =
        Message.of(
            "marking.working.other-clef",
            Names.clef(first.otherClef()),
            Names.clef(first.label.bar().clef()),
            Names.pitch(first.tone.pitch()));
    return new Feedback.Tip(CODE, first.label.stave(), ink.box(), ink.strokes(), message);
  }
}
