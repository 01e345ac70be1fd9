package org.inkstave.exchange.internal.musicxml;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Flow;
import org.inkstave.music.Fraction;
import org.inkstave.music.Signpost;
import org.inkstave.text.Message;

/** Gathers a part's barlines, repeats, endings, jumps and tempos, bar by bar. */
final class MusicXmlFlow {
  private static final Pattern PASS = Pattern.compile("\\d{1,2}");
  private static final Pattern TEMPO = Pattern.compile("\\d{1,4}(\\.\\d{1,9})?");

  /** What each is called where a file has only the printed words. */
  private static final Map<Signpost, Pattern> WORDS =
      Map.of(
          Signpost.DA_CAPO, Pattern.compile("(?i)(\\S+ )?(d\\. ?c\\b|da capo\\b).*"),
          Signpost.DAL_SEGNO, Pattern.compile("(?i)(d\\. ?s\\b|dal segno\\b).*"),
          Signpost.FINE, Pattern.compile("(?i)\\(?fine\\.?\\)?"),
          Signpost.TO_CODA, Pattern.compile("(?i)(to|al|alla) coda\\b.*"),
          Signpost.CODA, Pattern.compile("(?i)coda\\.?"));

  private final Consumer<Message> warn;
  private Barline barline = Barline.SINGLE;
  private boolean startsRepeat;
  private boolean nextStartsRepeat;
  private int plays = Flow.PLAIN.plays();
  private List<Integer> endings = List.of();
  private boolean endingStarts;
  private boolean endingStops;
  private double tempo;
  private double nextTempo;
  private final Set<Signpost> signposts = EnumSet.noneOf(Signpost.class);
  private boolean nextHasSegno;

  MusicXmlFlow(Consumer<Message> warn) {
    this.warn = warn;
  }

  void readBarline(XmlNode node) {
    String location = node.attribute("location");
    if (location.equals("middle")) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.barlines-within-bar")));
      return;
    }
    for (XmlNode child : node.children()) {
      switch (child.name()) {
        case "bar-style" -> {
          if (!location.equals("left")) {
            barline = barlineOf(child.text());
          }
        }
        case "ending" -> readEnding(child);
        case "repeat" -> readRepeat(child, location.equals("right"));
        case "segno" -> {
          if (location.equals("left")) {
            signposts.add(Signpost.SEGNO);
          } else {
            nextHasSegno = true;
          }
        }
        case "coda" -> readSignpost(child, location.equals("left"));
        default -> warn.accept(Omissions.of(child));
      }
    }
  }

  /**
   * Reads a {@code segno}, {@code coda}, {@code words} or {@code print}, which may be no signpost.
   */
  void readSignpost(XmlNode node, boolean atBarStart) {
    Optional<Signpost> found =
        switch (node.name()) {
          case "segno" -> Optional.of(Signpost.SEGNO);
          case "coda" -> Optional.of(atBarStart ? Signpost.CODA : Signpost.TO_CODA);
          case "print" ->
              Optional.of(Signpost.NEW_PIECE)
                  .filter(piece -> node.attribute("id").startsWith(MusicXmlNames.NEW_PIECE));
          default ->
              WORDS.entrySet().stream()
                  .filter(words -> words.getValue().matcher(node.text()).matches())
                  .map(Map.Entry::getKey)
                  .sorted()
                  .findFirst();
        };
    found.ifPresentOrElse(signposts::add, () -> warn.accept(Omissions.of(node)));
  }

  /** The jumps that a {@code sound} element makes, and the places that it marks. */
  static List<Signpost> signpostsOf(XmlNode sound) {
    return MusicXmlNames.SIGNPOSTS.entrySet().stream()
        .filter(named -> !Set.of("", "no").contains(sound.attribute(named.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  void readSound(XmlNode sound, boolean atBarStart) {
    if (!sound.attribute("tempo").isEmpty()) {
      changeTempo(sound.number(sound.attribute("tempo"), 0), atBarStart);
    }
    signposts.addAll(signpostsOf(sound));
    sound.children().forEach(child -> warn.accept(Omissions.of(child)));
  }

  void readMetronome(XmlNode metronome, boolean atBarStart) {
    Optional<Fraction> unit = MusicXmlNames.lengthOf(metronome.textOf("beat-unit"));
    Matcher count = TEMPO.matcher(metronome.textOf("per-minute"));
    if (unit.isEmpty() || !count.find()) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.metronome-marks-no-number")));
      return;
    }
    double dotted = 2 - Math.pow(0.5, metronome.all("beat-unit-dot").size());
    changeTempo(Double.parseDouble(count.group()) * 4 * unit.get().toDouble() * dotted, atBarStart);
  }

  /** Puts what was gathered on a measure's bars, and starts on the next. */
  List<Bar> endBar(List<Bar> bars) {
    if (startsRepeat && !endingStarts) {
      // Some programs never close the last ending.
      endings = List.of();
    }
    Flow flow = new Flow(tempo, endings, plays, signposts);
    List<Bar> ended =
        bars.stream().map(bar -> bar.withBarlines(startsRepeat, barline).withFlow(flow)).toList();
    signposts.clear();
    if (nextHasSegno) {
      signposts.add(Signpost.SEGNO);
    }
    nextHasSegno = false;
    endings = endingStops ? List.of() : endings;
    endingStarts = false;
    endingStops = false;
    startsRepeat = nextStartsRepeat;
    nextStartsRepeat = false;
    tempo = nextTempo;
    nextTempo = 0;
    barline = Barline.SINGLE;
    plays = Flow.PLAIN.plays();
    return ended;
  }

  private void changeTempo(double changed, boolean atBarStart) {
    if (!LimitChecks.allowsTempo(changed)) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.tempos-below-above")));
    } else if (atBarStart) {
      tempo = changed;
    } else {
      warn.accept(Message.of("exchange.change-tempo-within-bar"));
      nextTempo = changed;
    }
  }

  private void readEnding(XmlNode ending) {
    if (ending.attribute("type").equals("start")) {
      endingStarts = true;
      endings =
          PASS.matcher(ending.attribute("number"))
              .results()
              .map(pass -> Integer.valueOf(pass.group()))
              .filter(pass -> pass > 0)
              .distinct()
              .toList();
      if (endings.isEmpty()) {
        warn.accept(Warnings.leftOut(Message.of("exchange.omitted.endings-no-number")));
      }
    } else {
      endingStops = true;
    }
  }

  private void readRepeat(XmlNode repeat, boolean atBarEnd) {
    if (repeat.attribute("direction").equals("backward")) {
      barline = Barline.REPEAT;
      plays = (int) Math.max(1, repeat.number(repeat.attribute("times"), plays));
    } else if (atBarEnd) {
      nextStartsRepeat = true;
    } else {
      startsRepeat = true;
    }
  }

  private Barline barlineOf(String style) {
    return switch (style) {
      case "none" -> Barline.NONE;
      case "regular" -> Barline.SINGLE;
      case "light-light" -> Barline.DOUBLE;
      case "light-heavy" -> Barline.FINAL;
      default -> {
        warn.accept(Message.of("exchange.dotted-short-heavy-barlines"));
        yield Barline.SINGLE;
      }
    };
  }
}
