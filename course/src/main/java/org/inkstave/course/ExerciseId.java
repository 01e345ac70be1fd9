package org.inkstave.course;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.course.exercises.Drill;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Kind;
import org.inkstave.course.lessons.Lesson;

/** Reads the forms of an exercise's id. */
public final class ExerciseId {
  private static final Pattern GENERATED =
      Pattern.compile("(lesson|kind)\\.([a-z\\d-]+)\\.(\\d)\\.(0|[1-9]\\d{0,17})");
  private static final String NUMBER = "\\.(0|[1-9]\\d{0,17})";
  private static final Pattern DRILL =
      Pattern.compile("drill\\.([a-z\\d-]+)\\.([1-5])" + NUMBER.repeat(3));
  private static final Pattern CONTEXT =
      Pattern.compile("context\\.([a-z\\d-]+)\\.([1-5])" + NUMBER.repeat(2));
  private static final Pattern OWN =
      Pattern.compile("own\\.([\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12})");

  /** {@code lesson.<lesson>.<step>.<seed>} */
  public record InLesson(Lesson lesson, int step, long seed) {}

  /** {@code kind.<kind>.<grade>.<seed>} */
  private record OfKind(Kind kind, int grade, long seed) {}

  private ExerciseId() {}

  public static Optional<InLesson> inLesson(String id) {
    return parts(id, "lesson")
        .flatMap(
            parts ->
                Course.lesson(parts.group(2))
                    .filter(lesson -> number(parts) < lesson.steps().size())
                    .map(lesson -> new InLesson(lesson, number(parts), seed(parts))));
  }

  private static Optional<OfKind> ofKind(String id) {
    return parts(id, "kind")
        .flatMap(
            parts ->
                Kinds.named(parts.group(2))
                    .filter(kind -> kind.grades().contains(number(parts)))
                    .map(kind -> new OfKind(kind, number(parts), seed(parts))));
  }

  /** The kind that the id of a kind's exercise, or of a drill's, names. */
  public static Optional<Kind> kindOf(String id) {
    return ofKind(id)
        .map(OfKind::kind)
        .or(() -> matching(DRILL, id).flatMap(parts -> Kinds.named(parts.group(1))));
  }

  /** {@code own.<uuid>} */
  public static Optional<UUID> own(String id) {
    return matching(OWN, id).map(parts -> UUID.fromString(parts.group(1)));
  }

  /** The exercise of this id, unless it is a teacher's own. */
  public static Optional<Exercise> generated(String id) {
    return inLesson(id)
        .map(at -> at.lesson().exercise(at.step(), at.seed()))
        .or(() -> ofKind(id).map(at -> at.kind().exercise(at.grade(), at.seed())))
        .or(() -> matching(DRILL, id).flatMap(ExerciseId::ofDrill))
        .or(() -> matching(CONTEXT, id).flatMap(ExerciseId::onTune));
  }

  /** {@code drill.<kind>.<grade>.<clefs>.<keys>.<seed>} */
  private static Optional<Exercise> ofDrill(Matcher parts) {
    int grade = Integer.parseInt(parts.group(2));
    return Kinds.named(parts.group(1))
        .flatMap(kind -> Drill.ofBits(kind, grade, at(parts, 3), at(parts, 4)))
        .flatMap(drill -> drill.exercise(at(parts, 5)))
        .filter(exercise -> exercise.id().equals(parts.group()));
  }

  /** {@code context.<tune>.<grade>.<seed>.<question>} */
  private static Optional<Exercise> onTune(Matcher parts) {
    int grade = Integer.parseInt(parts.group(2));
    return Tunes.named(parts.group(1)).stream()
        .flatMap(tune -> tune.questions(grade, at(parts, 3)).stream())
        .skip(at(parts, 4))
        .findFirst();
  }

  private static Optional<Matcher> matching(Pattern form, String id) {
    return Optional.of(form.matcher(id)).filter(Matcher::matches);
  }

  private static long at(Matcher parts, int group) {
    return Long.parseLong(parts.group(group));
  }

  private static Optional<Matcher> parts(String id, String form) {
    return matching(GENERATED, id).filter(parts -> parts.group(1).equals(form));
  }

  private static int number(Matcher parts) {
    return Integer.parseInt(parts.group(3));
  }

  private static long seed(Matcher parts) {
    return Long.parseLong(parts.group(4));
  }
}
