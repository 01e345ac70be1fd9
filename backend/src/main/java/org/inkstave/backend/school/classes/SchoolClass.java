package org.inkstave.backend.school.classes;

import java.util.Locale;
import java.util.UUID;
import org.inkstave.backend.platform.web.Language;
import org.inkstave.text.NoteNaming;

/**
 * A class and its settings.
 *
 * @param code what its pupils type to sign in
 * @param idleMinutes how long a shared tablet waits before it signs a pupil out
 * @param sample whether its pupils and their work are generated
 */
public record SchoolClass(
    UUID id,
    String name,
    String code,
    int grade,
    boolean americanNames,
    Language language,
    NoteNaming noteNames,
    String markingStyle,
    int idleMinutes,
    boolean archived,
    boolean sample) {

  /**
   * The language of its reports and of the titles of its set work: its own, or else the reader's.
   */
  public Locale locale() {
    return language.locale(americanNames, noteNames);
  }
}
