package org.inkstave.backend.paper.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.inkstave.course.ExerciseId;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.own.OwnExercise;
import org.inkstave.course.own.OwnExercise.Comparison;
import org.inkstave.course.own.OwnExercise.Task;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.music.Bar;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Key;
import org.inkstave.music.Note;
import org.inkstave.music.Score;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.inkstave.text.Message;

/** A worksheet of some exercises, with no server. */
public record SampleSheet(List<Exercise> exercises, WorksheetLayout layout) {
  public static final String CODE = "ABCDE23456";

  public static SampleSheet of(List<Exercise> exercises) {
    return new SampleSheet(exercises, WorksheetLayout.of(exercises, Message.BRITISH));
  }

  public static SampleSheet ofIds(String... ids) {
    return of(Arrays.stream(ids).map(id -> ExerciseId.generated(id).orElseThrow()).toList());
  }

  /** A teacher's own tune to copy, with a tie over every barline and so over each line's end. */
  public static Exercise tiedBars(int count) {
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Note last = new Note(Clef.TREBLE.pitchAt((i + 1) % 2 - 4, 0), i + 1 < count);
      List<Event> events =
          List.of(
              Event.of(Value.of(4), Clef.TREBLE.pitchAt(i % 2 - 4, 0)),
              Event.of(Value.of(4), Clef.TREBLE.pitchAt(1, 0)),
              new Event(Value.of(4), List.of(last), Set.of()));
      bars.add(Bar.of(Clef.TREBLE, Key.NONE, Time.of(3, 4), events));
    }
    return new OwnExercise(
            "", "", ScoreJson.of(Score.of(bars)), Task.COPY, Comparison.EXACT, false, null)
        .exercise(new UUID(0, 0));
  }

  /** A copy for each name. */
  public byte[] pdf(String... names) throws IOException {
    UUID id = new UUID(0, 0);
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    new WorksheetPdf(
            new Worksheet(id, id, "Sample class", "Sample work", layout),
            this::exercise,
            Message.BRITISH)
        .write(
            Arrays.stream(names).map(name -> new WorksheetPdf.Copy(CODE, null, name)).toList(),
            pdf);
    return pdf.toByteArray();
  }

  public List<PrintedItem> page(int page) {
    return PrintedItem.allOn(layout, page, this::exercise);
  }

  private Exercise exercise(String id) {
    return exercises.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }
}
