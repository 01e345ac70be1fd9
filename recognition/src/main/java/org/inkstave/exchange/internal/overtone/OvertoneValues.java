package org.inkstave.exchange.internal.overtone;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Fraction;
import org.inkstave.music.Pitch;
import org.inkstave.text.Message;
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
      throw form.error(Message.of("exchange.expected-pitch-c-f", shown(form)));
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
          warnings.add(Message.of("exchange.beats-taken", form.text(), near));
        }
        return near;
      }
    }
    throw form.error(Message.of("exchange.write-fraction", form.text()));
  }

  static int countOf(Form form) {
    if (!form.text().matches("\\d{1,9}")) {
      throw form.error(Message.of("exchange.expected-whole-number-below", shown(form)));
    }
    return Integer.parseInt(form.text());
  }

  static Phrase.State stateOf(Form map, Warnings warnings) {
    if (map.items().size() % 2 != 0) {
      throw map.error(Message.of("exchange.map-needs-value-each"));
    }
    Phrase.State state = new Phrase.State(0, 0, 0);
    for (int i = 0; i < map.items().size(); i += 2) {
      Form key = map.items().get(i);
      Form value = map.items().get(i + 1);
      switch (key.text()) {
        case ":tempo" -> state = new Phrase.State(tempoOf(value), state.beats(), state.unit());
        case ":time-signature" -> state = withTime(state, value);
        default ->
            warnings.add(
                Warnings.leftOut(Message.of("exchange.omitted.line", shown(key), key.line())));
      }
    }
    return state;
  }

  static Message shown(Form form) {
    return form.text().isEmpty()
        ? Message.of("exchange.form-kind", form.kind())
        : Message.verbatim(Texts.quoted(form.text()));
  }

  private static double tempoOf(Form form) {
    double tempo = numberOf(form);
    if (tempo <= 0) {
      throw form.error(Message.of("exchange.tempo-must-above-zero"));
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
          && beats <= unit * LimitChecks.SEMIBREVES_A_BAR) {
        return new Phrase.State(state.tempo(), beats, unit);
      }
    }
    throw time.error(Message.of("exchange.expected-time-signature-whose"));
  }

  private static double numberOf(Form form) {
    Matcher ratio = RATIO.matcher(form.text());
    if (ratio.matches()) {
      return Double.parseDouble(ratio.group(1))
          / (ratio.group(2) == null ? 1 : Double.parseDouble(ratio.group(2)));
    }
    if (!DECIMAL.matcher(form.text()).matches()) {
      throw form.error(Message.of("exchange.expected-number-below-million", shown(form)));
    }
    return Double.parseDouble(form.text());
  }
}
