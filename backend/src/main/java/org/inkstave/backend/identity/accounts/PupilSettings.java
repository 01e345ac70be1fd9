package org.inkstave.backend.identity.accounts;

import java.util.Locale;
import java.util.UUID;
import org.inkstave.backend.platform.web.Language;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** How the tutor is set for someone: their own choices, then their class's, then the defaults. */
public interface PupilSettings {
  /**
   * The settings in force.
   *
   * @param markingStyle {@code gentle}, {@code standard}, {@code exam}, or the id of the teacher
   *     whose own style it is
   * @param staveScale 1 for the usual size of stave
   * @param noteNames null for those of their language
   */
  record Settings(
      String markingStyle,
      double staveScale,
      boolean americanNames,
      boolean leftHanded,
      int grade,
      Language language,
      @Nullable NoteNaming noteNames) {
    public static final Settings DEFAULT = usual(false, null);

    public Locale locale() {
      return language.locale(americanNames, noteNames);
    }

    /** For anyone who is in no class. */
    public static Settings usual(boolean americanNames, @Nullable NoteNaming noteNames) {
      return new Settings("standard", 1, americanNames, false, 1, Language.AUTO, noteNames);
    }
  }

  Settings of(UUID account);
}
