package org.inkstave.backend.school.rosters;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The headings that school systems put over names, in English and its neighbours. */
enum ColumnHeading {
  /** What the child is called, which goes before the forename where it is filled in. */
  PREFERRED(
      "preferred(fore|first)?name|chosen(fore)?name|knownas|rufname|prenomd?usage|prenomusuel|roepnaam"),
  FORENAME(
      "(legal)?(forenames?|first(names?)?|givennames?|christianname|fname)"
          + "|vorname|prenoms?|nombres?|nome|voornaam|enwcyntaf|fornamn|fornavn|imie"),
  SURNAME(
      "(legal|preferred)?(surname|last(name)?|familyname|lname)"
          + "|nachname|familienname|nomdefamille|apellidos?|cognome|achternaam|cyfenw"
          + "|efternamn|e[ft]ternavn|nazwisko"),
  FULL(
      "(full|display)?names?|surnameforename|last(name)?first(name)?|nom(et)?(prenom)?|(nach)?namevorname|naam|namn|navn|enw"),
  /** A column of names, unless a more exact heading shows that it holds something else. */
  PERSON(
      "pupils?|students?|child(ren)?|learners?|schuler(in(nen)?)?|kind(er)?|eleves?|alumnos?|leerling");

  private static final int LONGEST = 60;

  private final String pattern;

  ColumnHeading(String pattern) {
    this.pattern =
        "((pupil|student|child|learner)s?)?(" + pattern + ")(deleleve|des(schulers|kindes))?";
  }

  static Optional<ColumnHeading> of(String cell) {
    if (cell.length() > LONGEST || cell.chars().anyMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String letters =
        Normalizer.normalize(cell, Normalizer.Form.NFD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\(.*\\)|[^a-z]", "");
    return Arrays.stream(values()).filter(heading -> letters.matches(heading.pattern)).findFirst();
  }

  static long countIn(List<String> row) {
    return row.stream().filter(cell -> of(cell).isPresent()).count();
  }

  /** The first column with this heading, or -1. */
  int columnIn(List<String> header) {
    return header.stream().map(ColumnHeading::of).toList().indexOf(Optional.of(this));
  }
}
