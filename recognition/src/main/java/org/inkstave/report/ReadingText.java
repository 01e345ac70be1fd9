package org.inkstave.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.inkstave.assemble.BarlineEntity;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.Names;
import org.inkstave.marking.Severity;
import org.inkstave.music.Barline;
import org.inkstave.text.Message;

/** Writes a reading and its feedback for a person at a terminal: a line a bar, then the marks. */
public final class ReadingText {
  private ReadingText() {}

  /** In British English. */
  public static String of(Reading reading, Feedback feedback) {
    StringBuilder text = new StringBuilder(music(reading)).append('\n');
    Message stars =
        feedback.stars() > 0
            ? Message.of("reading.stars", feedback.stars(), Feedback.MOST_STARS)
            : Message.EMPTY;
    text.append(stars.then(feedback.summaryText()).then(feedback.praiseText()).in(Message.BRITISH))
        .append('\n');
    List<Message> remarks = new ArrayList<>();
    for (Mistake mistake : feedback.mistakes()) {
      remarks.add(
          Message.of(
              mistake.severity() == Severity.MAJOR
                  ? "reading.mistake.major"
                  : "reading.mistake.minor",
              mistake.code(),
              place(reading, mistake.stave(), mistake.box().centre().x()),
              mistake.detailText()));
    }
    for (Feedback.Unsure unsure : feedback.unsure()) {
      Message place = place(reading, unsure.stave(), unsure.box().centre().x());
      remarks.add(Message.of("reading.unsure", place, unsure.messageText()));
    }
    for (Feedback.Tip tip : feedback.tips()) {
      Message place = place(reading, tip.stave(), tip.box().centre().x());
      remarks.add(Message.of("reading.tip", place, tip.messageText()));
    }
    remarks.forEach(remark -> text.append("  ").append(remark.in(Message.BRITISH)).append('\n'));
    return text.toString();
  }

  /** The music alone, for a page that nobody asked to have marked. */
  public static String of(Reading reading) {
    return music(reading);
  }

  private static String music(Reading reading) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < reading.staves().size(); i++) {
      List<Entity> entities = reading.staves().get(i).entities();
      Message heading =
          Message.of(entities.isEmpty() ? "reading.stave.empty" : "reading.stave", i + 1);
      text.append(heading.in(Message.BRITISH)).append('\n');
      StringJoiner line = new StringJoiner(", ");
      for (Entity entity : entities) {
        if (entity instanceof BarlineEntity barline) {
          text.append("  ").append((line + " " + symbol(barline)).strip()).append('\n');
          line = new StringJoiner(", ");
        } else {
          Message name = describe(entity);
          line.add(
              (entity.certainty().isUnsure() ? Message.of("reading.doubtful", name) : name)
                  .in(Message.BRITISH));
        }
      }
      if (line.length() > 0) {
        text.append("  ").append(line).append('\n');
      }
    }
    for (int i = 0; i < reading.blanks().size(); i++) {
      text.append(describe(reading.blanks().get(i), i + 1).in(Message.BRITISH)).append('\n');
    }
    return text.toString();
  }

  private static Message describe(BlankReading blank, int number) {
    if (blank.isEmpty()) {
      return Message.of("reading.blank.empty", number);
    }
    Message said = Message.verbatim(blank.text());
    return Message.of(
        "reading.blank",
        number,
        blank.certainty().isUnsure() ? Message.of("reading.doubtful", said) : said);
  }

  private static Message describe(Entity entity) {
    if (entity instanceof NoteEntity note) {
      String pitches =
          note.tones().stream()
              .map(tone -> tone.pitch().toString())
              .collect(Collectors.joining("+"));
      return Message.of("reading.note", pitches, Names.entity(note));
    }
    if (entity instanceof KeyEntity key && key.key().fifths() != 0) {
      return Message.of("reading.key", Names.signs(key.key()));
    }
    return Names.entity(entity);
  }

  private static String symbol(BarlineEntity barline) {
    boolean single = barline.style() == Barline.SINGLE && !barline.startsRepeat();
    return (barline.style() == Barline.REPEAT ? ":" : "")
        + (single ? "|" : "||")
        + (barline.startsRepeat() ? ":" : "");
  }

  private static Message place(Reading reading, int index, double x) {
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
    return reading.staves().size() > 1
        ? Message.of("reading.place.on-stave", index + 1, low + 1)
        : Message.of("reading.place", low + 1);
  }
}
