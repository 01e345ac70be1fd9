package org.inkstave.backend.platform.web;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** A language that Inkstave speaks, or the choice to leave that to each reader. */
public enum Language {
  AUTO,
  EN,
  DE,
  FR;

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Language> of(Locale locale) {
    return Arrays.stream(values())
        .filter(language -> language != AUTO && language.id().equals(locale.getLanguage()))
        .findFirst();
  }

  /**
   * The locale to write in.
   *
   * @param american whether English is to have quarter notes and measures
   * @param notes null for the usual ones of the language
   */
  public Locale locale(boolean american, @Nullable NoteNaming notes) {
    Language spoken = this == AUTO ? SendersWords.language() : this;
    Locale english = american ? Message.AMERICAN : Message.BRITISH;
    Locale plain = spoken == EN ? english : Locale.forLanguageTag(spoken.id());
    return notes == null || notes == NoteNaming.of(plain) ? plain : notes.in(plain);
  }
}
