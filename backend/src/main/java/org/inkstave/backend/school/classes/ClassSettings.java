package org.inkstave.backend.school.classes;

import java.util.UUID;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.identity.accounts.PupilSettings.Settings;
import org.inkstave.text.NoteNaming;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the settings of a pupil and their class in one statement, since each Check needs them. */
@Component
class ClassSettings implements PupilSettings {
  private final JdbcClient db;

  ClassSettings(JdbcClient db) {
    this.db = db;
  }

  @Override
  public Settings of(UUID account) {
    return db.sql(
            """
            select coalesce(a.marking_style, c.marking_style) as marking_style,
                   a.stave_scale, c.american_names, a.left_handed, c.grade, c.language, c.note_names
            from accounts a join classes c on c.id = a.class_id where a.id = ?
            """)
        .param(account)
        .query(Settings.class)
        .optional()
        .orElseGet(() -> outsideClass(account));
  }

  /** Outside any one class, a teacher reads the names that most of their classes use. */
  private Settings outsideClass(UUID account) {
    return db.sql(
            """
            select 2 * count(*) filter (where c.american_names) > count(*) as american,
                   mode() within group (order by c.note_names) as notes
            from class_teachers t join classes c on c.id = t.class_id
            where t.teacher_id = ? and c.archived_at is null
            """)
        .param(account)
        .query(
            (row, at) -> {
              String notes = row.getString("notes");
              return Settings.usual(
                  row.getBoolean("american"), notes == null ? null : NoteNaming.valueOf(notes));
            })
        .single();
  }
}
