package org.inkstave.backend.work.attempts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.inkstave.backend.platform.jobs.Job;
import org.inkstave.backend.platform.jobs.Jobs;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.backend.platform.storage.StorageException;
import org.inkstave.backend.platform.web.Outages;
import org.inkstave.handwriting.EntryWriter;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingPicture;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Paints and stores each drawing's PNG in the background, so a Check never waits for the store. */
@Component
class AttemptPictures extends Job {
  private record Due(UUID id, UUID authorId) {}

  /** A few seconds of a busy school's lines, in a few tens of megabytes at the worst. */
  private static final int MOST_EXPECTED = 100;

  private static final int MOST_EXPECTED_BYTES = 200_000;

  private final Map<UUID, Drawing> expected = new ConcurrentHashMap<>();
  private final JdbcClient db;
  private final Originals originals;
  private final ImageStore images;
  private final Jobs jobs;

  AttemptPictures(JdbcClient db, Originals originals, ImageStore images, Jobs jobs) {
    super("store-pictures", Weight.LIGHT, Duration.ofSeconds(2));
    this.db = db;
    this.originals = originals;
    this.images = images;
    this.jobs = jobs;
  }

  /** Saves reading a new drawing back, where this server is the one that paints it. */
  void expect(UUID attempt, Drawing drawing, int bytes) {
    if (bytes <= MOST_EXPECTED_BYTES && expected.size() < MOST_EXPECTED) {
      expected.put(attempt, drawing);
    }
  }

  @Override
  public void run(String subject) {
    for (List<Due> batch = due(); !batch.isEmpty(); batch = due()) {
      batch.forEach(this::store);
    }
    expected.clear(); // Another server painted these, or they were erased.
  }

  /** The stored picture. One of strokes is painted afresh while the store does not give it. */
  Optional<byte[]> of(Attempt attempt) {
    try {
      return Optional.ofNullable(attempt.pictureKey())
          .flatMap(images::get)
          .or(() -> paint(attempt.id()));
    } catch (StorageException e) {
      return Optional.of(paint(attempt.id()).orElseThrow(() -> e));
    }
  }

  private List<Due> due() {
    return db.sql(
            "select id, author_id from attempts where picture_due order by created_at limit 50")
        .query(Due.class)
        .list();
  }

  private void store(Due attempt) {
    jobs.giveWay();
    String key = ImageStore.keyOf(attempt.authorId(), "attempts/" + attempt.id() + ".png");
    try {
      paint(attempt.id()).ifPresent(png -> images.put(key, png));
    } catch (RuntimeException e) {
      if (Outages.behind(e).isPresent()) {
        throw e;
      }
      // One drawing that cannot be painted must not hold up all that came after it.
      LoggerFactory.getLogger(getClass()).error("Attempt {} has no picture", attempt.id(), e);
    }
    int rows =
        db.sql("update attempts set picture_key = ?, picture_due = false where id = ?")
            .params(key, attempt.id())
            .update();
    if (rows == 0) {
      images.delete(key); // The attempt was erased while its picture was being painted.
    }
  }

  private Optional<byte[]> paint(UUID attempt) {
    return Optional.ofNullable(expected.remove(attempt))
        .or(() -> originals.drawing(attempt))
        .map(EntryWriter::inked)
        .map(DrawingPicture::png);
  }
}
