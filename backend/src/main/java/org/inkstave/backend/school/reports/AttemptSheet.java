package org.inkstave.backend.school.reports;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkstave.backend.school.classes.SchoolClass;
import org.inkstave.backend.work.exercises.Exercises;
import org.inkstave.backend.work.reviews.MistakeTitles;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A row for each marked attempt and tapped answer that was done in a class. */
@Component
class AttemptSheet {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
  private static final List<Message> HEADINGS =
      List.of(
          Message.of("school.column.pupil"),
          Message.of("school.column.when"),
          Message.of("school.column.work"),
          Message.of("school.column.how"),
          Message.of("school.column.answer"),
          Message.of("school.column.stars"),
          Message.of("school.column.hints"),
          Message.of("school.column.seconds"),
          Message.of("school.column.mistakes"),
          Message.of("school.column.marked-by"),
          Message.of("school.column.comments"));

  private final JdbcClient db;
  private final Exercises exercises;

  AttemptSheet(JdbcClient db, Exercises exercises) {
    this.db = db;
    this.exercises = exercises;
  }

  Spreadsheet of(SchoolClass room, ZoneId zone) {
    var sheet = new Spreadsheet(Message.of("school.attempts.file", room.name()), room.locale());
    sheet.add(HEADINGS);
    Map<@Nullable String, Message> titles = new HashMap<>();
    db.sql(
            """
            select a.name, v.*,
              case when tapped or exists
                     (select from attempts t where t.id = v.attempt_id and t.source = 'entered')
                   then 'tapped' when on_paper then 'paper' else 'pen' end as how,
              (select coalesce(string_agg(comment, ' / ' order by created_at), '')
               from comments where attempt_id = v.attempt_id) as comments
            from stays m join accounts a on a.id = m.pupil_id
            join activity v on v.account_id = a.id and v.at >= m.joined_at and v.at < m.left_at
            where m.class_id = ? order by plain_name(a.name), a.id, v.at
            """)
        .param(room.id())
        .query(
            (ResultSet row) -> {
              Message title =
                  titles.computeIfAbsent(row.getString("exercise"), exercises::headingOf);
              sheet.add(cells(row, title, zone, sheet));
            });
    return sheet;
  }

  private static List<Object> cells(ResultSet row, Message title, ZoneId zone, Spreadsheet sheet)
      throws SQLException {
    Try one = Try.of(row, 0);
    return List.of(
        row.getString("name"),
        MINUTE.format(one.at().atZone(zone)),
        title,
        Message.of("school.attempts.how", row.getString("how")),
        one.right() == null
            ? ""
            : Message.of(one.right() ? "school.attempts.right" : "school.attempts.wrong"),
        one.stars() > 0 ? one.stars() : "",
        row.getInt("hints"),
        Math.round(row.getDouble("seconds")),
        one.mistakes().stream()
            .map(MistakeTitles::headingOf)
            .map(sheet::words)
            .collect(joining(" / ")),
        Message.of(
            row.getBoolean("overruled")
                ? "school.attempts.by-teacher"
                : "school.attempts.by-tutor"),
        row.getString("comments"));
  }
}
