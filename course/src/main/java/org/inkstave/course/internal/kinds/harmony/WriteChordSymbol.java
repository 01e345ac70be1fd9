package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.questions.Triads;
import org.inkstave.course.internal.reasons.ChordReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.internal.tunes.Passage;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Triad;
import org.inkstave.text.Message;

/** The triad that a chord symbol stands for, in any position. */
final class WriteChordSymbol extends Generator {
  WriteChordSymbol() {
    super("harmony", "write-chord-symbol", Skill.TRIADS, 3);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Triad triad = ChordPicker.withSymbol(improviser).triad();
    Clef clef = improviser.clef();
    Message symbol = ChordPicker.symbol(triad.root(), triad.quality());
    boolean major = triad.quality() == Triad.Quality.MAJOR;
    List<Passage> positions =
        Stream.of(0, 1, 2)
            .map(inversion -> Triads.centred(triad.inInversion(inversion), clef, Key.NONE))
            .toList();
    Wording wording =
        wording("write-symbol", symbol)
            .explained(
                why(major ? "major-symbol" : "minor-symbol", symbol, Terms.of(triad.root())),
                ChordReasons.mode(triad),
                why("triad", Terms.each(triad.pitches())));
    return Triads.ask(wording, positions.get(0))
        .accepting(positions.stream().flatMap(close -> Triads.spacings(close).stream()).toList())
        .alsoRight(positions.get(1))
        .wrong(
            Triads.centred(
                new Triad(triad.root(), major ? Triad.Quality.MINOR : Triad.Quality.MAJOR, 0),
                clef,
                Key.NONE));
  }
}
