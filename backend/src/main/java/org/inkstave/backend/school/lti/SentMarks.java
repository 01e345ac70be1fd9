package org.inkstave.backend.school.lti;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.platform.database.StoredMessages;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each platform's book was last told, and what is to be tried again. */
@Repository
class SentMarks {
  /** One pupil's cell in one link's column. */
  record Cell(UUID link, UUID user) {}

  /**
   * @param mark absent if the platform has none
   * @param failures how many tries in a row have failed since then, the last for this {@code cause}
   */
  record Sent(
      @Nullable Mark mark,
      @Nullable Instant at,
      int failures,
      @Nullable Instant retryAt,
      @Nullable Message cause) {
    static final Sent NOTHING = new Sent(null, null, 0, null, null);
  }

  private final JdbcClient db;

  SentMarks(JdbcClient db) {
    this.db = db;
  }

  Map<Cell, Sent> of(Collection<Users.User> users) {
    Map<Cell, Sent> found = new HashMap<>();
    db.sql("select * from lti_marks where user_id = any(?)")
        .param(users.stream().map(Users.User::id).toArray(UUID[]::new))
        .query(
            row -> {
              var cell =
                  new Cell(
                      row.getObject("link_id", UUID.class), row.getObject("user_id", UUID.class));
              found.put(cell, read(row));
            });
    return found;
  }

  private static Sent read(ResultSet row) throws SQLException {
    String cause = row.getString("message");
    return new Sent(
        row.getObject("given") == null
            ? null
            : new Mark(row.getInt("given"), row.getInt("maximum"), row.getBoolean("finished")),
        instant(row, "sent_at"),
        row.getInt("failures"),
        instant(row, "retry_at"),
        cause == null ? null : StoredMessages.fromText(cause));
  }

  private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }

  /** Nothing is kept for a link or a pupil that has gone meanwhile. */
  void put(Cell cell, Sent sent) {
    Optional<Mark> mark = Optional.ofNullable(sent.mark());
    db.sql(
            """
            insert into lti_marks
            select l.id, u.id, ?::int, ?::int, ?::boolean, ?::timestamptz, ?, ?::timestamptz, ?
            from lti_links l, lti_users u where l.id = ? and u.id = ? for key share
            on conflict (link_id, user_id) do update
            set given = excluded.given, maximum = excluded.maximum, finished = excluded.finished,
              sent_at = excluded.sent_at, failures = excluded.failures,
              retry_at = excluded.retry_at, message = excluded.message
            """)
        .param(mark.map(Mark::given).orElse(null))
        .param(mark.map(Mark::maximum).orElse(null))
        .param(mark.map(Mark::finished).orElse(null))
        .param(sent.at() == null ? null : sent.at().atOffset(ZoneOffset.UTC))
        .param(sent.failures())
        .param(sent.retryAt() == null ? null : sent.retryAt().atOffset(ZoneOffset.UTC))
        .param(sent.cause() == null ? null : StoredMessages.toText(sent.cause()))
        .params(cell.link(), cell.user())
        .update();
  }

  /** Ends the wait of a mark that has failed. */
  void hasten(Cell cell) {
    db.sql("update lti_marks set retry_at = null where link_id = ? and user_id = ?")
        .params(cell.link(), cell.user())
        .update();
  }

  /** Ends each wait that is over, and gives the pupils whose marks those are. */
  List<UUID> takeDue(Instant now) {
    return db.sql(
            """
            update lti_marks m set retry_at = null from lti_users u
            where u.id = m.user_id and m.retry_at <= ? returning u.account_id
            """)
        .param(now.atOffset(ZoneOffset.UTC))
        .query((row, n) -> row.getObject(1, UUID.class))
        .list();
  }
}
