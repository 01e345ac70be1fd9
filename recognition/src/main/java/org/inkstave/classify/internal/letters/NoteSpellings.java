package org.inkstave.classify.internal.letters;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;

/** The ways of writing each note's name. Whatever the naming, a reading has the English letter. */
public final class NoteSpellings {
  /**
   * @param written in small letters, without accents
   * @param name such as {@code F#}
   * @param odds against a plain name
   */
  record Spelling(String written, String name, double odds) {}

  private record Sign(String written, int alter, double odds) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("", 0, 1),
          new Sign("♮", 0, 0.1),
          new Sign("♯", 1, 0.7),
          new Sign("♭", -1, 0.7),
          new Sign("×", 2, 0.2),
          new Sign("♯♯", 2, 0.2),
          new Sign("♭♭", -2, 0.3));

  /** What a sign's odds are worth where a name usually has an ending instead. */
  private static final double SIGN_FOR_ENDING = 0.3;

  private NoteSpellings() {}

  static List<Spelling> of(NoteNaming naming) {
    Locale locale = naming.in(Message.BRITISH);
    List<Spelling> all = new ArrayList<>();
    for (char letter = 'A'; letter <= 'G'; letter++) {
      String step = plain(Message.of("notes.step", letter).in(locale));
      for (Sign sign : SIGNS) {
        boolean unusual = naming == NoteNaming.GERMAN && sign.alter != 0;
        String name = letter + (sign.alter < 0 ? "b" : "#").repeat(Math.abs(sign.alter));
        all.add(
            new Spelling(step + sign.written, name, sign.odds * (unusual ? SIGN_FOR_ENDING : 1)));
      }
      if (naming == NoteNaming.GERMAN) {
        all.add(
            new Spelling(plain(Message.of("notes.sharp", letter).in(locale)), letter + "#", 0.7));
        all.add(
            new Spelling(plain(Message.of("notes.flat", letter).in(locale)), letter + "b", 0.7));
        all.add(
            new Spelling(
                plain(Message.of("notes.doublesharp", letter).in(locale)), letter + "##", 0.2));
        all.add(
            new Spelling(
                plain(Message.of("notes.doubleflat", letter).in(locale)), letter + "bb", 0.3));
      }
    }
    if (naming == NoteNaming.GERMAN) {
      all.addAll(
          List.of(
              new Spelling("b♭", "Bb", 0.1),
              new Spelling("hes", "Bb", 0.1),
              new Spelling("ases", "Abb", 0.3)));
    } else if (naming == NoteNaming.SOLFEGE) {
      all.add(new Spelling("ut", "C", 0.05));
    }
    return all;
  }

  /** A typed name, such as {@code Fis} or {@code si bémol}, in letters; or else the text itself. */
  public static String inLetters(String typed, NoteNaming naming) {
    String signed =
        plain(typed)
            .replaceAll("double(sharp|diese)|x$|𝄪", "##")
            .replaceAll("double(flat|bemol)|𝄫", "♭♭")
            .replaceAll("sharp|diese|#", "♯")
            .replaceAll("natural|becarre", "♮")
            .replaceAll("flat|bemol|(?<=.)b", "♭");
    return of(naming).stream()
        .filter(spelling -> spelling.written.equals(signed))
        .findFirst()
        .map(Spelling::name)
        .orElse(typed);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("[\\p{M}\\s.-]", "")
        .toLowerCase(Locale.ROOT);
  }
}
