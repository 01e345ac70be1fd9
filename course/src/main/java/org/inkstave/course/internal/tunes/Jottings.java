package org.inkstave.course.internal.tunes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.StaveReading;
import org.inkstave.assemble.Timed;
import org.inkstave.assemble.WrittenBar;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.handwriting.Symbol;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.music.Fraction;
import org.inkstave.music.Pitch;
import org.inkstave.music.Time;
import org.inkstave.music.Voice;
import org.inkstave.shape.Box;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;

/** The working-out that a pupil adds to an answer, in generated handwriting. It is all true. */
public enum Jottings {
  LETTER_NAMES,
  /** The beat that each note comes on, or with no time signature its length in crotchets. */
  COUNTS,
  TICK,
  /** A note after the answer, with an X through it. */
  CROSSED_OUT_NOTE;

  private static final double LETTER_HEIGHT = 1.4;

  /** The room that a crossed-out note needs, in spaces. */
  private static final double NOTE_ROOM = 5;

  /**
   * The drawing of this answer with these strokes as well, or with a tick where they do not fit.
   */
  public Drawing addTo(Drawing drawing, Manuscript answer, Hand hand) {
    StaveReading music = Assembler.assemble(answer.shapes()).staves().get(0);
    Box all =
        answer.only(symbol -> symbol.place().stave() == 0).symbols().stream()
            .map(Symbol::box)
            .reduce(new Box(0, 0, ScoreWriter.endOf(music.printed()), 4), Box::union);
    List<List<Vec>> strokes =
        switch (this) {
          case LETTER_NAMES ->
              row(
                  music,
                  all,
                  hand,
                  (bar, at) -> nameOf(bar.voices().get(0).get(at), drawing.noteNames()));
          case COUNTS -> row(music, all, hand, Jottings::countOf);
          case TICK -> List.of();
          case CROSSED_OUT_NOTE ->
              all.right() + NOTE_ROOM > music.frame().width()
                  ? List.of()
                  : crossedOut(new Vec(all.right() + NOTE_ROOM - 2, 2.5), hand);
        };
    if (strokes.isEmpty()) {
      double x = Math.min(all.right() + 2, music.frame().width() - 1);
      strokes = hand.sign(Sign.DOODLE, new Vec(x, all.top() - 2.5));
    }
    Stave stave = drawing.staves().get(0);
    List<Stroke> added = new ArrayList<>(drawing.strokes());
    for (List<Vec> stroke : strokes) {
      added.add(
          Stroke.of(
              stroke.stream().map(stave::toSource).map(at -> Point.at(at.x(), at.y())).toList()));
    }
    return drawing.withStrokes(added);
  }

  private static List<List<Vec>> row(
      StaveReading music, Box all, Hand hand, BiFunction<WrittenBar, Integer, String> label) {
    double baseline = Math.max(5, all.bottom()) + 1 + LETTER_HEIGHT;
    List<List<Vec>> strokes = new ArrayList<>();
    for (WrittenBar bar : music.bars()) {
      List<Timed> events = bar.voices().size() == 1 ? bar.voices().get(0) : List.of();
      for (int at = 0; at < events.size(); at++) {
        Box box =
            events.get(at) instanceof NoteEntity note
                ? note.tones().get(0).head().ink().box()
                : events.get(at).box();
        strokes.addAll(
            hand.text(label.apply(bar, at), new Vec(box.centre().x(), baseline), LETTER_HEIGHT));
      }
    }
    return strokes;
  }

  private static String nameOf(Timed timed, NoteNaming naming) {
    if (timed.event().isRest()) {
      return "";
    }
    Pitch pitch = timed.event().notes().get(0).pitch();
    return Terms.brief(pitch).in(naming.in(Message.BRITISH));
  }

  private static String countOf(WrittenBar bar, int at) {
    List<Timed> events = bar.voices().get(0);
    Time time = bar.time();
    Fraction count =
        time == null
            ? events.get(at).value().length().times(Fraction.of(4, 1))
            : new Voice(events.subList(0, at).stream().map(Timed::event).toList())
                .length()
                .times(Fraction.of(time.unit(), 1))
                .plus(Fraction.of(1, 1));
    return count.denominator() == 1
        ? count.toString()
        : time != null && count.denominator() == 2 ? "+" : "";
  }

  private static List<List<Vec>> crossedOut(Vec head, Hand hand) {
    List<List<Vec>> strokes = new ArrayList<>(hand.head(head, false));
    strokes.addAll(hand.cross(Box.around(List.of(head)).grownBy(1.4)));
    return strokes;
  }
}
