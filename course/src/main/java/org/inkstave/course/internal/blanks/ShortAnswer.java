package org.inkstave.course.internal.blanks;

import java.util.List;
import java.util.Locale;
import org.inkstave.ink.Blank.Expects;
import org.inkstave.marking.MistakeCode;
import org.inkstave.text.Message;

/** What one box should hold, and what to say of anything else. */
public interface ShortAnswer {
  Expects expects();

  /** One right text, as the reader of blanks gives it. */
  String text();

  /** Whether this text is right, however it is spaced and capitalised. */
  boolean accepts(String written);

  /** A text, right or wrong, as it is quoted to a teacher. */
  default Message quoted(String written) {
    return Message.verbatim(written);
  }

  /** The code of a wrong answer. */
  MistakeCode code();

  /** A true sentence on a wrong text, which leads towards the right one. */
  Message correct(String written);

  /** The words to tap, if there are any. */
  default List<String> choices() {
    return List.of();
  }

  /** In small letters, without spaces or full stops. */
  static String plain(String written) {
    return written.toLowerCase(Locale.ROOT).replaceAll("[\\s.]", "");
  }
}
