package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.parts.Arranger;
import org.inkstave.course.internal.parts.PartRules;
import org.inkstave.course.internal.parts.Singer;
import org.inkstave.course.internal.parts.Voicing;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.questions.PartQuestion;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.marking.Names;
import org.inkstave.music.Cadence;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Pitch;
import org.inkstave.music.Tonality;
import org.inkstave.text.Message;

/** The two chords of a cadence in root position, for four voices. */
final class FourPartCadence extends Generator {
  FourPartCadence() {
    super("harmony", "four-part-cadence", Skill.HARMONY, 5);
  }

  @Override
  protected Question ask(Improviser improviser) {
    Cadence cadence = ChordPicker.cadence(improviser);
    List<KeyChord> chords = ChordPicker.of(cadence, improviser);
    KeyChord first = chords.get(0);
    KeyChord last = chords.get(1);
    PartRules rules = new PartRules(chords, false);
    List<List<Voicing>> settings = improviser.shuffled(new Arranger(rules).good());
    List<Voicing> model = settings.get(0);
    Wording wording =
        wording(
                "four-part-cadence",
                Names.withArticle(ChordPicker.nameOf(cadence)),
                Terms.of(first.key()),
                first.numeral(),
                last.numeral(),
                Terms.each(first.notes()),
                Terms.each(last.notes()))
            .explained(
                why(
                    "two-chords",
                    first.numeral(),
                    Terms.each(first.notes()),
                    last.numeral(),
                    Terms.each(last.notes())),
                why("bass-roots", Terms.of(first.root()), Terms.of(last.root())))
            .explained(
                Stream.of(Singer.TENOR, Singer.ALTO, Singer.SOPRANO)
                    .map(singer -> move(singer, model, first.key()))
                    .toList())
            .explained(why("consecutives"));
    return new PartQuestion(wording, rules, model, settings.get(settings.size() - 1));
  }

  private Message move(Singer singer, List<Voicing> setting, Tonality key) {
    Pitch from = setting.get(0).of(singer);
    Pitch to = setting.get(1).of(singer);
    String sort = from.equals(to) ? "held" : key.degreeOf(from) == 7 ? "leads" : "moves";
    return why(
        sort,
        singer.title(),
        Terms.of(from),
        Terms.of(to),
        to.diatonic() > from.diatonic() ? "up" : "down");
  }
}
