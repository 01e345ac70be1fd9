package org.inkstave.backend.school.classes;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.platform.web.Language;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** A class as it is stored, with its teachers. Others see it as a {@link SchoolClass}. */
@Entity
@Table(name = "classes")
@DynamicUpdate
class ClassEntity {
  @Id private UUID id;
  private String name;
  private String code;
  private int grade;
  private boolean americanNames;

  @Enumerated(EnumType.STRING)
  private Language language = Language.AUTO;

  @Enumerated(EnumType.STRING)
  private NoteNaming noteNames = NoteNaming.LETTERS;

  private String markingStyle = "standard";
  private int idleMinutes = 10;
  private boolean sample;
  private @Nullable Instant archivedAt;

  @ElementCollection
  @CollectionTable(name = "class_teachers", joinColumns = @JoinColumn(name = "class_id"))
  @Column(name = "teacher_id", nullable = false)
  private Set<UUID> teachers = new HashSet<>();

  protected ClassEntity() {}

  ClassEntity(String name, String code, int grade, NoteNaming noteNames, UUID teacher) {
    this.id = UUID.randomUUID();
    this.name = TypedNames.require(name);
    this.code = code;
    this.grade = grade;
    this.noteNames = noteNames;
    teachers.add(teacher);
  }

  SchoolClass view() {
    return new SchoolClass(
        id,
        name,
        code,
        grade,
        americanNames,
        language,
        noteNames,
        markingStyle,
        idleMinutes,
        archivedAt != null,
        sample);
  }

  void apply(ClassChange change, Instant now) {
    name = TypedNames.require(change.name());
    grade = change.grade();
    americanNames = change.americanNames();
    language = Objects.requireNonNullElse(change.language(), language);
    noteNames = Objects.requireNonNullElse(change.noteNames(), noteNames);
    markingStyle = change.markingStyle();
    idleMinutes = change.idleMinutes();
    archivedAt = change.archived() ? Objects.requireNonNullElse(archivedAt, now) : null;
  }

  void markIn(String style) {
    markingStyle = style;
  }

  void replaceCode(String unused) {
    code = unused;
  }

  void becomeSample() {
    sample = true;
  }

  void shareWith(UUID teacher) {
    teachers.add(teacher);
  }

  void takeOff(UUID teacher) {
    if (teachers.stream().allMatch(teacher::equals)) {
      throw Problem.conflict(Message.of("school.needs-teacher"));
    }
    teachers.remove(teacher);
  }
}
