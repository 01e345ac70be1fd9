package org.inkstave.course.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.internal.entry.EnteredAnswers;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Blank;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stroke;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.music.Bar;
import org.inkstave.music.Score;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/**
 * One exercise, which its id alone is enough to make again.
 *
 * @param skill null for a teacher's own
 */
public record Exercise(
    String id, String kind, @Nullable Skill skill, int grade, Stage stage, Question question) {
  /** A lesson may use these to practise another skill. */
  private static final Set<String> ON_NOTE_NAMES =
      Set.of("name-note", "named-note", "write-note-names", "find-on-keyboard");

  /** What the pupil is asked to do. A teacher's own words stay as typed. */
  public Message instruction() {
    return question.wording().prompt();
  }

  /** The same for paper, where a symbol to trace is copied instead. */
  public Message copyInstruction() {
    Message usual = instruction();
    return usual.key().equals("questions.ask.trace")
        ? new Message("questions.ask.trace-on-paper", usual.arguments())
        : usual;
  }

  /** The same exercise, with its handwritten answers in these note names. */
  public Exercise inNames(NoteNaming naming) {
    return question instanceof Writing writing
        ? new Exercise(id, kind, skill, grade, stage, writing.inNames(naming))
        : this;
  }

  public boolean isWritten() {
    return question instanceof Writing;
  }

  /** Whether its answers go in boxes. */
  public boolean hasBlanks() {
    return question instanceof Writing writing && !writing.boxes().isEmpty();
  }

  /** Whether it cannot be done without sound. */
  public boolean isHeard() {
    return question instanceof Writing writing
        && writing.heard() != null
        && !writing.isComposition();
  }

  /** The music to engrave above it: its own, or else the answer where that is to be copied. */
  public @Nullable Score shown() {
    boolean copied = stage == Stage.COPY && question.shown() == null && isWritten();
    return copied ? writing().answer() : question.shown();
  }

  /** The same in a tidy hand. */
  public @Nullable Drawing shownInk() {
    Score shown = shown();
    return shown == null
        ? null
        : ScoreWriter.standard().wrappedAt(40).write(shown, Hand.model()).drawing();
  }

  /** The bars that it shows, and then those of its answer. */
  public List<Bar> bars() {
    return Stream.of(question.shown(), isWritten() ? writing().answer() : null)
        .filter(Objects::nonNull)
        .flatMap(score -> score.parts().stream())
        .flatMap(part -> part.staves().stream())
        .flatMap(List::stream)
        .toList();
  }

  /** The staves of a written exercise, with the ink that is on them already. */
  public Drawing sheet() {
    Drawing given = writing().given().drawing();
    return withOwnBlanks(
        given.withStrokes(given.strokes().stream().map(Exercise::untimed).toList()));
  }

  /**
   * A pupil's drawing with this exercise's blanks, and no others. Of those that it came with, only
   * what was typed is kept.
   */
  public Drawing withOwnBlanks(Drawing drawing) {
    List<Blank> sent = drawing.blanks();
    List<Blank> blanks = new ArrayList<>();
    for (AnswerBox box : writing().boxes()) {
      String typed = blanks.size() < sent.size() ? sent.get(blanks.size()).typed() : null;
      blanks.add(box.on(drawing.staves().get(0)).withTyped(typed));
    }
    return drawing.withBlanks(blanks);
  }

  /** The sheet with a right or a wrong answer added, as a pupil would send it. */
  public Drawing handwritten(Hand hand, boolean right) {
    return handwritten(hand, right, 0);
  }

  public Drawing handwritten(Hand hand, boolean right, int sample) {
    Manuscript all = writing().answered(hand, right, sample);
    List<Stroke> strokes = new ArrayList<>(sheet().strokes());
    int given = writing().given().symbols().size();
    Manuscript own =
        new Manuscript(all.staves(), 1, all.symbols().subList(given, all.symbols().size()));
    strokes.addAll(own.drawing().strokes());
    return withOwnBlanks(new Drawing(all.staves(), strokes));
  }

  /** Whether naming its notes would give the answer away, so that they are told by their places. */
  boolean hidesNames() {
    return skill == Skill.PITCH || ON_NOTE_NAMES.contains(kind);
  }

  /** What a drawing that {@link Drawing#isEntered} holds. No recogniser sees it. */
  public Reading readEntered(Drawing drawing) {
    return EnteredAnswers.read(withOwnBlanks(drawing), writing().given());
  }

  /** Marks that reading for its music alone, and so in nobody's own style. */
  public MarkedAnswer markEntered(Reading reading) {
    MarkedAnswer marked = writing().mark(reading, MarkingStyle.STANDARD);
    return hasBlanks() ? marked : EnteredAnswers.forMusicAlone(marked);
  }

  public Writing writing() {
    if (question instanceof Writing writing) {
      return writing;
    }
    throw new IllegalStateException(id + " is answered by tapping");
  }

  private static Stroke untimed(Stroke stroke) {
    return Stroke.of(
        stroke.points().stream().map(point -> Point.at(point.x(), point.y())).toList());
  }
}
