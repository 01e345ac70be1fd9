package org.inkstave.backend.work.attempts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.inkstave.backend.platform.web.StoredJson;
import org.inkstave.marking.Mistake;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** One piece of work, by pen, on paper or entered, and how far its marking has come. */
@Entity
@Table(name = "attempts")
@DynamicUpdate
class Attempt {
  private static final String MARKED = "marked";
  private static final String FAILED = "failed";

  @Id private UUID id;
  private UUID authorId;
  private Instant createdAt;
  private String source;
  private @Nullable String exercise;
  private @Nullable UUID assignmentId;
  private int hints;
  private long waitedMillis;
  private double seconds;
  private String status;
  private boolean declined;
  private @Nullable Integer stars;
  private @Nullable Boolean isRight;

  @SuppressWarnings("UnusedVariable") // The annotators' queue reads the column.
  private @Nullable Double confidence;

  private @Nullable String pictureKey;
  private @Nullable Long markingId;
  private @Nullable Long latestMarkingId;

  protected Attempt() {}

  UUID id() {
    return id;
  }

  UUID authorId() {
    return authorId;
  }

  Task task() {
    return new Task(exercise, assignmentId, hints, waitedMillis);
  }

  @Nullable String pictureKey() {
    return pictureKey;
  }

  @Nullable Long markingId(boolean latest) {
    return latest ? latestMarkingId : markingId;
  }

  boolean isMarked() {
    return status.equals(MARKED);
  }

  /** Only the first marking sets the result, because that is the one the author saw. */
  AttemptMarked addMarking(long marking, Verdict verdict, @Nullable Double leastConfidence) {
    boolean first = !isMarked();
    if (first) {
      status = MARKED;
      markingId = marking;
      stars = verdict.feedback().stars();
      isRight = verdict.right();
    }
    latestMarkingId = marking;
    confidence = leastConfidence;
    return new AttemptMarked(
        id,
        authorId,
        task(),
        source.equals("paper"),
        createdAt,
        seconds,
        verdict.feedback().stars(),
        verdict.right(),
        verdict.feedback().mistakes().stream().map(Mistake::code).toList(),
        verdict.feedback().unfinished(),
        first);
  }

  /** Only a marked attempt has a result to replace. */
  void replaceResult(int newStars, @Nullable Boolean right) {
    if (!isMarked()) {
      throw new IllegalStateException("Attempt " + id + " is not marked");
    }
    stars = newStars;
    isRight = right;
  }

  void failUnlessMarked() {
    if (!isMarked()) {
      status = FAILED;
    }
  }

  /** It took longer to read than any drawing may, so it is not tried again. */
  void declineUnlessMarked() {
    failUnlessMarked();
    declined = !isMarked();
  }

  boolean isDeclined() {
    return declined;
  }

  AttemptView view(@Nullable StoredJson reading, @Nullable StoredJson answer) {
    Message message =
        switch (status) {
          case MARKED -> null;
          case FAILED -> Message.of(declined ? "attempts.declined" : "attempts.failed");
          default -> Message.of("attempts.waiting");
        };
    return new AttemptView(
        id,
        authorId,
        createdAt,
        source,
        exercise,
        assignmentId,
        hints,
        seconds,
        status,
        stars,
        isRight,
        message,
        reading,
        answer);
  }
}
