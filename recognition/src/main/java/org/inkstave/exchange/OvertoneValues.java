package org.inkstave.exchange;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.music.Fraction;
import org.inkstave.music.Pitch;
import org.jspecify.annotations.Nullable;

/** Reads the text notation's pitches, numbers and maps of state. */
final class OvertoneValues {
  private static final Pattern PITCH = Pattern.compile(":([A-Ga-g])(#{0,2}|[bB]{1,2})(\\d)");
  private static final Pattern RATIO = Pattern.compile("(\\d{1,6})(?:/([1-9]\\d{0,5}))?");
  private static final Pattern DECIMAL = Pattern.compile("\\d{0,6}\\.\\d{1,20}");
  private static final int FINEST_BEAT = 64;

  /** A decimal such as 0.33 stands for the simplest fraction this near it. */
  private static final double DECIMAL_SLACK = 0.004;

  private OvertoneValues() {}

  /** The pitch that a keyword names; none for a rest. */
  static @Nullable Pitch pitchOf(Form form) {
    if (form.text().equalsIgnoreCase(":rest")) {
      return null;
    }
    Matcher name = PITCH.matcher(form.text().replace('♯', '#').replace('♭', 'b'));
    if (!name.matches()) {
      throw form.error(
          "expected a pitch such as :C4, :F#5 or :Bb3, or :rest, but found " + shown(form));
    }
    return Pitch.parse(
        name.group(1).toUpperCase(Locale.ROOT)
            + name.group(2).toLowerCase(Locale.ROOT)
            + name.group(3));
  }

  static Fraction beatsOf(Form form, Warnings warnings) {
    Matcher ratio = RATIO.matcher(form.text());
    if (ratio.matches()) {
      return Fraction.of(
          Long.parseLong(ratio.group(1)),
          ratio.group(2) == null ? 1 : Long.parseLong(ratio.group(2)));
    }
    double beats = numberOf(form);
    for (int parts = 1; parts <= FINEST_BEAT; parts++) {
      if (Math.abs(Math.rint(beats * parts) / parts - beats) < DECIMAL_SLACK) {
        Fraction near = Fraction.of(Math.round(beats * parts), parts);
        if (near.toDouble() != beats) {
          warnings.add(form.text() + " beats are taken as " + near);
        }
        return near;
      }
    }
    throw form.error("write " + form.text() + " as a fraction, such as 1/3");
  }

  static int countOf(Form form) {
    if (!form.text().matches("\\d{1,9}")) {
      throw form.error("expected a whole number below a thousand million but found " + shown(form));
    }
    return Integer.parseInt(form.text());
  }

  static Phrase.State stateOf(Form map, Warnings warnings) {
    if (map.items().size() % 2 != 0) {
      throw map.error("a map needs a value for each key, as in {:tempo 60}");
    }
    Phrase.State state = new Phrase.State(0, 0, 0);
    for (int i = 0; i < map.items().size(); i += 2) {
      Form key = map.items().get(i);
      Form value = map.items().get(i + 1);
      switch (key.text()) {
        case ":tempo" -> state = new Phrase.State(tempoOf(value), state.beats(), state.unit());
        case ":time-signature" -> state = withTime(state, value);
        default -> warnings.add(Omissions.of(shown(key) + " on line " + key.line()));
      }
    }
    return state;
  }

  static String shown(Form form) {
    return form.text().isEmpty()
        ? "a " + form.kind().name().toLowerCase(Locale.ROOT)
        : Texts.quoted(form.text());
  }

  private static double tempoOf(Form form) {
    double tempo = numberOf(form);
    if (tempo <= 0) {
      throw form.error("a tempo must be above zero");
    }
    return tempo;
  }

  private static Phrase.State withTime(Phrase.State state, Form time) {
    if (time.kind() == Form.Kind.VECTOR && time.items().size() == 2) {
      int beats = countOf(time.items().get(0));
      int unit = countOf(time.items().get(1));
      if (beats > 0
          && unit <= 64
          && Integer.bitCount(unit) == 1
          && beats <= unit * ScoreLimits.SEMIBREVES_A_BAR) {
        return new Phrase.State(state.tempo(), beats, unit);
      }
    }
    throw time.error(
        "expected a time signature such as [3 4], whose second figure is 1, 2, 4, 8, 16, 32 or 64");
  }

  private static double numberOf(Form form) {
    Matcher ratio = RATIO.matcher(form.text());
    if (ratio.matches()) {
      return Double.parseDouble(ratio.group(1))
          / (ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2)));
    }
    if (!DECIMAL.matcher(form.text()).matches()) {
      throw form.error(
          "expected a number such as 2, 1/2 or 1.5, below a million, but found " + shown(form));
    }
    return Double.parseDouble(form.text());
  }
}
