package org.inkstave.text;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How notes are named, whatever the language. A locale carries it, as in {@code en-x-solfege}. */
public enum NoteNaming {
  /** A to G. */
  LETTERS,
  /** H and B, with -is and -es. */
  GERMAN,
  /** Do, Ré, Mi, with Do always C. */
  SOLFEGE;

  /** The naming that this locale carries, or else the usual one of its language. */
  public static NoteNaming of(Locale locale) {
    return named(String.valueOf(locale.getExtension(Locale.PRIVATE_USE_EXTENSION)))
        .orElseGet(
            () ->
                switch (locale.getLanguage()) {
                  case "de" -> GERMAN;
                  case "fr" -> SOLFEGE;
                  default -> LETTERS;
                });
  }

  public static Optional<NoteNaming> named(String id) {
    return Arrays.stream(values()).filter(naming -> naming.id().equals(id)).findFirst();
  }

  /** Its name in JSON and in patterns. */
  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The same language, with these names. */
  public Locale in(Locale language) {
    return new Locale.Builder()
        .setLocale(language)
        .setExtension(Locale.PRIVATE_USE_EXTENSION, id())
        .build();
  }
}
