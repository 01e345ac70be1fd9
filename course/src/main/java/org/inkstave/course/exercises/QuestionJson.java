package org.inkstave.course.exercises;

import java.util.List;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** An exercise as a test sets it: with no id, hint or answer. */
public record QuestionJson(
    Message prompt,
    boolean hidesNames,
    @Nullable ScoreJson show,
    @Nullable EmptySheet sheet,
    @Nullable List<ExerciseJson.Choice> choices) {

  record EmptySheet(
      List<InkJson.StaveLines> staves,
      List<InkJson.Line> given,
      List<EmptyBlank> blanks,
      boolean braced,
      EntrySheet entry) {}

  record EmptyBlank(
      List<Double> box, String expects, Message label, @Nullable List<String> choices) {}

  public static QuestionJson of(Exercise exercise) {
    ExerciseJson whole = ExerciseJson.of(exercise);
    ExerciseJson.SheetJson sheet = whole.sheet();
    return new QuestionJson(
        exercise.copyInstruction(),
        whole.hidesNames(),
        whole.show(),
        sheet == null
            ? null
            : new EmptySheet(
                sheet.staves(),
                sheet.given(),
                blanksOf(sheet),
                exercise.writing().answer().parts().get(0).staves().size() == 2,
                sheet.entry()),
        whole.choices());
  }

  private static List<EmptyBlank> blanksOf(ExerciseJson.SheetJson sheet) {
    List<ExerciseJson.SheetBlank> blanks = sheet.blanks();
    return blanks == null
        ? List.of()
        : blanks.stream()
            .map(it -> new EmptyBlank(it.box(), it.expects(), it.label(), it.choices()))
            .toList();
  }
}
