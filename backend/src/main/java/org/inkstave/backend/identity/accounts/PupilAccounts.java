package org.inkstave.backend.identity.accounts;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The accounts of pupils. Their class decides who may join it, and under what name. */
@Service
public class PupilAccounts {
  private final AccountRepository accounts;
  private final EntityManager entities;
  private final JdbcClient db;
  private final ApplicationEventPublisher events;

  PupilAccounts(
      AccountRepository accounts,
      EntityManager entities,
      JdbcClient db,
      ApplicationEventPublisher events) {
    this.events = events;
    this.accounts = accounts;
    this.entities = entities;
    this.db = db;
  }

  public List<Account> inClass(UUID classId) {
    return accounts.findByClassId(classId);
  }

  /** Each gets a new picture password. */
  @Transactional
  public void add(UUID classId, List<String> names) {
    names.forEach(name -> entities.persist(Account.pupil(name, classId)));
    accounts.flush();
  }

  @Transactional
  public void rename(UUID id, String name) {
    accounts.change(id, pupil -> pupil.rename(name));
  }

  @Transactional
  public void move(UUID id, UUID classId) {
    accounts.change(id, pupil -> pupil.moveTo(classId));
  }

  /** With no style of their own, the pupil is marked in the class's. */
  @Transactional
  public void adapt(UUID id, @Nullable String markingStyle, double staveScale, boolean leftHanded) {
    accounts.change(id, pupil -> pupil.adapt(markingStyle, staveScale, leftHanded));
  }

  @Transactional
  public void giveAids(UUID id, Aids aids) {
    accounts.change(id, pupil -> pupil.giveAids(aids));
  }

  @Transactional
  public void renewCard(UUID id) {
    accounts.change(id, Account::renewCard);
    events.publishEvent(new CredentialsWithdrawn(id));
  }

  /** The class's pupils, none of whom can start work until the transaction ends. */
  public List<UUID> lockClass(UUID classId) {
    // JPA's own lock is weaker, and lets rows that refer to these in.
    return db.sql("select id from accounts where class_id = ? for update")
        .param(classId)
        .query((row, n) -> row.getObject(1, UUID.class))
        .list();
  }
}
