package org.inkstave.backend.school.exams;

import org.inkstave.assemble.Reading;
import org.inkstave.course.answers.MarkedAnswer;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.papers.PartMarks;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.report.ReadingJson;

/**
 * A written answer, marked.
 *
 * @param document its reading and feedback, as they are stored
 */
record MarkedInk(PartMarks marks, String document) {
  /** Every pupil of every class is marked alike. */
  static final MarkingStyle STYLE = MarkingStyle.STANDARD;

  static MarkedInk of(Exercise exercise, Reading reading, int most) {
    return of(exercise, reading, exercise.writing().mark(reading, STYLE), most);
  }

  static MarkedInk ofEntered(Exercise exercise, Drawing drawing, int most) {
    Reading reading = exercise.readEntered(drawing);
    return of(exercise, reading, exercise.markEntered(reading), most);
  }

  private static MarkedInk of(Exercise exercise, Reading reading, MarkedAnswer marked, int most) {
    return new MarkedInk(
        PartMarks.of(exercise.writing(), reading, marked, most),
        ReadingJson.stored(reading, marked.feedback()).toString());
  }
}
