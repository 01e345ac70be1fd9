package org.inkstave.exchange.internal.overtone;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.inkstave.exchange.ScoreException;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Fraction;
import org.inkstave.music.Score;
import org.inkstave.text.Message;

/** Reads the Overtone text notation. Its forms are looked up by name and never evaluated. */
public final class OvertoneReader {
  private static final Set<String> PREAMBLE = Set.of("ns", "use", "require", "comment");

  private final Warnings warnings;
  private final Map<String, Phrase> names = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  private OvertoneReader(Warnings warnings) {
    this.warnings = warnings;
  }

  public static Score read(String text, Warnings warnings) {
    if (text.length() > LimitChecks.TEXT_BYTES) {
      throw new ScoreException(
          Message.of("exchange.text-notation-may-most", LimitChecks.TEXT_BYTES / 1_000_000));
    }
    return new OvertoneReader(warnings).scoreOf(FormParser.parse(text));
  }

  /**
   * The last song is the score. With none, it is the loose forms, or else the unused definitions.
   */
  private Score scoreOf(List<Form> forms) {
    List<Form> songs = new ArrayList<>();
    List<Phrase> loose = new ArrayList<>();
    for (Form form : forms) {
      switch (form.head()) {
        case "defbar" -> define(form, Phrase.together(form, phrasesOf(bodyOf(form)), true));
        case "defprog" -> define(form, Phrase.row(form, phrasesOf(bodyOf(form)), 1));
        case "defsong" -> songs.add(form);
        default -> {
          if (PREAMBLE.contains(form.head())) {
            warnings.add(
                Warnings.leftOut(Message.of("exchange.omitted.which-not-music", form.head())));
          } else {
            loose.add(phraseOf(form));
          }
        }
      }
    }
    if (songs.size() > 1 || (!songs.isEmpty() && !loose.isEmpty())) {
      warnings.add(Warnings.leftOut(Message.of("exchange.omitted.everything-but-last-song")));
    }
    if (songs.isEmpty() && loose.isEmpty()) {
      unused().forEach(name -> loose.add(named(forms.get(0), name)));
    }
    if (songs.isEmpty() && loose.isEmpty()) {
      throw new ScoreException(Message.of("exchange.text-holds-no-music"));
    }
    Score score =
        songs.isEmpty()
            ? Notator.scoreOf(
                "",
                List.of(new Progression("", Phrase.row(forms.get(0), loose, 1), warnings)),
                warnings)
            : songOf(songs.get(songs.size() - 1));
    unused()
        .forEach(
            name ->
                warnings.add(
                    Warnings.leftOut(
                        Message.of("exchange.omitted.which-never-played", Texts.quoted(name)))));
    return score;
  }

  private Score songOf(Form song) {
    List<Phrase> opening = new ArrayList<>();
    List<Progression> progressions = new ArrayList<>();
    long size = 0;
    for (Form item : bodyOf(song)) {
      if (item.kind() == Form.Kind.MAP && opening.isEmpty() && progressions.isEmpty()) {
        opening.add(phraseOf(item));
      } else if (item.kind() == Form.Kind.VECTOR
          && !item.items().isEmpty()
          && item.items().size() <= 2) {
        Phrase whole =
            Phrase.row(
                item,
                Stream.concat(opening.stream(), Stream.of(phraseOf(item.items().get(0)))).toList(),
                1);
        size += whole.size();
        LimitChecks.require(size, 2L * LimitChecks.NOTES, "exchange.limit.forms-when-expanded");
        LimitChecks.require(progressions.size() + 1L, LimitChecks.STAVES, "exchange.limit.staves");
        String instrument = item.items().size() == 2 ? wordsOf(item.items().get(1)) : "";
        progressions.add(new Progression(instrument, whole, warnings));
      } else {
        throw item.error(Message.of("exchange.expected-progression-instrument-tune"));
      }
    }
    if (progressions.isEmpty()) {
      throw song.error(Message.of("exchange.song-no-progression"));
    }
    String title = wordsOf(song.items().get(1));
    return Notator.scoreOf(title.equals("Untitled") ? "" : title, progressions, warnings);
  }

