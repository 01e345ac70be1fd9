package org.inkstave.backend.exercises.kinds;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.inkstave.backend.exercises.Choosing;
import org.inkstave.backend.exercises.Kind;
import org.inkstave.backend.exercises.Question;
import org.inkstave.backend.exercises.Skill;
import org.inkstave.backend.exercises.Wording;
import org.inkstave.backend.exercises.theory.Composer;
import org.inkstave.backend.exercises.theory.Words;

/** The meaning of an Italian term, by tapping. */
final class ItalianTerm extends Kind {
  /** Terms that are alike in meaning are never offered side by side. */
  private static final List<Set<String>> ALIKE =
      List.of(
          Set.of("allegro", "presto", "vivace"),
          Set.of("adagio", "largo"),
          Set.of("dolce", "espressivo", "grazioso", "tranquillo"),
          Set.of("forte", "pesante"));

  ItalianTerm() {
    super("italian-term", Skill.TERMS, 1);
  }

  @Override
  protected Question ask(Composer composer) {
    List<String> known =
        IntStream.rangeClosed(1, composer.grade())
            .mapToObj(ItalianTerm::termsOf)
            .flatMap(List::stream)
            .toList();
    String term =
        composer.pick(
            composer.variant("new", "known").equals("new") ? termsOf(composer.grade()) : known);
    List<String> meanings =
        composer.shuffled(known).stream()
            .filter(
                other ->
                    other.equals(term)
                        || ALIKE.stream()
                            .noneMatch(alike -> alike.contains(term) && alike.contains(other)))
            .map(ItalianTerm::meaningOf)
            .toList();
    return Choosing.among(
        meanings,
        meaningOf(term),
        Wording.of("term", term, Words.text("clue." + term)),
        null,
        composer);
  }

  private static List<String> termsOf(int grade) {
    return List.of(Words.text("terms." + grade).split(" ", -1));
  }

  private static String meaningOf(String term) {
    return Words.text("means." + term);
  }
}
