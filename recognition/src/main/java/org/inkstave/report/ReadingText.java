package org.inkstave.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.inkstave.assemble.BarlineEntity;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.Names;
import org.inkstave.music.Barline;

/** Writes a reading and its feedback for a person at a terminal: a line a bar, then the marks. */
public final class ReadingText {
  private ReadingText() {}

  public static String of(Reading reading, Feedback feedback) {
    StringBuilder text = new StringBuilder(of(reading)).append('\n');
    if (feedback.stars() > 0) {
      text.append(feedback.stars()).append(" of ").append(Feedback.MOST_STARS).append(" stars. ");
    }
    text.append((feedback.summary() + " " + feedback.praise()).strip()).append('\n');
    for (Mistake mistake : feedback.mistakes()) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %s (%s), %s: %s\n",
              mistake.code(),
              mistake.severity().name().toLowerCase(Locale.ROOT),
              place(reading, mistake.stave(), mistake.box().centre().x()),
              mistake.detail()));
    }
    for (Feedback.Unsure unsure : feedback.unsure()) {
      text.append("  unsure, ").append(place(reading, unsure.stave(), unsure.box().centre().x()));
      text.append(": ").append(unsure.message()).append('\n');
    }
    return text.toString();
  }

  /** The music alone, for a page that nobody asked to have marked. */
  public static String of(Reading reading) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < reading.staves().size(); i++) {
      List<Entity> entities = reading.staves().get(i).entities();
      text.append("Stave ").append(i + 1).append(entities.isEmpty() ? ": empty\n" : "\n");
      StringJoiner line = new StringJoiner(", ");
      for (Entity entity : entities) {
        if (entity instanceof BarlineEntity barline) {
          text.append("  ").append((line + " " + symbol(barline)).strip()).append('\n');
          line = new StringJoiner(", ");
        } else {
          line.add(describe(entity) + (entity.certainty().isUnsure() ? " (?)" : ""));
        }
      }
      if (line.length() > 0) {
        text.append("  ").append(line).append('\n');
      }
    }
    return text.toString();
  }

  private static String describe(Entity entity) {
    if (entity instanceof NoteEntity note) {
      return note.tones().stream()
          .map(tone -> tone.pitch().toString())
          .collect(Collectors.joining("+", "", " " + Names.of(note)));
    }
    if (entity instanceof KeyEntity key && key.key().fifths() != 0) {
      return "key of " + Names.of(key.key());
    }
    return Names.of(entity);
  }

  private static String symbol(BarlineEntity barline) {
    boolean single = barline.style() == Barline.SINGLE && !barline.startsRepeat();
    return (barline.style() == Barline.REPEAT ? ":" : "")
        + (single ? "|" : "||")
        + (barline.startsRepeat() ? ":" : "");
  }

  private static String place(Reading reading, int index, double x) {
    StaveReading stave = reading.staves().get(index);
    int low = 0;
    int high = stave.bars().size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      BarlineEntity barline = stave.bars().get(middle).barline();
      if (barline != null && barline.box().right() < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (reading.staves().size() > 1 ? "stave " + (index + 1) + ", " : "") + "bar " + (low + 1);
  }
}
