package org.inkstave.backend.school.lti;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.inkstave.backend.identity.accounts.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The one-time links by which platforms may register themselves. */
@Repository
class RegistrationLinks {
  private static final Duration GOOD_FOR = Duration.ofDays(7);

  /** What the admin decided beforehand. */
  record Terms(Sites sites, boolean admitsTeachers) {}

  private final JdbcClient db;
  private final Clock clock;

  RegistrationLinks(JdbcClient db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  /** Gives its ticket. A new link withdraws any that is still unused. */
  @Transactional
  String make(Terms terms) {
    String ticket = Secrets.token();
    db.sql("delete from lti_registration_links").update();
    db.sql("insert into lti_registration_links values (?, ?, ?, ?, ?)")
        .params(Secrets.hash(ticket), terms.sites().platform())
        .param(terms.sites().origins().toArray(String[]::new))
        .params(terms.admitsTeachers(), OffsetDateTime.now(clock).plus(GOOD_FOR))
        .update();
    return ticket;
  }

  Optional<Terms> find(String ticket) {
    return db.sql("select * from lti_registration_links where ticket_hash = ? and expires_at > ?")
        .params(Secrets.hash(ticket), OffsetDateTime.now(clock))
        .query(
            (row, n) -> {
              List<String> origins = List.of((String[]) row.getArray("sites").getArray());
              return new Terms(
                  new Sites(row.getString("name"), origins), row.getBoolean("admits_teachers"));
            })
        .optional();
  }

  /** Those of an expired link too, so that its page can say so in the platform's frame. */
  List<String> origins() {
    return db.sql("select unnest(sites) from lti_registration_links")
        .query((row, n) -> row.getString(1))
        .list();
  }

  void spend(String ticket) {
    db.sql("delete from lti_registration_links where ticket_hash = ?")
        .param(Secrets.hash(ticket))
        .update();
  }
}
