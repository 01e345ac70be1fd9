package org.inkstave.course.internal.kinds.harmony;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.parts.Arranger;
import org.inkstave.course.internal.parts.Voicing;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.reasons.ChordReasons;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.music.KeyChord;
import org.inkstave.music.Value;
import org.inkstave.text.Message;

/** The numeral of a chord in four parts, in grade 5 with its position, by tapping. */
final class NameChord extends Generator {
  NameChord() {
    super("harmony", "name-chord", Skill.HARMONY, 4);
  }

  @Override
  protected Question ask(Improviser improviser) {
    KeyChord chord = ChordPicker.any(improviser);
    boolean positions = improviser.grade() >= 5;
    Function<KeyChord, Message> name =
        each -> Message.verbatim(each + (positions && each.inversion() == 0 ? "a" : ""));
    List<Message> names =
        ChordPicker.degrees(improviser.grade()).stream()
            .flatMap(
                degree ->
                    IntStream.range(0, positions ? 3 : 1)
                        .mapToObj(inversion -> new KeyChord(chord.key(), degree, inversion)))
            .filter(
                other -> other.degree() == chord.degree() || other.inversion() == chord.inversion())
            .map(name)
            .toList();
    Voicing voicing = improviser.pick(Arranger.spread(chord));
    Wording wording =
        wording("name-chord", Terms.of(chord.key()))
            .explained(why("notes", Terms.each(voicing.notes())), ChordReasons.naming(chord));
    return choiceAmong(
        names,
        name.apply(chord),
        positions
            ? wording.explained(ChordReasons.position(chord), why("lettered", name.apply(chord)))
            : wording,
        Voicing.score(chord.key().key(), List.of(voicing), Value.of(2)),
        improviser);
  }
}
