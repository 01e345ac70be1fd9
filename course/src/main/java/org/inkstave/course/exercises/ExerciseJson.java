package org.inkstave.course.exercises;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.course.internal.entry.Itemiser;
import org.inkstave.course.syllabus.Skill;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Blank;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.EntryJson;
import org.inkstave.ink.Stave;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * All that a tablet needs to set an exercise, hints and answer included, so that it works offline.
 *
 * @param mode {@code write} or {@code tap}
 * @param explanation sentences on this very question, to show after a wrong answer
 * @param composition whether the answer is the pupil's own music, to hear and to keep
 * @param hidesNames whether its notes are to be told by line and space, since their names are asked
 * @param show music to engrave
 * @param keys the piano key that each choice describes, to show them on a keyboard
 * @param listen music to play and not to show
 */
public record ExerciseJson(
    String id,
    String kind,
    @Nullable String skill,
    int grade,
    String stage,
    String mode,
    Message prompt,
    Message hint,
    List<Message> explanation,
    boolean composition,
    boolean hidesNames,
    @Nullable ScoreJson show,
    @Nullable ScoreJson listen,
    @Nullable ScoreJson answer,
    @Nullable SheetJson sheet,
    @Nullable List<Choice> choices,
    @Nullable String rightChoice,
    @Nullable List<String> keys) {

  /**
   * The staves to write on.
   *
   * @param given ink that an attempt sends back before the pupil's own
   * @param model the strokes of one right answer
   * @param writeFrom the x at which the first stave's printed signs end
   * @param blanks boxes for written answers, which an attempt sends back in this order
   * @param modelItems the given music with the model answer, as the items of an entry
   */
  record SheetJson(
      List<InkJson.StaveLines> staves,
      List<InkJson.Line> given,
      List<InkJson.Line> model,
      double writeFrom,
      @Nullable List<SheetBlank> blanks,
      EntrySheet entry,
      JsonNode modelItems) {}

  /**
   * An {@link AnswerBox}.
   *
   * @param box left, top, width and height, in the unit of the staves
   */
  record SheetBlank(
      List<Double> box,
      String expects,
      Message label,
      String answer,
      @Nullable List<String> choices) {}

  record Choice(String id, Message label) {}

  public static ExerciseJson of(Exercise exercise) {
    Writing writing = exercise.question() instanceof Writing written ? written : null;
    Choosing choosing = exercise.question() instanceof Choosing tapped ? tapped : null;
    Skill skill = exercise.skill();
    return new ExerciseJson(
        exercise.id(),
        exercise.kind(),
        skill == null ? null : skill.id(),
        exercise.grade(),
        exercise.stage().id(),
        writing == null ? "tap" : "write",
        exercise.instruction(),
        exercise.question().wording().hint(),
        exercise.question().explanation(),
        writing != null && writing.isComposition(),
        exercise.hidesNames(),
        json(exercise.shown()),
        writing == null ? null : json(writing.heard()),
        writing == null ? null : json(writing.answer()),
        writing == null ? null : sheet(exercise.sheet(), writing),
        choosing == null ? null : choices(choosing.choices()),
        choosing == null ? null : choosing.rightChoice(),
        choosing == null || choosing.keys().isEmpty()
            ? null
            : choosing.keys().stream().map(Pitch::toString).toList());
  }

  private static SheetJson sheet(Drawing sheet, Writing writing) {
    InkJson given = InkJson.of(sheet);
    Stave first = sheet.staves().get(0);
    return new SheetJson(
        given.staves(),
        given.strokes(),
        InkJson.of(writing.model().drawing()).strokes(),
        Math.rint(ScoreWriter.endOf(first.printed()) * first.space()),
        writing.boxes().isEmpty()
            ? null
            : writing.boxes().stream().map(box -> blank(box, first)).toList(),
        EntrySheet.of(writing),
        EntryJson.of(Itemiser.itemsOf(withModel(writing))));
  }

  /** The letters in boxes are no part of the music. */
  private static Manuscript withModel(Writing writing) {
    return writing.boxes().isEmpty() ? writing.given().plus(writing.model()) : writing.given();
  }

  private static SheetBlank blank(AnswerBox box, Stave first) {
    Blank blank = box.on(first);
    return new SheetBlank(
        Stream.of(blank.left(), blank.top(), blank.width(), blank.height())
            .map(Math::rint)
            .toList(),
        box.expects().id(),
        box.label(),
        box.answer(),
        box.choices().isEmpty() ? null : box.choices());
  }

  private static List<Choice> choices(List<Message> labels) {
    return IntStream.range(0, labels.size())
        .mapToObj(i -> new Choice(Integer.toString(i), labels.get(i)))
        .toList();
  }

  private static @Nullable ScoreJson json(@Nullable Score score) {
    return score == null ? null : ScoreJson.of(score);
  }
}
