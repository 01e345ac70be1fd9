package org.inkstave.course.internal.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.Answer;
import org.inkstave.course.answers.Answer.Aspect;
import org.inkstave.course.answers.Answer.Outcome;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.handwriting.EntryWriter;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Entry;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.MistakeCode;
import org.inkstave.marking.Severity;
import org.inkstave.shape.Box;
import org.inkstave.text.Message;

/** Reads an entered answer with no recogniser, and keeps only the music of its marking. */
public final class EnteredAnswers {
  private static final Aspect NOT_JUDGED = new Aspect(0, List.of());

  private EnteredAnswers() {}

  /** The exercise's own ink, whatever strokes were sent, with what was entered and typed. */
  public static Reading read(Drawing drawing, Manuscript given) {
    List<Symbol> symbols = new ArrayList<>(given.symbols());
    Entry entry = drawing.entry();
    if (entry != null) {
      symbols.addAll(EntryWriter.added(entry, given.symbols()));
    }
    Manuscript whole = new Manuscript(drawing.staves(), given.stavesInSystem(), symbols);
    return new Reading(Assembler.assemble(whole.shapes()).staves(), Recogniser.readTyped(drawing));
  }

  /**
   * Nothing is said of penmanship, and nothing is in doubt: a sign that makes no sense where it
   * stands was meant to stand there.
   */
  public static MarkedAnswer forMusicAlone(MarkedAnswer marked) {
    Answer answer = marked.answer();
    Feedback feedback = marked.feedback();
    if (answer.outcome() == Outcome.RIGHT) {
      return of(answer, Outcome.RIGHT, Feedback.MOST_STARS, List.of());
    }
    if (answer.outcome() == Outcome.UNSURE) {
      List<Mistake> strays =
          feedback.unsure().stream().map(sign -> stray(sign.stave(), sign.box())).toList();
      return of(answer, Outcome.WRONG, 1, strays);
    }
    List<Mistake> slips =
        answer.music().mistakes().stream()
            .map(feedback.mistakes()::get)
            .map(EnteredAnswers::withoutStrokes)
            .toList();
    return new MarkedAnswer(
        new Feedback(
            feedback.stars(),
            feedback.summaryText(),
            Message.EMPTY,
            slips,
            feedback.focus().stream().filter(at -> at < slips.size()).toList(),
            List.of(),
            List.of(),
            feedback.unfinished()),
        new Answer(
            answer.outcome(), answer.message(), answer.music(), NOT_JUDGED, answer.written()));
  }

  private static MarkedAnswer of(Answer answer, Outcome outcome, int stars, List<Mistake> slips) {
    Message headline =
        Message.of("answers.outcome." + (outcome == Outcome.RIGHT ? "right" : "wrong"));
    List<Integer> all = IntStream.range(0, slips.size()).boxed().toList();
    return new MarkedAnswer(
        new Feedback(
            stars, headline, Message.EMPTY, slips, all.stream().limit(1).toList(), List.of()),
        new Answer(outcome, headline, new Aspect(stars, all), NOT_JUDGED, answer.written()));
  }

  private static Mistake stray(int stave, Box box) {
    Message text = Message.of("entry.stray");
    return new Mistake(
        MistakeCode.EXTRA, Severity.MAJOR, stave, box, List.of(), text, text, null, null);
  }

  /** The strokes that it was marked by are not in the pupil's drawing. Its box says where it is. */
  private static Mistake withoutStrokes(Mistake slip) {
    return new Mistake(
        slip.code(),
        slip.severity(),
        slip.stave(),
        slip.box(),
        List.of(),
        slip.messageText(),
        slip.detailText(),
        null,
        null);
  }
}
