package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.parts.Arranger;
import org.inkstave.course.internal.parts.PartRules;
import org.inkstave.course.internal.parts.Voicing;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.reasons.ChordReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.marking.Names;
import org.inkstave.music.Cadence;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Tonality;
import org.inkstave.music.Value;

/** Whether two chords in four parts make a perfect, imperfect or plagal cadence, by tapping. */
final class NameCadence extends Generator {
  NameCadence() {
    super("harmony", "name-cadence", Skill.HARMONY, 5);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Cadence cadence = ChordPicker.cadence(improviser);
    List<KeyChord> chords = ChordPicker.of(cadence, improviser);
    Tonality key = chords.get(0).key();
    List<Voicing> setting = improviser.pick(new Arranger(new PartRules(chords, false)).good());
    Wording wording =
        wording("name-cadence", Terms.of(key))
            .explained(
                why("first-chord").then(ChordReasons.naming(chords.get(0))),
                why("last-chord").then(ChordReasons.naming(chords.get(1))),
                why(
                    "cadence",
                    chords.get(0).numeral(),
                    chords.get(1).numeral(),
                    Names.withArticle(ChordPicker.nameOf(cadence))));
    return new Choosing(
        wording,
        Voicing.score(key.key(), setting, Value.of(2)),
        Stream.of(Cadence.values()).map(ChordPicker::nameOf).toList(),
        ChordPicker.nameOf(cadence));
  }
}
