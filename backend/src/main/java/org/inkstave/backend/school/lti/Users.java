package org.inkstave.backend.school.lti;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.inkstave.backend.identity.accounts.CredentialsWithdrawn;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which accounts a platform's people are. */
@Repository
class Users {
  record User(UUID id, String subject, UUID accountId) {}

  private final JdbcClient db;

  Users(JdbcClient db) {
    this.db = db;
  }

  /** One of staff at most, and one pupil for each class that they have launched into. */
  List<UUID> accountsOf(Platform platform, String subject) {
    return db.sql("select account_id from lti_users where platform_id = ? and subject = ?")
        .params(platform.id(), subject)
        .query((row, n) -> row.getObject(1, UUID.class))
        .list();
  }

  /** By account, those of these accounts that are linked to the platform. */
  Map<UUID, User> among(UUID platform, Collection<UUID> accounts) {
    return db
        .sql("select * from lti_users where platform_id = ? and account_id = any(?)")
        .param(platform)
        .param(accounts.toArray(UUID[]::new))
        .query(User.class)
        .list()
        .stream()
        .collect(Collectors.toMap(User::accountId, Function.identity()));
  }

  boolean isLinked(UUID account) {
    return db.sql("select exists (select from lti_users where account_id = ?)")
        .param(account)
        .query(Boolean.class)
        .single();
  }

  /** It is refused if the account is someone else on that platform. */
  void link(Platform platform, String subject, UUID account) {
    if (db.sql("insert into lti_users values (?, ?, ?, ?) on conflict do nothing")
            .params(UUID.randomUUID(), platform.id(), subject, account)
            .update()
        == 0) {
      throw Problem.conflict(Message.of("lti.linked-already", platform.name()));
    }
  }

  @EventListener
  void on(CredentialsWithdrawn withdrawn) {
    db.sql("delete from lti_users where account_id = ?").param(withdrawn.account()).update();
  }
}
