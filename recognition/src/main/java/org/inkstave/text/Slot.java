package org.inkstave.text;

import com.ibm.icu.text.MessagePattern;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a pattern asks for between braces. docs/languages.md lists them for translators. */
sealed interface Slot {
  Pattern ARGUMENT = Pattern.compile("(?:([a-z]+)_)?(\\d+)");
  Pattern NOTE = Pattern.compile("([A-G])(ss?|bb?|n|)(?:_(major|minor))?");
  Map<String, String> SIGNS =
      Map.of(
          "bb", "doubleflat",
          "b", "flat",
          "", "step",
          "n", "natural",
          "s", "sharp",
          "ss", "doublesharp");

  /**
   * One of the message's arguments: {@code {0}}, or {@code {dat_0}} for a grammatical form of it.
   *
   * @param form empty for the plain one
   */
  record Argument(int index, String form) implements Slot {}

  /** Words that follow the naming: {@code {Fs}}, {@code {Bb_major}} or {@code {letter}}. */
  record Note(Message name) implements Slot {}

  /** The reader's {@link NoteNaming}, to select on: {@code {notes}}. */
  record Naming() implements Slot {}

  /** By name. ICU's own list leaves out those inside a plural or a select. */
  static Map<String, Slot> allIn(String pattern) {
    MessagePattern parsed = new MessagePattern(pattern);
    return IntStream.range(0, parsed.countParts())
        .filter(at -> parsed.getPartType(at) == MessagePattern.Part.Type.ARG_START)
        .mapToObj(at -> parsed.getSubstring(parsed.getPart(at + 1)))
        .distinct()
        .collect(Collectors.toMap(name -> name, Slot::named));
  }

  static Slot named(String name) {
    Matcher argument = ARGUMENT.matcher(name);
    if (argument.matches()) {
      String form = argument.group(1);
      return new Argument(Integer.parseInt(argument.group(2)), form == null ? "" : form);
    }
    Matcher note = NOTE.matcher(name);
    if (note.matches()) {
      Message pitch = Message.of("notes." + SIGNS.get(note.group(2)), note.group(1));
      return new Note(note.group(3) == null ? pitch : Message.of("notes." + note.group(3), pitch));
    }
    if (name.matches("letters?")) {
      return new Note(Message.of("notes." + name));
    }
    if (name.equals("notes")) {
      return new Naming();
    }
    throw new IllegalArgumentException("a pattern cannot ask for {" + name + "}");
  }
}
