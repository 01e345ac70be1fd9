package org.inkstave.backend.school.classes;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.platform.web.Page;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Pupils as staff see them. Always read afresh, so a lock taken just before holds for the answer.
 */
@Component
class PupilLists {
  record FoundPupil(UUID id, String name, String className, boolean archived) {}

  private static final String SELECT =
      """
      select id, class_id, name, pictures, marking_style, stave_scale, left_handed, aids::text,
             last_seen_at is not null
               or exists (select from attempts where author_id = a.id)
               or exists (select from activity where account_id = a.id) as started
      from accounts a
      """;

  private final JdbcClient db;

  PupilLists(JdbcClient db) {
    this.db = db;
  }

  List<Pupil> ofClass(UUID classId) {
    return db.sql(SELECT + "where class_id = ?").param(classId).query(Pupil.class).list().stream()
        .sorted(TypedNames.alphabetically(Pupil::name))
        .toList();
  }

  Optional<Pupil> find(UUID id) {
    return db.sql(SELECT + "where id = ? and class_id is not null")
        .param(id)
        .query(Pupil.class)
        .optional();
  }

  /** By a part of their own or their class's name. */
  Page<FoundPupil> search(String name, int page) {
    return Page.of(
        db.sql(
                """
                select a.id, a.name, c.name as class_name, c.archived_at is not null as archived
                from accounts a join classes c on c.id = a.class_id
                where strpos(plain_name(a.name || ' ' || c.name), plain_name(?)) > 0
                order by plain_name(a.name), a.id
                """
                    + Page.clause(page))
            .param(TypedNames.tidy(name))
            .query(FoundPupil.class)
            .list());
  }
}
