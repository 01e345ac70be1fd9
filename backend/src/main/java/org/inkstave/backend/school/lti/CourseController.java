package org.inkstave.backend.school.lti;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.assignments.Assignment;
import org.inkstave.backend.school.assignments.Assignments;
import org.inkstave.backend.school.lti.ClassList.NamedPupil;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.backend.school.lti.Courses.WorkLink;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A teacher's view of their class's course on a platform: its list, and the marks sent to it. */
@RestController
@Tag(name = "Learning platforms")
class CourseController {
  /** With no course, the class is on no platform. */
  record ClassOnPlatform(@Nullable PlatformsCourse course) {}

  record PlatformsCourse(String platform, String title, boolean hasList) {}

  record Matches(@NotNull @Size(max = 1000) List<ClassList.@NotNull @Valid Match> matches) {}

  /** With no book, the work's class is on no platform. */
  record WorkOnPlatform(@Nullable PlatformsBook book) {}

  /**
   * How the marks for a piece of set work stand in the platform's book.
   *
   * @param hasColumn whether a link to it that takes marks has been followed
   * @param held whether it is an exam whose marks are not yet given out
   * @param sending how many marks are on their way
   * @param unmatched the pupils who are nobody on the platform, and so get no mark there
   */
  record PlatformsBook(
      String platform,
      boolean hasColumn,
      boolean held,
      int sent,
      int sending,
      List<FailedMark> failed,
      List<NamedPupil> unmatched) {}

  record FailedMark(UUID id, String name, Message cause, Instant retryAt) {}

  private final Platforms platforms;
  private final PlatformClient client;
  private final Courses courses;
  private final ClassList classList;
  private final Ledger ledger;
  private final MarkSending sending;
  private final Assignments assignments;
  private final Oversight oversight;

  CourseController(
      Platforms platforms,
      PlatformClient client,
      Courses courses,
      ClassList classList,
      Ledger ledger,
      MarkSending sending,
      Assignments assignments,
      Oversight oversight) {
    this.platforms = platforms;
    this.client = client;
    this.courses = courses;
    this.classList = classList;
    this.ledger = ledger;
    this.sending = sending;
    this.assignments = assignments;
    this.oversight = oversight;
  }

  @GetMapping("/api/classes/{id}/platform")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "The course on a learning platform that a class is linked to")
  ClassOnPlatform getClassesCourse(Caller caller, @PathVariable UUID id) {
    return new ClassOnPlatform(
        courseOf(caller, id)
            .map(
                it ->
                    new PlatformsCourse(platformOf(it).name(), it.title(), it.membersUrl() != null))
            .orElse(null));
  }

  @DeleteMapping("/api/classes/{id}/platform")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Part a class from its course; its pupils and their work stay")
  void unlinkClassesCourse(Caller caller, @PathVariable UUID id) {
    oversight.requireTeaches(caller, id);
    courses.unlink(id);
  }

  @GetMapping("/api/classes/{id}/platform/list")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Fetch the course's class list, and compare it with the class")
  ClassList.ListDifferences comparePlatformsList(Caller caller, @PathVariable UUID id) {
    LinkedCourse course = courseOf(caller, id).orElseThrow(CourseController::noList);
    return classList.compare(course, learnersOf(course));
  }

  /** The list is fetched again, so that only the platform says who is in its course. */
  @PutMapping("/api/classes/{id}/platform/list")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Add newcomers on the course's list to the class, or match them to pupils")
  void takePlatformsList(Caller caller, @PathVariable UUID id, @Valid @RequestBody Matches body) {
    LinkedCourse course = courseOf(caller, id).orElseThrow(CourseController::noList);
    classList.apply(platformOf(course), course, learnersOf(course), body.matches());
  }

  @GetMapping("/api/assignments/{id}/platform")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Which marks for set work have reached the platform's book")
  WorkOnPlatform getSentMarks(Caller caller, @PathVariable UUID id) {
    Assignment work = assignments.find(id).orElseThrow(Oversight::notFound);
    return new WorkOnPlatform(
        courseOf(caller, work.classId()).map(course -> bookOf(course, work)).orElse(null));
  }

  @PutMapping("/api/assignments/{id}/platform")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Try at once to send the marks that have not")
  void sendMarksNow(Caller caller, @PathVariable UUID id) {
    Assignment work = assignments.find(id).orElseThrow(Oversight::notFound);
    courseOf(caller, work.classId())
        .ifPresent(
            course ->
                sending.hasten(course, ledger.of(course, columnsOf(course, work), work.classId())));
  }

  private PlatformsBook bookOf(LinkedCourse course, Assignment work) {
    List<WorkLink> columns = columnsOf(course, work);
    Set<UUID> sent = new HashSet<>();
    Set<UUID> owed = new HashSet<>();
    Map<UUID, FailedMark> failed = new LinkedHashMap<>();
    for (Ledger.Line line : ledger.of(course, columns, work.classId())) {
      UUID pupil = line.user().accountId();
      Message cause = line.sent().cause();
      Instant retryAt = line.sent().retryAt();
      if (cause != null && retryAt != null) {
        failed.put(pupil, new FailedMark(pupil, line.name(), cause, retryAt));
      } else if (line.isOwed()) {
        owed.add(pupil);
      } else if (line.wanted() != null) {
        sent.add(pupil);
      }
    }
    List<UUID> setFor = assignments.pupilsOf(work.id());
    return new PlatformsBook(
        platformOf(course).name(),
        !columns.isEmpty(),
        ledger.isHeld(work),
        sent.size(),
        owed.size(),
        List.copyOf(failed.values()),
        classList.unmatchedIn(course).stream().filter(it -> setFor.contains(it.id())).toList());
  }

  private List<WorkLink> columnsOf(LinkedCourse course, Assignment work) {
    return courses.linksOf(course).stream()
        .filter(it -> it.assignmentId().equals(work.id()) && it.lineItemUrl() != null)
        .toList();
  }

  private List<Person> learnersOf(LinkedCourse course) {
    Platform platform = platformOf(course);
    client.wake(platform);
    return client.learnersAt(
        platform, Optional.ofNullable(course.membersUrl()).orElseThrow(CourseController::noList));
  }

  private Optional<LinkedCourse> courseOf(Caller caller, UUID classId) {
    oversight.requireTeaches(caller, classId);
    return courses.ofClass(classId);
  }

  private Platform platformOf(LinkedCourse course) {
    return platforms.require(course.platformId());
  }

  private static Problem noList() {
    return Problem.conflict(Message.of("lti.offers-no-list"));
  }
}
