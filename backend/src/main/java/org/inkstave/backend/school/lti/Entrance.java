package org.inkstave.backend.school.lti;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.inkstave.backend.identity.accounts.Account;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.identity.accounts.StaffAccounts;
import org.inkstave.backend.identity.accounts.Visits;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.classes.SchoolClass;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.backend.school.lti.Launches.Verified;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Decides whose account a launch opens. One that exists already is linked only by someone who has
 * both the launch and that account's own way in.
 */
@Service
class Entrance {
  /** What someone whom the platform has sent for the first time says of themselves. */
  enum Wish {
    NEW_ACCOUNT,
    LINK_ACCOUNT
  }

  /** Whoever is signed in at the browser, and since when. */
  record Present(Caller caller, Instant since) {}

  /** {@code admitted} is there if a session is to begin. */
  record Entry(Step step, @Nullable Caller admitted) {}

  private final Launches launches;
  private final Courses courses;
  private final Users users;
  private final ClassList classList;
  private final Destinations destinations;
  private final Accounts accounts;
  private final StaffAccounts staff;
  private final Visits visits;
  private final Classes classes;

  Entrance(
      Launches launches,
      Courses courses,
      Users users,
      ClassList classList,
      Destinations destinations,
      Accounts accounts,
      StaffAccounts staff,
      Visits visits,
      Classes classes) {
    this.launches = launches;
    this.courses = courses;
    this.users = users;
    this.classList = classList;
    this.destinations = destinations;
    this.accounts = accounts;
    this.staff = staff;
    this.visits = visits;
    this.classes = classes;
  }

  @Transactional
  Entry enter(String state, String browser, Optional<Present> present, @Nullable Wish wish) {
    Verified begun = launches.lock(state, browser);
    Optional<Caller> caller = present.map(Present::caller);
    if (begun.account() != null) {
      return new Entry(destinations.next(begun, Destinations.itsOwn(begun, caller)), null);
    }
    // Linking must never pick up whoever last used the device.
    Optional<Caller> fresh =
        present.filter(it -> it.since().isAfter(begun.answeredAt())).map(Present::caller);
    return begun.launch().isTeachers()
        ? asTeacher(begun, caller, fresh.filter(it -> Who.TEACHER.admits(it.role())), wish)
        : asPupil(begun, fresh, wish);
  }

  private Entry asTeacher(
      Verified begun, Optional<Caller> caller, Optional<Caller> fresh, @Nullable Wish wish) {
    Platform platform = begun.platform();
    Person person = begun.launch().person();
    Optional<Account> known = accountOf(begun, it -> !it.is(Role.PUPIL));
    if (known.isPresent()) {
      UUID id = known.get().id();
      if (known.get().is(Role.ADMIN) && caller.filter(it -> it.id().equals(id)).isEmpty()) {
        return new Entry(Step.beforeSignIn(Step.Need.SIGN_IN, begun, false, null), null);
      }
      return admit(begun, id);
    }
    UUID account;
    if (wish == Wish.LINK_ACCOUNT && fresh.isPresent()) {
      account = fresh.get().id();
    } else if (wish == Wish.NEW_ACCOUNT && platform.admitsTeachers()) {
      String unnamed = Message.of("lti.unnamed-teacher").in(LocaleContextHolder.getLocale());
      account = staff.add(person.name().isEmpty() ? unnamed : person.name(), Role.TEACHER);
    } else {
      return new Entry(Step.beforeSignIn(Step.Need.ACCOUNT, begun, fresh.isPresent(), null), null);
    }
    users.link(platform, person.subject(), account);
    return admit(begun, account);
  }

  private Entry asPupil(Verified begun, Optional<Caller> fresh, @Nullable Wish wish) {
    Person person = begun.launch().person();
    LinkedCourse course =
        courses
            .lock(begun.platform(), begun.launch())
            .orElseThrow(() -> LaunchToken.refusal("lti.not-set-up"));
    Predicate<Account> isInClass = it -> course.classId().equals(it.classId());
    Optional<Account> known = accountOf(begun, isInClass);
    if (known.isPresent()) {
      return admit(begun, known.get().id());
    }
    SchoolClass room = classes.of(course.classId());
    if (room.archived()) {
      throw LaunchToken.refusal("outside.closed");
    }
    Optional<Account> classmate = fresh.flatMap(it -> accounts.find(it.id())).filter(isInClass);
    UUID account;
    if (wish == Wish.LINK_ACCOUNT && classmate.isPresent()) {
      account = classmate.get().id();
    } else if (wish == Wish.NEW_ACCOUNT || classList.unmatchedIn(course).isEmpty()) {
      account = classList.enrol(course, person.name());
    } else {
      return new Entry(
          Step.beforeSignIn(Step.Need.ACCOUNT, begun, classmate.isPresent(), room.code()), null);
    }
    classList.link(begun.platform(), person.subject(), account);
    return admit(begun, account);
  }

  private Optional<Account> accountOf(Verified begun, Predicate<Account> fits) {
    return users.accountsOf(begun.platform(), begun.launch().person().subject()).stream()
        .flatMap(id -> accounts.find(id).stream())
        .filter(fits)
        .findFirst();
  }

  private Entry admit(Verified begun, UUID account) {
    Caller caller =
        visits
            .admit(account)
            .filter(it -> it.role() != Role.ANNOTATOR)
            .orElseThrow(() -> LaunchToken.refusal("outside.closed"));
    launches.signedIn(begun, account);
    return new Entry(destinations.next(begun, caller), caller);
  }
}
