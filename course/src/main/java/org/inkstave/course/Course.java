package org.inkstave.course;

import java.util.List;
import java.util.Optional;
import org.inkstave.course.internal.pages.GlossaryFile;
import org.inkstave.course.lessons.GlossaryEntry;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.marking.MistakeCode;

/** The lessons of every grade, and the glossary. */
public final class Course {
  private static final List<Lesson> LESSONS = LessonFile.read();

  private Course() {}

  /** In the order that they are taught. */
  public static List<Lesson> lessons() {
    return LESSONS;
  }

  /** Every term, in the order that they are taught. */
  public static List<GlossaryEntry> glossary() {
    return GlossaryFile.entries();
  }

  public static Optional<Lesson> lesson(String id) {
    return LESSONS.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
  }

  /** The first lesson that teaches what this mistake gets wrong. */
  private static Optional<Lesson> lessonFor(MistakeCode mistake) {
    return LESSONS.stream().filter(lesson -> lesson.helpsWith(mistake)).findFirst();
  }

  /** The same for a code as it is stored. */
  public static Optional<Lesson> lessonFor(String code) {
    return MistakeCode.withId(code).flatMap(Course::lessonFor);
  }

  public static Optional<Lesson> after(Lesson lesson) {
    return LESSONS.stream().dropWhile(each -> !each.id().equals(lesson.id())).skip(1).findFirst();
  }
}
