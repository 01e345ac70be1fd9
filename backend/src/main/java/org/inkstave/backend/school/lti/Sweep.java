package org.inkstave.backend.school.lti;

import java.time.Duration;
import org.inkstave.backend.platform.jobs.Job;
import org.inkstave.backend.platform.jobs.Job.Weight;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.lti.Courses.LinkedCourse;
import org.springframework.stereotype.Component;

/** Finds the marks that no change has asked for, as when work falls due, and ends old launches. */
@Component
class Sweep extends Job {
  private final Launches launches;
  private final Courses courses;
  private final Classes classes;
  private final Ledger ledger;
  private final MarkSending sending;

  Sweep(Launches launches, Courses courses, Classes classes, Ledger ledger, MarkSending sending) {
    super("lti-sweep", Weight.LIGHT, Duration.ofHours(1));
    this.launches = launches;
    this.courses = courses;
    this.classes = classes;
    this.ledger = ledger;
    this.sending = sending;
  }

  @Override
  public void run(String subject) {
    launches.forgetExpired();
    for (LinkedCourse course : courses.all()) {
      if (!classes.of(course.classId()).archived()) {
        ledger.of(course, courses.linksOf(course), course.classId()).stream()
            .filter(Ledger.Line::isOwed)
            .map(line -> line.user().accountId())
            .distinct()
            .forEach(sending::askFor);
      }
    }
  }
}
