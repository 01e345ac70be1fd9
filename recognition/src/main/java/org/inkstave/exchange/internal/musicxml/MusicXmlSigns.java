package org.inkstave.exchange.internal.musicxml;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Bar;
import org.inkstave.music.Clef;
import org.inkstave.music.Fraction;
import org.inkstave.music.Key;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** The clefs, keys, time and transposition in force in a part, as its attributes change them. */
final class MusicXmlSigns {
  private static final Pattern FIGURES = Pattern.compile("\\d{1,3}");

  private final Consumer<Message> warn;
  private final Clef[] clefs = new Clef[LimitChecks.STAVES];
  private final Key[] keys = new Key[LimitChecks.STAVES];
  private final int[] clefOctaves = new int[LimitChecks.STAVES];
  private final int[] repeats = new int[LimitChecks.STAVES];
  private @Nullable Time time;
  private Fraction tick = Fraction.of(1, 4);
  private int stepsUp;
  private int semitonesUp;

  MusicXmlSigns(Consumer<Message> warn) {
    this.warn = warn;
    Arrays.fill(clefs, Clef.TREBLE);
    Arrays.fill(keys, Key.NONE);
  }

  /** The stave, from 0, that a {@code staff} element or a {@code number} attribute names. */
  static int staveOf(XmlNode node, String written) {
    double number = node.number(written, 1);
    if (number < 1 || number > LimitChecks.STAVES) {
      throw node.error(Message.of("exchange.names-stave-staves-run", written, LimitChecks.STAVES));
    }
    return (int) number - 1;
  }

  void read(XmlNode attribute) {
    switch (attribute.name()) {
      case "divisions" -> readDivisions(attribute);
      case "clef" -> readClef(attribute);
      case "measure-style" -> readStyle(attribute);
      case "key" -> readKey(attribute);
      case "time" -> time = timeOf(attribute);
      case "transpose" -> readTransposition(attribute);
      case "staves" -> {}
      default -> warn.accept(Omissions.of(attribute));
    }
  }

  /** An empty bar with the signs of a stave. */
  Bar barOf(int stave) {
    int fifths = keys[stave].fifths() + 7 * semitonesUp - 12 * stepsUp;
    int inRange = Math.abs(fifths) <= 7 ? fifths : Math.floorMod(fifths + 6, 12) - 6;
    return Bar.of(clefs[stave], new Key(inRange), time, List.of())
        .withClefOctave(clefOctaves[stave])
        .withRepeatOf(repeats[stave]);
  }

  /** The length of one division. */
  Fraction tick() {
    return tick;
  }

  /** The length that an element's {@code duration} gives; zero where it has none. */
  Fraction durationOf(XmlNode node) {
    double divisions = node.numberOf("duration", 0);
    if (divisions < 0 || divisions * tick.toDouble() > LimitChecks.SEMIBREVES_A_BAR) {
      throw node.error(
          Message.of("exchange.duration-negative-longer-semibreves", LimitChecks.SEMIBREVES_A_BAR));
    }
    return Fraction.of(Math.round(divisions * 1000), 1000).times(tick);
  }

  Pitch sounding(Pitch written) {
    return Pitch.near(written.diatonic() + stepsUp, written.midi() + semitonesUp);
  }

  /** Takes the divisions from a note's value, for a part that never gives them. */
  void measureBy(XmlNode note, Fraction length) {
    long thousandths = Math.round(note.numberOf("duration", 0) * 1000);
    if (thousandths > 0) {
      tick = length.times(Fraction.of(1000, thousandths));
    }
  }

  private void readDivisions(XmlNode node) {
    long thousandths = Math.round(node.number(node.text(), 1) * 1000);
    if (thousandths <= 0) {
      throw node.error(Message.of("exchange.must-above-zero"));
    }
    tick = Fraction.of(250, thousandths);
  }

  private void readStyle(XmlNode style) {
    Optional<XmlNode> repeat = style.child("measure-repeat");
    boolean stops = repeat.filter(sign -> sign.attribute("type").equals("stop")).isPresent();
    double bars = stops ? 0 : repeat.map(sign -> sign.number(sign.text(), 1)).orElse(-1.0);
    if (bars < 0 || bars > 2) {
      warn.accept(Omissions.of(style));
    } else if (style.attribute("number").isEmpty()) {
      Arrays.fill(repeats, (int) bars);
    } else {
      repeats[staveOf(style, style.attribute("number"))] = (int) bars;
    }
  }

