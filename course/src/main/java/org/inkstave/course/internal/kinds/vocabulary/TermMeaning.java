package org.inkstave.course.internal.kinds.vocabulary;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkstave.course.exercises.Question;
import org.inkstave.course.exercises.Wording;
import org.inkstave.course.internal.pages.GlossaryFile;
import org.inkstave.course.internal.questions.Generator;
import org.inkstave.course.internal.tunes.Improviser;
import org.inkstave.course.lessons.GlossaryEntry;
import org.inkstave.course.lessons.GlossaryEntry.Heading;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.course.syllabus.Variant;
import org.inkstave.text.Message;

/** The meaning of an Italian, French or German term of the glossary, by tapping. */
final class TermMeaning extends Generator {
  private static final Map<Variant, Heading> LANGUAGES =
      Map.of(
          Variant.ITALIAN, Heading.ITALIAN,
          Variant.FRENCH, Heading.FRENCH,
          Variant.GERMAN, Heading.GERMAN);

  /** What a term also means to a French child, who could fairly choose it. */
  private static final Map<String, String> EVERYDAY_SENSES =
      Map.of("douce", "quiet", "legerement", "little");

  TermMeaning() {
    super("vocabulary", "term-meaning", Skill.TERMS, 1);
  }

  @Override
  protected Question ask(Improviser improviser) {
    List<GlossaryEntry> known =
        GlossaryFile.entries().stream()
            .filter(entry -> entry.heading().isDirection() && entry.grade() <= improviser.grade())
            .toList();
    GlossaryEntry term = improviser.pick(askable(known, improviser));
    // One of each sense, so that no wrong choice is nearly right, or nearly the same as another.
    Set<String> senses = new HashSet<>(Set.of(term.sense()));
    senses.add(EVERYDAY_SENSES.getOrDefault(term.id(), term.sense()));
    List<GlossaryEntry> offered =
        improviser.shuffled(known).stream()
            .filter(entry -> entry.equals(term) || senses.add(entry.sense()))
            .toList();
    Wording wording =
        wording("term-meaning", term.term(), hintFor(term))
            .explained(
                why("term", term.term().capitalised(), term.heading().name(), term.meaning()));
    return choiceAmong(
        offered.stream().map(GlossaryEntry::meaning).toList(),
        term.meaning(),
        wording,
        null,
        improviser);
  }

  /** Those in the language that the scope names, if it names one. */
  private static List<GlossaryEntry> askable(List<GlossaryEntry> known, Improviser improviser) {
    List<Heading> languages =
        improviser.scope().focus().stream()
            .filter(LANGUAGES::containsKey)
            .map(LANGUAGES::get)
            .toList();
    List<GlossaryEntry> spoken =
        known.stream()
            .filter(entry -> languages.isEmpty() || languages.contains(entry.heading()))
            .toList();
    int newest = spoken.stream().mapToInt(GlossaryEntry::grade).max().orElseThrow();
    return improviser.variant(Variant.NEW, Variant.KNOWN) == Variant.NEW
        ? spoken.stream().filter(entry -> entry.grade() == newest).toList()
        : spoken;
  }

  /** Its own clue, or else that of its sense. */
  private static Message hintFor(GlossaryEntry term) {
    if (Message.exists("questions.clue." + term.id())) {
      return Message.of("questions.clue." + term.id());
    }
    return Message.of("vocabulary.clue." + term.sense());
  }
}
