package org.inkstave.backend.work.attempts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.inkstave.backend.platform.web.StoredJson;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * An attempt as the API gives it.
 *
 * @param message what to tell a child while there is no marking
 * @param reading the reading and its feedback; left out of lists
 * @param answer what the {@link Examiner} added; left out of lists
 */
@Schema(name = "Attempt")
public record AttemptView(
    UUID id,
    UUID authorId,
    Instant createdAt,
    @Schema(allowableValues = {"pen", "paper", "entered"}) String source,
    @Nullable String exercise,
    @Nullable UUID assignment,
    int hints,
    double seconds,
    @Schema(allowableValues = {"waiting", "marked", "failed"}) String status,
    @Nullable Integer stars,
    @Nullable Boolean right,
    @Nullable Message message,
    @Schema(implementation = Map.class) @Nullable StoredJson reading,
    @Schema(implementation = Map.class) @Nullable StoredJson answer) {

  /** The same attempt, with other feedback. */
  public AttemptView with(StoredJson otherReading, @Nullable StoredJson otherAnswer) {
    return new AttemptView(
        id,
        authorId,
        createdAt,
        source,
        exercise,
        assignment,
        hints,
        seconds,
        status,
        stars,
        right,
        message,
        otherReading,
        otherAnswer);
  }
}
