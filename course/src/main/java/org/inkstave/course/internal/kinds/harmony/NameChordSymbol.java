package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.questions.Triads;
import org.inkstave.course.internal.reasons.ChordReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Triad;
import org.inkstave.text.Message;

/** The chord symbol of an engraved major or minor triad, by tapping. */
final class NameChordSymbol extends Generator {
  NameChordSymbol() {
    super("harmony", "chord-symbol", Skill.TRIADS, 3);
  }

  @Override
  protected Question ask(Improviser improviser) {
    KeyChord chord = ChordPicker.withSymbol(improviser);
    Triad triad = chord.triad();
    Message right = ChordPicker.symbol(triad.root(), triad.quality());
    List<Message> symbols =
        improviser
            .shuffled(List.of(triad.root(), chord.notes().get(improviser.between(1, 2))))
            .stream()
            .flatMap(
                root ->
                    Stream.of(Triad.Quality.MAJOR, Triad.Quality.MINOR)
                        .map(quality -> ChordPicker.symbol(root, quality)))
            .toList();
    Wording wording =
        wording("name-symbol")
            .explained(
                why("root", Terms.each(chord.notes()), Terms.of(triad.root())),
                ChordReasons.mode(triad),
                why("symbol", right));
    return new Choosing(
        wording,
        Triads.centred(triad, improviser.clef(), improviser.signatureOf(chord.key())).score(),
        symbols,
        right);
  }
}
