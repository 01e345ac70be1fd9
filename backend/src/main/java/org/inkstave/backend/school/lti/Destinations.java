package org.inkstave.backend.school.lti;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Secrets;
import org.inkstave.backend.school.assignments.Assignment;
import org.inkstave.backend.school.assignments.Assignments;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.exams.Exams;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.backend.school.lti.Courses.WorkLink;
import org.inkstave.backend.school.lti.Launches.Verified;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Where a launch leads once its person is signed in, and what a teacher must choose on the way. */
@Service
class Destinations {
  /** The platform scales a lesson's or a drill's mark to this. */
  private static final int PER_CENT = 100;

  /** A deep link, which the browser is to post to the platform as the field {@code JWT}. */
  record DeepLink(String url, String jwt) {}

  /** With no deep link, the launch itself came by a link, which now opens that work. */
  record Chosen(Assignment work, @Nullable DeepLink deepLink) {}

  private final Launches launches;
  private final Courses courses;
  private final Classes classes;
  private final Assignments assignments;
  private final Exams exams;
  private final Oversight oversight;
  private final MarkSending sending;
  private final ToolKey key;

  Destinations(
      Launches launches,
      Courses courses,
      Classes classes,
      Assignments assignments,
      Exams exams,
      Oversight oversight,
      MarkSending sending,
      ToolKey key) {
    this.launches = launches;
    this.courses = courses;
    this.classes = classes;
    this.assignments = assignments;
    this.exams = exams;
    this.oversight = oversight;
    this.sending = sending;
    this.key = key;
  }

  /** A launch that has signed someone in goes on only in their session. */
  static Caller itsOwn(Verified begun, Optional<Caller> caller) {
    return caller
        .filter(it -> it.id().equals(begun.account()))
        .orElseThrow(() -> LaunchToken.refusal("lti.replayed", begun.platform().name()));
  }

  @Transactional(propagation = Propagation.MANDATORY)
  Step next(Verified begun, Caller caller) {
    Launch launch = begun.launch();
    LinkedCourse course = courses.lock(begun.platform(), launch).orElse(null);
    if (course == null) {
      return Step.afterSignIn(Step.Need.CLASS, begun, null, null);
    }
    Launch.ResourceLink link = launch.link();
    Optional<Assignment> work = link == null ? Optional.empty() : follow(course, link);
    if (launch.isTeachers()) {
      classes.share(course.classId(), caller.id());
      // A link with neither work nor a column is just a way in, as from the course's menu.
      if (link == null || (work.isEmpty() && (link.work() != null || link.lineItemUrl() != null))) {
        return Step.afterSignIn(Step.Need.WORK, begun, course.classId(), null);
      }
    } else {
      work = work.filter(it -> assignments.setFor(caller.id()).contains(it.id()));
    }
    launches.finish(begun);
    return Step.afterSignIn(Step.Need.NOTHING, begun, course.classId(), work.orElse(null));
  }

  /** A platform tells of a link, and of its column, only when someone first follows it. */
  private Optional<Assignment> follow(LinkedCourse course, Launch.ResourceLink link) {
    Optional<WorkLink> known = courses.find(course, link);
    Optional<Assignment> work =
        workOf(course, link.work())
            .or(() -> known.flatMap(it -> workOf(course, it.assignmentId())));
    work.filter(it -> known.filter(was -> isStill(was, it, link)).isEmpty())
        .ifPresent(it -> attach(course, link, it));
    return work;
  }

  private static boolean isStill(WorkLink was, Assignment work, Launch.ResourceLink link) {
    return was.assignmentId().equals(work.id())
        && (link.lineItemUrl() == null || link.lineItemUrl().equals(was.lineItemUrl()));
  }

  private void attach(LinkedCourse course, Launch.ResourceLink link, Assignment work) {
    courses.put(course, link, work.id());
    assignments.pupilsOf(work.id()).forEach(sending::askFor);
  }

  private Optional<Assignment> workOf(LinkedCourse course, @Nullable UUID id) {
    return Optional.ofNullable(id)
        .flatMap(assignments::find)
        .filter(it -> it.classId().equals(course.classId()));
  }

  /** If a colleague has chosen meanwhile, their choice stands. */
  @Transactional
  Step chooseClass(String state, String browser, Caller teacher, UUID classId) {
    Verified begun = lockOwn(state, browser, teacher);
    oversight.requireTeaches(teacher, classId);
    if (courses.lock(begun.platform(), begun.launch()).isEmpty()) {
      courses.link(begun.platform(), begun.launch(), classId);
    }
    return next(begun, teacher);
  }

  @Transactional
  Chosen chooseWork(String state, String browser, Caller teacher, UUID workId) {
    Verified begun = lockOwn(state, browser, teacher);
    Launch launch = begun.launch();
    LinkedCourse course = courses.lock(begun.platform(), launch).orElseThrow(Oversight::notFound);
    Assignment work = workOf(course, workId).orElseThrow(Oversight::notFound);
    launches.finish(begun);
    if (launch.link() != null) {
      attach(course, launch.link(), work);
    }
    Launch.Selection selection = launch.selection();
    return new Chosen(work, selection == null ? null : deepLink(begun, selection, work));
  }

  private Verified lockOwn(String state, String browser, Caller teacher) {
    Verified begun = launches.lock(state, browser);
    itsOwn(begun, Optional.of(teacher));
    return begun;
  }

  private DeepLink deepLink(Verified begun, Launch.Selection selection, Assignment work) {
    int outOf = work.exam() ? exams.paperOf(work.id()).marks() : PER_CENT;
    String id = work.id().toString();
    Map<String, Object> item =
        Map.of(
            "type", Claims.LINK_ITEM,
            "title", work.title(),
            "url", begun.toolUrl(),
            "custom", Map.of(Claims.WORK, id),
            "lineItem", Map.of("scoreMaximum", outOf, "resourceId", id),
            "window", Map.of("targetName", "_blank"));
    Map<String, Object> claims = new HashMap<>();
    claims.put("nonce", Secrets.token());
    claims.put(Claims.MESSAGE_TYPE, "LtiDeepLinkingResponse");
    claims.put(Claims.VERSION, Claims.THIS_VERSION);
    claims.put(Claims.DEPLOYMENT, begun.launch().deployment());
    claims.put(Claims.CONTENT_ITEMS, List.of(item));
    if (selection.data() != null) {
      claims.put(Claims.DATA, selection.data());
    }
    Platform platform = begun.platform();
    return new DeepLink(selection.returnUrl(), key.sign(platform, platform.issuer(), claims));
  }
}
