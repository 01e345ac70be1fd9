package org.inkstave.course.internal.blanks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.Answer;
import org.inkstave.course.answers.Answer.Aspect;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.AnswerBox;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.MistakeCode;
import org.inkstave.marking.Severity;
import org.inkstave.music.Score;
import org.inkstave.shape.Box;
import org.inkstave.shape.Certainty;
import org.inkstave.text.Message;

/**
 * Marks the answers in an exercise's boxes.
 *
 * @param answers what each of the boxes should hold
 * @param music what the boxes ask about
 */
public record BlankMarker(List<AnswerBox> boxes, List<ShortAnswer> answers, Score music) {
  /** A right text that is at least this likely keeps the likeliest from being called wrong. */
  private static final double CLOSE = 0.05;

  private static final BlankReading NOTHING = new BlankReading("", Certainty.SURE, List.of());

  public MarkedAnswer mark(Reading reading) {
    List<Mistake> wrong = new ArrayList<>();
    List<Mistake> empty = new ArrayList<>();
    List<Feedback.Unsure> doubted = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      BlankReading read = i < reading.blanks().size() ? reading.blanks().get(i) : NOTHING;
      ShortAnswer answer = answers.get(i);
      Box box = boxes.get(i).box();
      if (read.isEmpty()) {
        Message detail = Message.of("answers.detail.blank-empty", answer.quoted(answer.text()));
        empty.add(mistake(MistakeCode.MISSING, box, read, about("blank.empty.", answer), detail));
      } else if (isDoubted(read, answer)) {
        doubted.add(
            new Feedback.Unsure(0, box, read.strokes(), about("doubt.blank.", answer), List.of()));
      } else if (!answer.accepts(read.text())) {
        Message detail =
            Message.of(
                "answers.detail.blank", answer.quoted(read.text()), answer.quoted(answer.text()));
        wrong.add(mistake(answer.code(), box, read, answer.correct(read.text()), detail));
      }
    }
    if (empty.size() == boxes.size()) {
      return report(Outcome.EMPTY, "empty-blanks", List.of(), doubted, false);
    }
    if (!wrong.isEmpty()) {
      wrong.addAll(empty);
      boolean nearly = wrong.size() == 1 && doubted.isEmpty() && boxes.size() > 2;
      return report(Outcome.WRONG, nearly ? "wrong-nearly" : "wrong", wrong, doubted, false);
    }
    if (!empty.isEmpty()) {
      return report(Outcome.WRONG, "unfinished", empty.subList(0, 1), doubted, true);
    }
    return doubted.isEmpty()
        ? report(Outcome.RIGHT, "right", List.of(), doubted, false)
        : report(Outcome.UNSURE, "unsure-blanks", List.of(), doubted, false);
  }

  private static boolean isDoubted(BlankReading read, ShortAnswer answer) {
    // Nobody writes 00, but an 8 of two loops can be read so.
    boolean unlikely = !read.strokes().isEmpty() && read.text().matches("0\\d+");
    return unlikely
        || read.certainty().isUnsure()
        || (!answer.accepts(read.text())
            && read.certainty().rivals().stream()
                .anyMatch(rival -> rival.confidence() >= CLOSE && answer.accepts(rival.label())));
  }

  private static Message about(String key, ShortAnswer answer) {
    return Message.of("answers." + key + answer.expects().id());
  }

  private static Mistake mistake(
      MistakeCode code, Box box, BlankReading read, Message message, Message detail) {
    return new Mistake(code, Severity.MAJOR, 0, box, read.strokes(), message, detail, null, null);
  }

  private MarkedAnswer report(
      Outcome outcome,
      String key,
      List<Mistake> mistakes,
      List<Feedback.Unsure> doubted,
      boolean unfinished) {
    int stars =
        switch (outcome) {
          case RIGHT -> Feedback.MOST_STARS;
          case WRONG -> 1;
          case UNSURE, EMPTY -> 0;
        };
    Message headline = Message.of("answers.outcome." + key);
    List<Integer> all = IntStream.range(0, mistakes.size()).boxed().toList();
    List<Integer> focus = all.stream().limit(1).toList();
    return new MarkedAnswer(
        new Feedback(
            stars, headline, Message.EMPTY, mistakes, focus, doubted, List.of(), unfinished),
        new Answer(
            outcome,
            headline,
            new Aspect(stars, all),
            new Aspect(0, List.of()),
            ScoreJson.of(music)));
  }
}
