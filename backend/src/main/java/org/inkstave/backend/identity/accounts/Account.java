package org.inkstave.backend.identity.accounts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A guest, a pupil, a member of staff, or someone named in imported labels. */
@Entity
@Table(name = "accounts")
@DynamicUpdate
public class Account {
  /** Not a {@link Role}, since such an account never calls. */
  static final String IMPORTED = "imported";

  @Id private UUID id;
  private String role;
  private @Nullable String name;

  /** Kept up by {@link Visits}. */
  @Column(updatable = false)
  @SuppressWarnings("UnusedVariable") // Lists and expiry read the column.
  private @Nullable Instant lastSeenAt;

  private @Nullable String username;
  private @Nullable String passwordHash;
  private boolean disabled;

  private @Nullable UUID classId;
  private @Nullable String pictures;
  private String cardKey;

  @SuppressWarnings("UnusedVariable") // Read together with the class's settings.
  private @Nullable String markingStyle;

  @SuppressWarnings("UnusedVariable")
  private double staveScale = 1;

  @SuppressWarnings("UnusedVariable")
  private boolean leftHanded;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable String aids;

  protected Account() {}

  private Account(Role role) {
    this.id = UUID.randomUUID();
    this.role = role.id();
    this.cardKey = Secrets.cardKey();
  }

  static Account guest(Instant now) {
    var guest = new Account(Role.GUEST);
    guest.lastSeenAt = now;
    return guest;
  }

  static Account pupil(String name, UUID classId) {
    var pupil = new Account(Role.PUPIL);
    pupil.rename(name);
    pupil.classId = classId;
    pupil.pictures = Secrets.picturePassword();
    return pupil;
  }

  static Account staff(String name, Role role) {
    var member = new Account(requireStaffRole(role));
    member.rename(name);
    return member;
  }

  public UUID id() {
    return id;
  }

  /** Absent for a guest. */
  public @Nullable String name() {
    return name;
  }

  /** Absent until a member of staff has accepted their invitation. */
  public @Nullable String username() {
    return username;
  }

  public @Nullable String passwordHash() {
    return passwordHash;
  }

  public boolean isDisabled() {
    return disabled;
  }

  /** Absent for all but pupils. */
  public @Nullable UUID classId() {
    return classId;
  }

  /** The secret in the QR code of a pupil's card. */
  public String cardKey() {
    return cardKey;
  }

  /** Absent unless a teacher has set some. */
  public @Nullable Aids aids() {
    return aids == null ? null : Aids.valueOf(aids);
  }

  public boolean hasPictures(List<String> tapped) {
    return String.join(" ", tapped).equals(pictures);
  }

  /** Absent for an imported account. */
  public Optional<Caller> asCaller() {
    return isImported() ? Optional.empty() : Optional.of(new Caller(id, Role.of(role)));
  }

  public boolean is(Role wanted) {
    return role.equals(wanted.id());
  }

  boolean isImported() {
    return role.equals(IMPORTED);
  }

  boolean isStaff() {
    return !isImported() && Who.STAFF.admits(Role.of(role));
  }

  void rename(String typed) {
    name = TypedNames.require(typed);
  }

  /** No admin may take away their own rights, so the school always keeps one. */
  void changeRights(Caller admin, Role newRole, boolean disable) {
    Assert.state(isStaff(), "only staff have rights to change");
    requireStaffRole(newRole);
    if (id.equals(admin.id()) && (disable || newRole != Role.ADMIN)) {
      throw Problem.conflict(Message.of("identity.own-rights"));
    }
    role = newRole.id();
    disabled = disable;
  }

  void signInWith(String newUsername, String newPasswordHash) {
    Assert.state(isStaff(), "only staff have passwords");
    username = newUsername;
    passwordHash = newPasswordHash;
  }

  void forgetPassword() {
    passwordHash = null;
  }

  void moveTo(UUID newClass) {
    requirePupil();
    classId = newClass;
  }

  void adapt(@Nullable String ownStyle, double scale, boolean writesLeftHanded) {
    requirePupil();
    markingStyle = ownStyle;
    staveScale = scale;
    leftHanded = writesLeftHanded;
  }

  void giveAids(Aids given) {
    requirePupil();
    aids = given.equals(Aids.NONE) ? null : given.toJson();
  }

  /** Neither the pictures nor the key of the old card work any more. */
  void renewCard() {
    requirePupil();
    String old = pictures;
    do {
      pictures = Secrets.picturePassword();
    } while (pictures.equals(old));
    cardKey = Secrets.cardKey();
  }

  private void requirePupil() {
    Assert.state(is(Role.PUPIL), "only a pupil has a class, settings and a card");
  }

  private static Role requireStaffRole(Role role) {
    if (!Who.STAFF.admits(role)) {
      throw Problem.badRequest(Message.of("identity.staff-roles"));
    }
    return role;
  }
}
