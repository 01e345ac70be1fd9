package org.inkstave.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.assemble.Reading;
import org.inkstave.handwriting.Hand;
import org.junit.jupiter.api.Test;

/**
 * Keeps docs/rules.md true to the rules. With {@code -Ddocs.write} it writes it and its pictures.
 */
class RulesPageTest {
  private static final Path DOCS = Path.of("..", "docs");

  private static final String INTRODUCTION =
      """
      # The rules

      Each rule's example was written by the model hand, marked in the standard style and corrected by the marker.
      [Marking](marking.md) explains limits and styles, and gives the command that writes this page.
      """;

  @Test
  void thePageShowsEveryRuleAsItIsNow() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    Marker.catalogue().forEach(rule -> page.append(section(rule)));
    if (Boolean.getBoolean("docs.write")) {
      Files.createDirectories(DOCS.resolve("images/rules"));
      for (String code : Examples.ALL.keySet()) {
        Files.writeString(DOCS.resolve(picture(code)), RulePicture.of(code));
      }
      Files.writeString(DOCS.resolve("rules.md"), page);
    }
    assertThat(Files.readString(DOCS.resolve("rules.md")))
        .as("run this test with -Ddocs.write")
        .isEqualToNormalizingNewlines(page);
    assertThat(Examples.ALL.keySet()).allMatch(code -> Files.exists(DOCS.resolve(picture(code))));
  }

  private static String picture(String code) {
    return "images/rules/" + code + ".svg";
  }

  private static String section(RuleInfo rule) {
    Reading reading = Examples.write(rule.code(), true, Hand.model()).reading();
    Mistake mistake = Marker.mark(reading, MarkingStyle.STANDARD, Examples.BRIEF).mistakes().get(0);
    boolean graded = rule.limits().stream().anyMatch(Limit::gross);
    String severity = mistake.severity() == Severity.MAJOR ? "Major" : "Minor";
    List<String> lines = new ArrayList<>();
    lines.add("\n## " + rule.code() + "\n");
    lines.add(
        rule.title()
            + ". "
            + (graded ? "Minor, unless gross" : severity)
            + "."
            + (MarkingStyle.GENTLE.off().contains(rule.code()) ? " Off in the gentle style." : ""));
    lines.add("\n![" + rule.title() + ": wrong and right](" + picture(rule.code()) + ")\n");
    lines.add("To a child: \"" + mistake.message() + "\"\n");
    if (!rule.limits().isEmpty()) {
      lines.add("| limit | sets | gentle | standard | exam |\n| --- | --- | --- | --- | --- |");
      rule.limits().forEach(limit -> lines.add(row(limit)));
    }
    return String.join("\n", lines).stripTrailing() + "\n";
  }

  private static String row(Limit limit) {
    String meaning = limit.gross() ? "Past this, the mistake is major" : limit.description();
    return Stream.of(limit.gentle(), limit.standard(), limit.exam())
        .map(value -> value.toString().replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" | ", "| `" + limit.name() + "` | " + meaning + " | ", " |"));
  }
}
