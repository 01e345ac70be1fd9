package org.inkstave.backend.school.exams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.limits.Quotas;
import org.inkstave.backend.platform.shares.Client;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.work.attempts.LiveModel;
import org.inkstave.backend.work.attempts.ReadingTime;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Marker;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** Takes in an answer from a tablet. It is marked at once, and nothing is said of how it did. */
@Service
class TabletAnswers {
  private static final int MOST_STROKES = 2000;
  private static final int MOST_BYTES = 2_000_000;

  /** With neither, an earlier answer is taken back. */
  record GivenAnswer(@Nullable String choice, @Nullable JsonNode drawing) {}

  /** The positions of the strokes that could not be read with confidence. */
  record HardToRead(List<Integer> strokes) {
    static final HardToRead NONE = new HardToRead(List.of());
  }

  /** Which question an answer is to, and when it was written. */
  record Place(UUID exam, int number, UUID version, Instant doneAt) {}

  private final Exams exams;
  private final Sittings sittings;
  private final AnswerRows rows;
  private final ObjectProvider<LiveModel> models;
  private final ReadingTime time;
  private final Quotas quotas;
  private final TransactionTemplate transaction;
  private final Clock clock;

  TabletAnswers(
      Exams exams,
      Sittings sittings,
      AnswerRows rows,
      ObjectProvider<LiveModel> models,
      ReadingTime time,
      Quotas quotas,
      TransactionTemplate transaction,
      Clock clock) {
    this.exams = exams;
    this.sittings = sittings;
    this.rows = rows;
    this.models = models;
    this.time = time;
    this.quotas = quotas;
    this.transaction = transaction;
    this.clock = clock;
  }

  HardToRead take(Caller pupil, Place place, GivenAnswer given) {
    ExamItem item = exams.openTo(pupil, place.exam()).item(place.number());
    Exercise exercise = exams.exerciseOf(item);
    JsonNode drawing = given.drawing();
    if (drawing != null && !drawing.isNull()) {
      if (!exercise.isWritten()) {
        throw Problem.badRequest(Message.of("exercises.not-written"));
      }
      return written(pupil, place, item, exercise, drawing.toString());
    }
    String choice = given.choice();
    int marks = choice != null && isRight(exercise, choice) ? item.marks() : 0;
    store(pupil, place, choice, marks, null);
    return HardToRead.NONE;
  }

  private static boolean isRight(Exercise exercise, String choice) {
    if (!(exercise.question() instanceof Choosing question)) {
      throw Problem.badRequest(Message.of("exercises.not-tapped"));
    }
    if (!question.offers(choice)) {
      throw Problem.badRequest(Message.of("exercises.no-such-choice"));
    }
    return question.isRight(choice);
  }

  /** The ink is committed first. If it is never read, it stays in the queue for a person. */
  private HardToRead written(
      Caller pupil, Place place, ExamItem item, Exercise exercise, String json) {
    if (json.length() > MOST_BYTES) {
      throw Problem.tooLarge(Message.of("exams.too-much-ink"));
    }
    Drawing drawing = exercise.withOwnBlanks(DrawingJson.read(json.getBytes(UTF_8)));
    if (drawing.strokes().size() > MOST_STROKES) {
      throw Problem.tooLarge(Message.of("exams.too-much-ink"));
    }
    Client client = pupil.asClient();
    quotas.requireRoom(client, json.length());
    AnswerRows.Row row = store(pupil, place, null, 0, json);
    quotas.add(client, json.length());
    if (drawing.isEntered()) {
      MarkedInk marked = MarkedInk.ofEntered(exercise, drawing, item.marks());
      rows.addMarking(row, marked.marks(), marked.document());
      return HardToRead.NONE;
    }
    Recogniser recogniser =
        models.getIfAvailable(() -> LiveModel.Versioned::standard).current().recogniser();
    return time.atOnce(client, drawing, () -> recogniser.read(drawing).reading())
        .map(
            reading -> {
              MarkedInk marked = MarkedInk.of(exercise, reading, item.marks());
              rows.addMarking(row, marked.marks(), marked.document());
              return doubtsIn(reading, exercise);
            })
        .orElse(HardToRead.NONE);
  }

  /** Found with no look at the right answer, so that a query tells nothing of it. */
  private static HardToRead doubtsIn(Reading reading, Exercise exercise) {
    int given = exercise.sheet().strokes().size();
    Stream<List<Integer>> doubted =
        exercise.hasBlanks()
            ? reading.blanks().stream()
                .filter(blank -> blank.certainty().isUnsure())
                .map(BlankReading::strokes)
            : Marker.mark(reading, MarkedInk.STYLE).unsure().stream().map(Feedback.Unsure::strokes);
    return new HardToRead(
        doubted.flatMap(List::stream).filter(at -> at >= given).distinct().sorted().toList());
  }

  private AnswerRows.Row store(
      Caller pupil, Place place, @Nullable String choice, int marks, @Nullable String drawing) {
    return transaction.execute(
        status -> {
          Sittings.Locked locked = sittings.lock(place.exam(), pupil.id());
          Sitting sitting = locked.sitting();
          // An answer whose receipt was lost comes again, perhaps after the time is up.
          Optional<AnswerRows.Row> same =
              rows.find(sitting.id(), place.number())
                  .filter(it -> it.version().equals(place.version()));
          if (same.isPresent()) {
            return requireSame(same.get(), choice, drawing);
          }
          if (!sitting.wasOpenAt(locked.unlessReleased().exam(), place.doneAt())) {
            throw Problem.conflict(Message.of("exams.too-late"));
          }
          Instant now = clock.instant();
          boolean late = !sitting.wasOpenAt(locked.exam(), now);
          var row =
              new AnswerRows.Row(
                  sitting.id(),
                  place.number(),
                  place.version(),
                  late,
                  choice,
                  marks,
                  drawing != null,
                  null);
          if (rows.replace(row, place.doneAt()) && drawing != null) {
            rows.addInk(row, new AnswerRows.AnswerInk(drawing, null, null), drawing.length(), now);
          }
          return row;
        });
  }

  /** Otherwise other ink could be marked under the id of an answer that came in time. */
  private AnswerRows.Row requireSame(
      AnswerRows.Row row, @Nullable String choice, @Nullable String drawing) {
    String stored =
        rows.inkOf(row.sittingId(), row.number()).map(AnswerRows.AnswerInk::drawing).orElse(null);
    if (!Objects.equals(row.choice(), choice) || !Objects.equals(stored, drawing)) {
      throw Problem.conflict(Message.of("exams.id-taken"));
    }
    return row;
  }
}
