package org.inkstave.exchange.internal;

import java.util.List;
import java.util.stream.Stream;
import org.inkstave.exchange.ScoreException;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
import org.inkstave.music.Fraction;
import org.inkstave.music.Note;
import org.inkstave.music.Score;
import org.inkstave.music.Signpost;
import org.inkstave.text.Message;

/** The limits on a score and its file, and the checks of them. */
public final class LimitChecks {
  /** Before one note. */
  public static final int GRACES = 16;

  /** The characters of one note's fingering. */
  public static final int FINGERING = 12;

  /** The size of a file, and of what a compressed file unpacks to. */
  public static final int FILE_BYTES = 32_000_000;

  public static final int TEXT_BYTES = 4_000_000;
  public static final int NESTING = 64;
  public static final int XML_ELEMENTS = 1_000_000;
  public static final int STAVES = 64;
  public static final int VOICES = 16;
  public static final int BARS = 10_000;
  public static final int NOTES = 200_000;
  public static final int LARGEST_FIGURE = 128;
  static final int PLAYS = 32;
  private static final int JUMPS = 200;
  public static final int SEMIBREVES_A_BAR = 1024;
  static final int NAME_LENGTH = 500;
  static final double SLOWEST = 1;
  static final double FASTEST = 2000;

  /** Every length is a whole number of ticks, and a semibreve has at most so many. */
  private static final long TICKS = 1L << 30;

  private LimitChecks() {}

  /** Returns the score, or throws a {@link ScoreException} that names the limit it is past. */
  public static Score check(Score score) {
    List<List<Bar>> staves = score.parts().stream().flatMap(p -> p.staves().stream()).toList();
    require(staves.size(), STAVES, "exchange.limit.staves");
    require(score.parts().size(), STAVES, "exchange.limit.parts");
    require(score.title().length(), NAME_LENGTH, "exchange.limit.characters-title");
    score
        .parts()
        .forEach(p -> require(p.name().length(), NAME_LENGTH, "exchange.limit.characters-name"));
    checkTempo(score.tempo());
    long notes = 0;
    int bars = 0;
    for (List<Bar> stave : staves) {
      bars = Math.max(bars, stave.size());
      require(stave.stream().filter(LimitChecks::jumps).count(), JUMPS, "exchange.limit.jumps");
      for (Bar bar : stave) {
        checkFlow(bar.flow());
        require(bar.voices().size(), VOICES, "exchange.limit.voices-stave");
        eventsOf(bar).forEach(LimitChecks::checkSigns);
        notes += eventsOf(bar).mapToLong(event -> Math.max(1, event.notes().size())).sum();
      }
    }
    require(bars, BARS, "exchange.limit.bars");
    require(Math.max(notes, (long) bars * staves.size()), NOTES, "exchange.limit.notes-rests");
    ticksPerSemibreve(staves);
    for (List<Bar> stave : staves) {
      stave.forEach(bar -> checkBarLength(bar.length()));
    }
    return score;
  }

  public static void require(long count, long most, String refusal) {
    if (count > most) {
      throw new ScoreException(Message.of(refusal, most));
    }
  }

  public static void checkBarLength(Fraction length) {
    require(
        (long) Math.ceil(length.toDouble()), SEMIBREVES_A_BAR, "exchange.limit.semibreves-one-bar");
  }

  public static boolean allowsTempo(double tempo) {
    return tempo >= SLOWEST && tempo <= FASTEST;
  }

  /** The least division of a semibreve that measures every note, and also a 64th. */
  public static long ticksPerSemibreve(List<List<Bar>> staves) {
    long ticks = 64;
    for (List<Bar> stave : staves) {
      for (Event event : stave.stream().flatMap(LimitChecks::eventsOf).toList()) {
        Fraction tuplet = event.value().tuplet();
        if (tuplet.numerator() < 1
            || Math.max(tuplet.numerator(), tuplet.denominator()) > TICKS / 64) {
          throw tooFine();
        }
        ticks = event.value().length().commonDenominator(ticks);
        if (ticks > TICKS) {
          throw tooFine();
        }
      }
    }
    return ticks;
  }

  public static ScoreException tooFine() {
    return new ScoreException(Message.of("exchange.score-divides-beats-too"));
  }

  private static Stream<Event> eventsOf(Bar bar) {
    return bar.voices().stream().flatMap(voice -> voice.events().stream());
  }

  private static boolean jumps(Bar bar) {
    return bar.flow().has(Signpost.DA_CAPO) || bar.flow().has(Signpost.DAL_SEGNO);
  }

  private static void checkSigns(Event event) {
    require(event.figure(), LARGEST_FIGURE, "exchange.limit.notes-tuplet");
    for (Note note : event.notes()) {
      require(note.finger().length(), FINGERING, "exchange.limit.characters-fingering");
    }
  }

  private static void checkTempo(double tempo) {
    if (!allowsTempo(tempo)) {
      throw new ScoreException(
          Message.of("exchange.tempo-from-crotchets-minute", String.valueOf(tempo)));
    }
  }

  private static void checkFlow(Flow flow) {
    if (flow.tempo() != 0) {
      checkTempo(flow.tempo());
    }
    require(flow.endings().size(), PLAYS, "exchange.limit.passes-under-one-ending");
    if (Stream.concat(Stream.of(flow.plays()), flow.endings().stream())
        .anyMatch(pass -> pass < 1 || pass > PLAYS)) {
      throw new ScoreException(Message.of("exchange.passage-played-from-times", PLAYS));
    }
  }
}
