package org.inkstave.backend.school.classes;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.MarkingStyles;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Secrets;
import org.inkstave.backend.platform.web.Edits;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.platform.web.SendersWords;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Classes, and who teaches them. Where a method takes no caller, the route has checked them. */
@Service
public class Classes {
  private final ClassRepository classes;
  private final ClassLists lists;
  private final Pupils pupils;
  private final Oversight oversight;
  private final Clock clock;

  Classes(
      ClassRepository classes, ClassLists lists, Pupils pupils, Oversight oversight, Clock clock) {
    this.classes = classes;
    this.lists = lists;
    this.pupils = pupils;
    this.oversight = oversight;
    this.clock = clock;
  }

  @Transactional
  public UUID create(UUID teacher, String name, int grade, List<String> pupilNames) {
    var room = new ClassEntity(name, unusedCode(), grade, SendersWords.noteNames(), teacher);
    UUID id = classes.saveAndFlush(room).view().id();
    pupils.enrol(id, pupilNames);
    return id;
  }

  /** The class, or a 404 unless the caller teaches it. */
  public SchoolClass taughtBy(Caller caller, UUID id) {
    oversight.requireTeaches(caller, id);
    return of(id);
  }

  public SchoolClass of(UUID id) {
    return classes.findById(id).orElseThrow(Oversight::notFound).view();
  }

  /** The teacher's classes that are not archived, by name. */
  public List<SchoolClass> activeOf(UUID teacher) {
    return classes.findByTeachersContainsAndArchivedAtIsNullOrderByName(teacher).stream()
        .map(ClassEntity::view)
        .toList();
  }

  public Optional<SchoolClass> sample() {
    return classes.findFirstBySampleIsTrue().map(ClassEntity::view);
  }

  @Transactional
  public void makeSample(UUID id) {
    classes.change(id, ClassEntity::becomeSample);
  }

  @Transactional
  void change(UUID id, ClassChange wanted) {
    classes.change(
        id,
        room -> {
          ClassChange change = Edits.merge(wanted, ClassChange.of(room.view()), ClassChange.class);
          requireStyle(id, change.markingStyle(), room.view().markingStyle());
          room.apply(change, clock.instant());
        });
  }

  @Transactional
  public void useStyle(UUID id, String style) {
    classes.change(id, room -> room.markIn(style));
  }

  @Transactional
  void renewCode(UUID id) {
    classes.change(id, room -> room.replaceCode(unusedCode()));
  }

  @Transactional
  public void share(UUID id, UUID teacher) {
    if (!lists.isColleague(teacher)) {
      throw Oversight.notFound();
    }
    classes.change(id, room -> room.shareWith(teacher));
  }

  @Transactional
  void unshare(UUID id, UUID teacher) {
    classes.change(id, room -> room.takeOff(teacher));
  }

  @Transactional
  void deleteUnstarted(UUID id) {
    ClassEntity room = classes.lock(id);
    pupils.removeUnstartedClass(id);
    classes.delete(room);
  }

  /** Asking for it to be archived first keeps one slip from erasing a class that is in use. */
  @Transactional
  public void eraseArchived(UUID id) {
    ClassEntity room = classes.lock(id);
    if (!room.view().archived()) {
      throw Problem.conflict(Message.of("school.not-archived"));
    }
    pupils.eraseClass(id);
    classes.delete(room);
  }

  /** A style must be built in, belong to one of the class's teachers, or be in use already. */
  void requireStyle(UUID id, String style, @Nullable String current) {
    if (!MarkingStyles.isBuiltIn(style)
        && !style.equals(current)
        && lists.teachersOf(id).stream()
            .noneMatch(t -> t.hasStyle() && t.id().toString().equals(style))) {
      throw Problem.badRequest(Message.of("school.unknown-style"));
    }
  }

  private String unusedCode() {
    String code = Secrets.classCode();
    return classes.existsByCode(code) ? unusedCode() : code;
  }
}
