package org.inkstave.backend.school.rosters;

import java.util.Locale;
import java.util.regex.Pattern;
import org.inkstave.backend.identity.accounts.TypedNames;

/** What a name looks like, and how one from a list is put in order. */
final class PupilNames {
  private static final Pattern NUMBERING = Pattern.compile("^(\\d{1,3}[.):]?\\s|[-*•]\\s?)\\s*");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{Cf} ,.'’‘`·・()-]*");

  /** List is a surname too, so it makes a title only in a title's place or small letters. */
  private static final Pattern TITLE =
      Pattern.compile(
          "\\b((?i:totals?|class|register|roster|report|school|exported|generated|pupils"
              + "|klasse|classe|(klassen|namens|sch.ler)?liste|schule|gesamt|effectif"
              + "|^list of|^list$|(pupil|student|name|music|group|form)s? list)|(?<=\\p{Lu}.{0,80})list)\\b");

  /** What a school sorts children by. */
  private static final Pattern GROUP =
      Pattern.compile(
          "(?i)red|blue|green|yellow|orange|purple|gold|silver|(fe)?male|boy|girl|yes|no|."
              + "|m.nnlich|weiblich|junge|m.dchen|ja|nein|masculin|f.minin|gar.on|fille|oui|non");

  private static final Pattern PARTICLE =
      Pattern.compile("(?i)(van|von|de|del|della|der|di|da|dos|du|la|le|el|al|bin|st\\.?|mac) .+");
  private static final Pattern SHOUTED =
      Pattern.compile("(?!III\\b)(MC(?=\\p{Lu}{3}))?(\\p{Lu})(\\p{Lu}{2,})\\b");

  private PupilNames() {}

  static boolean isName(String text) {
    return text.length() <= TypedNames.LONGEST && NAME.matcher(text).matches();
  }

  static boolean isTitle(String text) {
    return TITLE.matcher(text).find();
  }

  static boolean isGroup(String cell) {
    return GROUP.matcher(cell).matches();
  }

  /** Two words or more, which are not a surname such as Van Dyke. */
  static boolean seemsWhole(String cell) {
    return cell.contains(" ") && !PARTICLE.matcher(cell).matches();
  }

  static String unnumbered(String cell) {
    return NUMBERING.matcher(cell).replaceFirst("");
  }

  static String forenameFirst(String cell) {
    String name = unnumbered(cell);
    int comma = name.indexOf(',');
    return comma < 0
        ? name
        : TypedNames.tidy(name.substring(comma + 1) + " " + name.substring(0, comma));
  }

  /** Words in capitals are written as usual. Two capitals may be initials, and stay. */
  static String inUsualCase(String name) {
    return SHOUTED
        .matcher(name)
        .replaceAll(
            word ->
                (word.group(1) == null ? "" : "Mc")
                    + word.group(2)
                    + word.group(3).toLowerCase(Locale.ROOT));
  }
}