  private Phrase phraseOf(Form form) {
    if (form.kind() == Form.Kind.MAP) {
      return Phrase.state(form, OvertoneValues.stateOf(form, warnings));
    }
    if (form.kind() == Form.Kind.ATOM) {
      return named(form, form.text());
    }
    return switch (form.head()) {
      case "play" -> {
        if (form.items().size() != 3) {
          throw form.error(Message.of("exchange.play-takes-pitch-duration"));
        }
        yield Phrase.sound(
            form, OvertoneValues.pitchOf(form.items().get(1)), durationOf(form.items().get(2)));
      }
      case "beat" -> {
        Phrase wait = Phrase.sound(form, null, OvertoneValues.beatsOf(numberIn(form), warnings));
        yield Phrase.row(
            form, List.of(wait, Phrase.together(form, phrasesOf(form.from(2)), false)), 1);
      }
      case "simple-seq" -> {
        Fraction beats = durationOf(numberIn(form));
        yield Phrase.row(
            form,
            form.from(2).stream()
                .map(pitch -> Phrase.sound(pitch, OvertoneValues.pitchOf(pitch), beats))
                .toList(),
            1);
      }
      case "play-seq", "prog" -> Phrase.row(form, phrasesOf(form.from(1)), 1);
      case "play-chord", "bar" ->
          Phrase.together(form, phrasesOf(form.from(1)), form.head().equals("bar"));
      case "repeat-elements" ->
          Phrase.row(form, phrasesOf(form.from(2)), OvertoneValues.countOf(numberIn(form)));
      case "defbar", "defprog", "defsong" ->
          throw form.error(Message.of("exchange.cannot-stand-inside-another", form.head()));
      case "" ->
          throw form.error(
              Message.of("exchange.expected-form-play-but", OvertoneValues.shown(form)));
      default ->
          throw form.error(Message.of("exchange.not-form-notation", Texts.quoted(form.head())));
    };
  }

  private List<Phrase> phrasesOf(List<Form> forms) {
    return forms.stream().map(this::phraseOf).toList();
  }

  private Phrase named(Form place, String name) {
    Phrase phrase = names.get(name);
    if (phrase == null) {
      throw place.error(Message.of("exchange.not-name-earlier-defbar", Texts.quoted(name)));
    }
    used.add(name);
    return phrase;
  }

  private void define(Form form, Phrase phrase) {
    String name = form.items().get(1).text();
    if (names.put(name, phrase) != null && !used.remove(name)) {
      warnings.add(
          Warnings.leftOut(Message.of("exchange.omitted.earlier-definition", Texts.quoted(name))));
    }
  }

  private List<String> unused() {
    return names.keySet().stream().filter(name -> !used.contains(name)).toList();
  }

  private Fraction durationOf(Form form) {
    Fraction beats = OvertoneValues.beatsOf(form, warnings);
    if (beats.equals(Fraction.ZERO)) {
      throw form.error(Message.of("exchange.duration-must-above-zero"));
    }
    return beats;
  }

  private static Form numberIn(Form form) {
    if (form.items().size() < 2) {
      throw form.error(Message.of("exchange.needs-number-first", form.head()));
    }
    return form.items().get(1);
  }

  /** What follows a definition's name and its documentation. */
  private static List<Form> bodyOf(Form definition) {
    List<Form> items = definition.items();
    if (items.size() < 2 || items.get(1).kind() != Form.Kind.ATOM) {
      throw definition.error(Message.of("exchange.needs-name-first", definition.head()));
    }
    return definition.from(items.size() > 2 && items.get(2).kind() == Form.Kind.STRING ? 3 : 2);
  }

  private static String wordsOf(Form name) {
    String words = Texts.name(name.text().replaceFirst("^:", "").replace('-', ' '));
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
