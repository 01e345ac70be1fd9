package org.inkstave.backend.work.attempts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.WorkMoved;
import org.inkstave.backend.identity.limits.Quotas;
import org.inkstave.backend.platform.health.DiskFullException;
import org.inkstave.backend.platform.jobs.Jobs;
import org.inkstave.backend.platform.shares.Client;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes in work, and finds it again. Callers check who may see what. */
@Service
public class Attempts {
  /** How long a request has to mark its drawing before a job may take over. */
  private static final Duration HEAD_START = Duration.ofSeconds(10);

  /** The answer to sending a drawing. */
  public record Receipt(AttemptView attempt, boolean isNew) {}

  /** Whose an attempt is, and what it was an attempt at. */
  public record Origin(UUID author, Task task) {}

  /** The same author's attempts on either side of one. */
  public record Neighbours(@Nullable UUID earlier, @Nullable UUID later) {}

  private final AttemptRepository attempts;
  private final Originals originals;
  private final Markings markings;
  private final Assessor assessor;
  private final MarkingRuns runs;
  private final AttemptPictures pictures;
  private final Jobs jobs;
  private final Quotas quotas;
  private final TransactionTemplate transaction;
  private final Clock clock;

  Attempts(
      AttemptRepository attempts,
      Originals originals,
      Markings markings,
      Assessor assessor,
      MarkingRuns runs,
      AttemptPictures pictures,
      Jobs jobs,
      Quotas quotas,
      TransactionTemplate transaction,
      Clock clock) {
    this.attempts = attempts;
    this.originals = originals;
    this.markings = markings;
    this.assessor = assessor;
    this.runs = runs;
    this.pictures = pictures;
    this.jobs = jobs;
    this.quotas = quotas;
    this.transaction = transaction;
    this.clock = clock;
  }

  /**
   * Stores a drawing, once however often it is sent, and marks it. The strokes are committed first,
   * with a job that marks them should this server die, so call this outside any transaction.
   */
  public Receipt submit(UUID id, UUID author, Task task, byte[] json, Instant at) {
    Drawing drawing = DrawingJson.read(json);
    assessor.requireMarkable(task, drawing);
    Client client = Client.current().orElseGet(() -> runs.clientOf(author));
    int size = StoredDrawings.countOf(drawing, json);
    requireRoom(id, client, size);
    boolean isNew =
        transaction.execute(
            status -> {
              boolean added = originals.addDrawing(id, author, task, at, drawing, json);
              if (added) {
                jobs.enqueueLater(LateMarking.NAME, id.toString(), HEAD_START);
              }
              return added;
            });
    if (isNew) {
      quotas.add(client, size);
      pictures.expect(id, drawing, json.length);
    } else {
      Attempt earlier = require(id);
      if (!earlier.authorId().equals(author)
          || !Arrays.equals(json, originals.json(id).orElse(null))) {
        throw Problem.conflict(Message.of("attempts.id-taken"));
      }
      if (earlier.isMarked()
          || earlier.isDeclined()
          || jobs.isQueued(SlowMarking.NAME, id.toString())) {
        return new Receipt(markings.view(earlier, false), false);
      }
    }
    return new Receipt(runs.markNow(id, client, task, drawing), isNew);
  }

  /** A drawing that is stored already needs no room, and sending it again must still be safe. */
  private void requireRoom(UUID id, Client client, int size) {
    try {
      quotas.requireRoom(client, size);
    } catch (Problem | DiskFullException noRoom) {
      if (!attempts.existsById(id)) {
        throw noRoom;
      }
    }
  }

  /** Stores and marks what was read from a photographed sheet, once for each id. */
  public AttemptView recordPaper(
      UUID id, UUID author, Task task, Reading reading, String pictureKey) {
    return recordPaper(id, author, task, assessor.ofPaper(author, task, reading), pictureKey);
  }

  /** The same for an answer that was ticked, and so has a verdict but no music. */
  public AttemptView recordTicked(
      UUID id, UUID author, Task task, Verdict verdict, String pictureKey) {
    return recordPaper(id, author, task, assessor.ofTicks(author, verdict), pictureKey);
  }

  private AttemptView recordPaper(
      UUID id, UUID author, Task task, Marking marking, String pictureKey) {
    return transaction.execute(
        status -> {
          originals.addPaper(id, author, task, clock.instant(), pictureKey);
          return runs.store(id, author, marking, false);
        });
  }

  /**
   * Reads a drawing with today's model and style, and adds that marking to those it has. Empty for
   * work on paper, for an attempt that is gone, and for one that takes too long.
   */
  public Optional<AttemptView> readAgain(UUID id) {
    return runs.readAgain(id);
  }

  /** The attempt with the marking that its author saw, or else with its latest. */
  public Optional<AttemptView> find(UUID id, boolean latest) {
    return attempts.findById(id).map(attempt -> markings.view(attempt, latest));
  }

  public Optional<Origin> originOf(UUID id) {
    return attempts.findById(id).map(attempt -> new Origin(attempt.authorId(), attempt.task()));
  }

  public Neighbours neighboursOf(UUID id) {
    return originals.neighboursOf(id);
  }

  /** Stores a drawing from a file of labelled data. It waits until someone has it read. */
  public void addImported(UUID id, UUID writer, Drawing drawing) {
    originals.addImported(id, writer, drawing);
  }

  /** Some of these authors' attempts that have not been read yet. */
  public List<UUID> waitingBy(Collection<UUID> authors, int most) {
    return originals.waitingBy(authors, most);
  }

  /** The attempt's strokes; empty for work on paper. */
  public Optional<Drawing> drawing(UUID id) {
    return originals.drawing(id);
  }

  /** Gives up on an attempt, unless it has been marked meanwhile. */
  public void fail(UUID id) {
    runs.fail(id);
  }

  @EventListener
  void on(WorkMoved moved) {
    attempts.moveAll(moved.from(), moved.to());
  }

  private Attempt require(UUID id) {
    return attempts.findById(id).orElseThrow(Oversight::notFound);
  }
}
