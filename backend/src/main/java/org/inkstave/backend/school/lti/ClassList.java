package org.inkstave.backend.school.lti;

import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.platform.jobs.Jobs;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.classes.Pupil;
import org.inkstave.backend.school.classes.Pupils;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A course's learners as the pupils of its class. Nobody is matched by name without a teacher. */
@Service
class ClassList {
  /**
   * How the platform's list and the class differ.
   *
   * @param linked how many are on both
   * @param unmatched the class's pupils who are nobody on the platform yet
   * @param gone those who were on its list, and no longer are; they stay in the class
   */
  record ListDifferences(
      int linked, List<Newcomer> newcomers, List<NamedPupil> unmatched, List<NamedPupil> gone) {}

  /** {@code namesake} is the one unmatched pupil of the same name, for the teacher to confirm. */
  record Newcomer(String subject, String name, @Nullable UUID namesake) {}

  record NamedPupil(UUID id, String name) {}

  /** With no pupil, the newcomer becomes a new one. */
  record Match(@NotNull String subject, @Nullable UUID pupilId) {}

  private final Courses courses;
  private final Users users;
  private final Pupils pupils;
  private final Classes classes;
  private final Jobs jobs;

  ClassList(Courses courses, Users users, Pupils pupils, Classes classes, Jobs jobs) {
    this.courses = courses;
    this.users = users;
    this.pupils = pupils;
    this.classes = classes;
    this.jobs = jobs;
  }

  ListDifferences compare(LinkedCourse course, List<Person> learners) {
    List<Pupil> all = pupils.of(course.classId());
    Map<String, NamedPupil> absent = new LinkedHashMap<>();
    List<NamedPupil> unmatched = new ArrayList<>();
    Map<UUID, Users.User> known =
        users.among(course.platformId(), all.stream().map(Pupil::id).toList());
    for (Pupil pupil : all) {
      Users.User user = known.get(pupil.id());
      var named = new NamedPupil(pupil.id(), pupil.name());
      if (user == null) {
        unmatched.add(named);
      } else {
        absent.put(user.subject(), named);
      }
    }
    List<Person> fresh = learners.stream().filter(it -> !absent.containsKey(it.subject())).toList();
    learners.forEach(it -> absent.remove(it.subject()));
    return new ListDifferences(
        learners.size() - fresh.size(),
        fresh.stream()
            .map(it -> new Newcomer(it.subject(), it.name(), namesake(it, fresh, unmatched)))
            .sorted(TypedNames.alphabetically(Newcomer::name))
            .toList(),
        unmatched,
        List.copyOf(absent.values()));
  }

  private static @Nullable UUID namesake(Person one, List<Person> all, List<NamedPupil> unmatched) {
    if (all.stream().filter(it -> it.name().equalsIgnoreCase(one.name())).count() > 1) {
      return null;
    }
    return unmatched.stream()
        .filter(it -> it.name().equalsIgnoreCase(one.name()))
        .map(NamedPupil::id)
        .findFirst()
        .orElse(null);
  }

  /** The class's pupils who are nobody on the platform yet. A newcomer could be one of them. */
  List<NamedPupil> unmatchedIn(LinkedCourse course) {
    return compare(course, List.of()).unmatched();
  }

  /** All of the matches or none. One for someone who is no longer a newcomer is passed over. */
  @Transactional
  void apply(Platform platform, LinkedCourse course, List<Person> learners, List<Match> matches) {
    courses.lock(course);
    ListDifferences now = compare(course, learners);
    Map<String, Newcomer> waiting =
        now.newcomers().stream().collect(Collectors.toMap(Newcomer::subject, Function.identity()));
    Set<UUID> free = now.unmatched().stream().map(NamedPupil::id).collect(Collectors.toSet());
    for (Match match : matches) {
      Newcomer newcomer = waiting.remove(match.subject());
      UUID pupil = match.pupilId();
      if (newcomer == null) {
        continue;
      }
      if (pupil != null && !free.remove(pupil)) {
        throw Problem.conflict(Message.of("lti.matched-twice"));
      }
      link(platform, newcomer.subject(), pupil == null ? enrol(course, newcomer.name()) : pupil);
    }
  }

  /** What the pupil has earned already can now be sent. */
  void link(Platform platform, String subject, UUID pupil) {
    users.link(platform, subject, pupil);
    jobs.enqueue(MarkSending.NAME, pupil.toString());
  }

  /** A name that is taken, or withheld, gets a number. */
  UUID enrol(LinkedCourse course, String name) {
    Set<String> taken =
        pupils.of(course.classId()).stream()
            .map(it -> it.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    String base =
        name.isEmpty()
            ? Message.of("lti.unnamed-pupil").in(classes.of(course.classId()).locale())
            : name;
    String free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> number == 1 && !name.isEmpty() ? base : base + " " + number)
            .filter(it -> !taken.contains(it.toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElseThrow();
    pupils.enrol(course.classId(), List.of(free));
    return pupils.of(course.classId()).stream()
        .filter(it -> it.name().equals(free))
        .findFirst()
        .orElseThrow()
        .id();
  }
}
