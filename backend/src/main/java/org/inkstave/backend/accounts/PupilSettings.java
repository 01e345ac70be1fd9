package org.inkstave.backend.accounts;

import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How the tutor is set for someone: their own choices, then their class's, then the defaults. */
@Component
public class PupilSettings {
  /**
   * The settings in force.
   *
   * @param markingStyle {@code gentle}, {@code standard}, {@code exam}, or the id of the teacher
   *     whose own style it is
   * @param staveScale 1 for the usual size of stave
   */
  public record Settings(
      String markingStyle,
      double staveScale,
      boolean americanNames,
      boolean leftHanded,
      int grade) {
    static final Settings DEFAULT = new Settings("standard", 1, false, false, 1);
  }

  private final JdbcClient db;

  PupilSettings(JdbcClient db) {
    this.db = db;
  }

  public Settings of(UUID account) {
    return db.sql(
            """
            select coalesce(a.marking_style, c.marking_style) as marking_style,
                   a.stave_scale, c.american_names, a.left_handed, c.grade
            from accounts a join classes c on c.id = a.class_id where a.id = ?
            """)
        .param(account)
        .query(Settings.class)
        .optional()
        .orElse(Settings.DEFAULT);
  }
}
