package org.inkstave.course.lessons;

import java.util.Locale;
import org.inkstave.text.Message;

/**
 * A term, with an example to see and hear.
 *
 * @param lesson the id of the lesson that teaches it
 * @param sense terms with the same sense could be taken for one another
 */
public record GlossaryEntry(
    String id, int grade, String lesson, Heading heading, String sense, MusicExample example) {

  /** What sort of term it is. */
  public enum Heading {
    THEORY,
    SIGN,
    ITALIAN,
    FRENCH,
    GERMAN,
    INSTRUMENT,
    VOICE;

    Message title() {
      return Message.of("glossary.heading." + name().toLowerCase(Locale.ROOT));
    }

    /** Whether it is a foreign word that is written in the music. */
    public boolean isDirection() {
      return this == ITALIAN || this == FRENCH || this == GERMAN;
    }
  }

  public Message term() {
    return Message.of("glossary." + id);
  }

  /** Stored feedback names the first terms' meanings by their keys among the questions. */
  public Message meaning() {
    String own = "glossary." + id + ".means";
    return Message.of(Message.exists(own) ? own : "questions.means." + id);
  }
}
