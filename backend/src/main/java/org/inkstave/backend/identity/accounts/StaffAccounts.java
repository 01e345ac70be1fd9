package org.inkstave.backend.identity.accounts;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The accounts that have a user name and a password: teachers, annotators and admins. */
@Service
public class StaffAccounts {
  /**
   * {@code invited} until they have a password or a linked account, and {@code linkExpired} if they
   * no longer can.
   */
  public record StaffMember(
      UUID id,
      String name,
      Role role,
      @Nullable String username,
      boolean invited,
      boolean linkExpired,
      boolean disabled,
      @Nullable OffsetDateTime lastSeenAt) {}

  private final AccountRepository accounts;
  private final Accounts anyAccounts;
  private final EntityManager entities;
  private final JdbcClient db;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  StaffAccounts(
      AccountRepository accounts,
      Accounts anyAccounts,
      EntityManager entities,
      JdbcClient db,
      ApplicationEventPublisher events,
      Clock clock) {
    this.events = events;
    this.accounts = accounts;
    this.anyAccounts = anyAccounts;
    this.entities = entities;
    this.db = db;
    this.clock = clock;
  }

  public Page<StaffMember> list(int page) {
    return Page.of(
        db.sql(
                """
                select id, name, upper(role) as role, username, disabled, last_seen_at,
                       invited,
                       invited and not exists (
                         select from invitations where account_id = a.id and expires_at > ?) as link_expired
                from accounts a, lateral (select password_hash is null and not exists (
                  select from outside_identities where account_id = a.id
                  union all select from lti_users where account_id = a.id) as invited) state
                where role in ('teacher', 'annotator', 'admin')
                order by disabled, lower(name), id
                """
                    + Page.clause(page))
            .param(OffsetDateTime.now(clock))
            .query(StaffMember.class)
            .list());
  }

  /** The account, or a 404 unless it is a member of staff's. */
  public Account require(UUID id) {
    return accounts.findById(id).filter(Account::isStaff).orElseThrow(Oversight::notFound);
  }

  /** As {@link #require}, and nobody else changes it until the caller's transaction ends. */
  public Account lock(UUID id) {
    return accounts.findLockedById(id).filter(Account::isStaff).orElseThrow(Oversight::notFound);
  }

  public Optional<Account> withUsername(String username) {
    return accounts.findByUsername(username);
  }

  public boolean hasAdmin() {
    return accounts.existsByRole(Role.ADMIN.id());
  }

  /** Makes an account that cannot sign in until it is given a password. */
  @Transactional
  public UUID add(String name, Role role) {
    Account member = Account.staff(name, role);
    entities.persist(member);
    accounts.flush();
    return member.id();
  }

  public void addTeacherUnlessThere(UUID id, String name) {
    anyAccounts.addUnlessThere(id, Role.TEACHER.id(), name);
  }

  @Transactional
  public void rename(UUID id, String name) {
    accounts.change(id, member -> member.rename(name));
  }

  @Transactional
  public void changeRights(Caller admin, UUID id, Role role, boolean disabled) {
    require(id);
    accounts.change(id, member -> member.changeRights(admin, role, disabled));
  }

  @Transactional
  public void signInWith(UUID id, String username, String passwordHash) {
    try {
      accounts.change(id, member -> member.signInWith(username, passwordHash));
    } catch (DataIntegrityViolationException e) {
      throw Problem.conflict(Message.of("identity.username-taken"));
    }
  }

  @Transactional
  public void forgetPassword(UUID id) {
    accounts.change(id, Account::forgetPassword);
    events.publishEvent(new CredentialsWithdrawn(id));
  }
}
