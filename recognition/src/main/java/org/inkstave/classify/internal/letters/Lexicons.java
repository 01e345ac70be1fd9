package org.inkstave.classify.internal.letters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.IntStream.rangeClosed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.inkstave.text.NoteNaming;

/** What may be written in each kind of place. */
public final class Lexicons {
  private static final Map<NoteNaming, Lexicon> NOTES = new ConcurrentHashMap<>();
  private static final Map<NoteNaming, Lexicon> WORKING = new ConcurrentHashMap<>();
  static final Lexicon CHORDS = withChords(new Lexicon(), 1);
  static final Lexicon TUPLETS =
      new Lexicon().addNumbers(0.5, 2, 4, 5, 6, 7, 8, 9).addNumbers(1, 3);
  static final Lexicon UNITS = new Lexicon().addNumbers(1, 2, 4, 8, 16).addNumbers(0.2, 1, 32, 64);
  static final Lexicon BEATS =
      new Lexicon()
          .addNumbers(0.25, rangeClosed(1, 32).toArray())
          .addNumbers(0.7, 5, 7)
          .addNumbers(1, 2, 3, 4, 6, 9, 12);

  private Lexicons() {}

  /** Built on first use, for most drawings have no words. */
  static final class Large {
    static final Lexicon TERMS = withTerms(new Lexicon(), 1);

    private Large() {}
  }

  static Lexicon notes(NoteNaming naming) {
    return NOTES.computeIfAbsent(naming, it -> withNotes(new Lexicon(), it));
  }

  static Lexicon working(NoteNaming naming) {
    return WORKING.computeIfAbsent(
        naming,
        it ->
            withTerms(withChords(withNotes(new Lexicon(), it), 0.3), 0.1)
                .addNumbers(0.15, rangeClosed(0, 32).toArray())
                .addNumbers(0.5, rangeClosed(9, 12).toArray())
                .addNumbers(1, rangeClosed(1, 8).toArray())
                .add("+", "+", 0.7)
                .add("&", "&", 0.5));
  }

  /** Every term that a word may be. */
  public static List<String> vocabulary() {
    try (InputStream in = Lexicons.class.getResourceAsStream("vocabulary.txt")) {
      return new String(Objects.requireNonNull(in, "vocabulary.txt").readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> List.of(line.strip().split(", *", 0)).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("the vocabulary cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** Each of these symbols alone, for reading character by character. */
  static Lexicon eachOf(String symbols, double odds) {
    Lexicon lexicon = new Lexicon();
    symbols.chars().mapToObj(Character::toString).forEach(s -> lexicon.add(s, s, odds));
    return lexicon;
  }

  private static Lexicon withNotes(Lexicon lexicon, NoteNaming naming) {
    NoteSpellings.of(naming).forEach(it -> lexicon.add(it.written(), it.name(), it.odds()));
    return lexicon;
  }

  private static Lexicon withChords(Lexicon lexicon, double odds) {
    for (String numeral : List.of("I", "II", "III", "IV", "V", "VI", "VII")) {
      for (String position : List.of("", "a", "b", "c")) {
        lexicon.add(spelling(numeral + position), numeral + position, odds);
      }
    }
    return lexicon;
  }

  private static Lexicon withTerms(Lexicon lexicon, double odds) {
    vocabulary().forEach(term -> lexicon.add(spelling(term), term, odds));
    return lexicon;
  }

  private static String spelling(String text) {
    return text.toLowerCase(Locale.ROOT).replace(" ", "");
  }
}