  private void readClef(XmlNode node) {
    String sign = node.textOf("sign");
    Clef nearest = sign.equals("F") ? Clef.BASS : sign.equals("C") ? Clef.ALTO : Clef.TREBLE;
    String line =
        node.has("line") ? node.textOf("line") : MusicXmlNames.signOf(nearest).substring(1);
    Optional<Clef> same =
        Arrays.stream(Clef.values())
            .filter(clef -> MusicXmlNames.signOf(clef).equals(sign + line))
            .findFirst();
    double octaves = node.numberOf("clef-octave-change", 0);
    if (same.isEmpty() || Math.abs(octaves) > 2) {
      warn.accept(Message.of("exchange.clefs-other-treble-bass"));
    }
    int stave = staveOf(node, node.attribute("number"));
    clefs[stave] = same.orElse(nearest);
    clefOctaves[stave] = Math.abs(octaves) > 2 ? 0 : (int) octaves;
  }

  private void readKey(XmlNode node) {
    double fifths = node.numberOf("fifths", Double.NaN);
    boolean usual = Math.abs(fifths) <= 7;
    if (!usual) {
      warn.accept(Message.of("exchange.unusual-key-signatures-written"));
    }
    if (!Set.of("", "major", "none").contains(node.textOf("mode"))) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.key-mode-signature-kept")));
    }
    Key key = usual ? new Key((int) fifths) : Key.NONE;
    if (node.attribute("number").isEmpty()) {
      Arrays.fill(keys, key);
    } else {
      keys[staveOf(node, node.attribute("number"))] = key;
    }
  }

  private @Nullable Time timeOf(XmlNode node) {
    if (node.has("senza-misura")) {
      return null;
    }
    List<XmlNode> uppers = node.all("beats");
    List<XmlNode> lowers = node.all("beat-type");
    Fraction length = Fraction.ZERO;
    int unit = 1;
    for (int i = 0; i < Math.min(uppers.size(), lowers.size()); i++) {
      int lower = Math.max(1, sumOf(lowers.get(i).text()));
      length = length.plus(Fraction.of(sumOf(uppers.get(i).text()), lower));
      unit = Math.max(unit, lower);
    }
    long beats = length.numerator() * unit / length.denominator();
    if (beats < 1 || beats > 99 || unit > 64 || Integer.bitCount(unit) != 1) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.time-signatures-cannot-written")));
      return null;
    }
    Time figures = Time.of((int) beats, unit);
    String symbol = node.attribute("symbol");
    Time signed = symbol.equals("common") ? Time.COMMON : symbol.equals("cut") ? Time.CUT : figures;
    boolean agrees = signed.beats() == figures.beats() && signed.unit() == figures.unit();
    if (uppers.size() > 1
        || node.textOf("beats").contains("+")
        || !agrees
        || !Set.of("", "normal", "common", "cut").contains(symbol)) {
      warn.accept(Message.of("exchange.unusual-time-signatures-become"));
    }
    return agrees ? signed : figures;
  }

  private void readTransposition(XmlNode node) {
    double octaves = node.numberOf("octave-change", 0);
    double semitones = node.numberOf("chromatic", 0);
    double steps = node.numberOf("diatonic", Math.rint(semitones * 7 / 12));
    if (Math.abs(octaves) > 4 || Math.abs(semitones) > 48 || Math.abs(steps) > 28) {
      throw node.error(Message.of("exchange.moves-part-more-four"));
    }
    stepsUp = (int) (steps + 7 * octaves);
    semitonesUp = (int) (semitones + 12 * octaves);
    if (semitonesUp != 0) {
      warn.accept(Message.of("exchange.transposing-instruments-written-pitch"));
    }
  }

  private static int sumOf(String figures) {
    return FIGURES
        .matcher(figures)
        .results()
        .limit(99)
        .mapToInt(figure -> Integer.parseInt(figure.group()))
        .sum();
  }
}
