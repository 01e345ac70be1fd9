package org.inkstave.backend.work.attempts;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.ink.Entry;
import org.inkstave.ink.Point;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Stores work as it arrives. An id that is taken stays as it is, and adding it gives false. */
@Repository
class Originals {
  private static final double DAY_SECONDS = 86_400;

  private final JdbcClient db;

  Originals(JdbcClient db) {
    this.db = db;
  }

  boolean addDrawing(UUID id, UUID author, Task task, Instant at, Drawing drawing, byte[] json) {
    String source = task.exercise() != null && drawing.isEntered() ? "entered" : "pen";
    boolean added = add(id, author, task, at, source, secondsOf(drawing), null);
    if (added) {
      addStrokes(id, json, StoredDrawings.countOf(drawing, json));
    }
    return added;
  }

  boolean addPaper(UUID id, UUID author, Task task, Instant at, String pictureKey) {
    return add(id, author, task, at, "paper", 0, pictureKey);
  }

  private boolean add(
      UUID id,
      UUID author,
      Task task,
      Instant at,
      String source,
      double seconds,
      @Nullable String photo) {
    return db.sql(
                """
                insert into attempts (id, author_id, created_at, source, exercise, assignment_id,
                  hints, seconds, status, picture_key, picture_due, waited_millis)
                values (?, ?, ?, ?, ?, ?, ?, ?, 'waiting', ?, ?, ?)
                on conflict (id) do nothing
                """)
            .param(id)
            .param(author)
            .param(at.atOffset(ZoneOffset.UTC))
            .param(source)
            .param(task.exercise())
            .param(task.assignment())
            .param(task.hints())
            .param(seconds)
            .param(photo)
            .param(photo == null)
            .param(task.waitedMillis())
            .update()
        == 1;
  }

  /** It has no picture, since no screen shows one. */
  void addImported(UUID id, UUID writer, Drawing drawing) {
    db.sql(
            "insert into attempts (id, author_id, created_at, status) values (?, ?, now(), 'waiting')")
        .params(id, writer)
        .update();
    addStrokes(id, DrawingJson.write(drawing), 0);
  }

  private void addStrokes(UUID id, byte[] json, int countedBytes) {
    db.sql("insert into drawings (attempt_id, json, counted_bytes) values (?, ?, ?)")
        .params(id, PackedStrokes.pack(json), countedBytes)
        .update();
  }

  List<UUID> waitingBy(Collection<UUID> authors, int most) {
    return db.sql("select id from attempts where author_id = any(?) and status = 'waiting' limit ?")
        .param(authors.toArray(UUID[]::new))
        .param(most)
        .query((row, n) -> row.getObject(1, UUID.class))
        .list();
  }

  Attempts.Neighbours neighboursOf(UUID id) {
    return db.sql(
            """
            select
              (select id from attempts b where b.author_id = a.author_id
                 and (b.created_at, b.id) < (a.created_at, a.id)
               order by created_at desc, id desc limit 1) as earlier,
              (select id from attempts b where b.author_id = a.author_id
                 and (b.created_at, b.id) > (a.created_at, a.id)
               order by created_at, id limit 1) as later
            from attempts a where a.id = ?
            """)
        .param(id)
        .query(Attempts.Neighbours.class)
        .optional()
        .orElseThrow(Oversight::notFound);
  }

  Optional<byte[]> json(UUID id) {
    return db.sql("select json from drawings where attempt_id = ?")
        .param(id)
        .query((row, n) -> PackedStrokes.unpack(row.getBytes(1)))
        .optional();
  }

  Optional<Drawing> drawing(UUID id) {
    return json(id).map(DrawingJson::read);
  }

  private static double secondsOf(Drawing drawing) {
    Entry entry = drawing.entry();
    if (entry != null) {
      return Math.min(DAY_SECONDS, Math.rint(entry.millis()) / 1000);
    }
    var times =
        drawing.strokes().stream()
            .flatMap(stroke -> stroke.points().stream())
            .mapToDouble(Point::millis)
            .filter(Double::isFinite)
            .summaryStatistics();
    return times.getCount() == 0
        ? 0
        : Math.min(DAY_SECONDS, Math.rint(times.getMax() - times.getMin()) / 1000);
  }
}
