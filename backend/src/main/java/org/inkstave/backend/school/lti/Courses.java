package org.inkstave.backend.school.lti;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which class each course of a platform is, and which set work each of its links opens. */
@Repository
class Courses {
  record LinkedCourse(
      UUID id, UUID platformId, String title, @Nullable String membersUrl, UUID classId) {}

  record WorkLink(UUID id, UUID assignmentId, @Nullable String lineItemUrl) {}

  private final JdbcClient db;

  Courses(JdbcClient db) {
    this.db = db;
  }

  /** Notes what the launch says of its course, to which nobody else can add people meanwhile. */
  Optional<LinkedCourse> lock(Platform platform, Launch launch) {
    return db.sql(
            """
            update lti_courses set title = ?, members_url = coalesce(?, members_url)
            where platform_id = ? and deployment = ? and context = ? returning *
            """)
        .param(launch.courseTitle())
        .param(launch.membersUrl())
        .params(platform.id(), launch.deployment(), launch.context())
        .query(LinkedCourse.class)
        .optional();
  }

  void lock(LinkedCourse course) {
    db.sql("select id from lti_courses where id = ? for update")
        .param(course.id())
        .query()
        .listOfRows();
  }

  Optional<LinkedCourse> ofClass(UUID classId) {
    return db.sql("select * from lti_courses where class_id = ?")
        .param(classId)
        .query(LinkedCourse.class)
        .optional();
  }

  List<LinkedCourse> all() {
    return db.sql("select * from lti_courses").query(LinkedCourse.class).list();
  }

  /** The course takes the place of any that the class had. */
  void link(Platform platform, Launch launch, UUID classId) {
    unlink(classId);
    db.sql("insert into lti_courses values (?, ?, ?, ?, ?, null, ?) on conflict do nothing")
        .params(UUID.randomUUID(), platform.id(), launch.deployment(), launch.context())
        .params(launch.courseTitle(), classId)
        .update();
  }

  void unlink(UUID classId) {
    db.sql("delete from lti_courses where class_id = ?").param(classId).update();
  }

  List<WorkLink> linksOf(LinkedCourse course) {
    return db.sql("select * from lti_links where course_id = ?")
        .param(course.id())
        .query(WorkLink.class)
        .list();
  }

  Optional<WorkLink> find(LinkedCourse course, Launch.ResourceLink link) {
    return db.sql("select * from lti_links where course_id = ? and resource_link = ?")
        .params(course.id(), link.id())
        .query(WorkLink.class)
        .optional();
  }

  /** It is a new link, with no marks sent, in place of any that had its id. */
  void put(LinkedCourse course, Launch.ResourceLink link, UUID work) {
    db.sql("delete from lti_links where course_id = ? and resource_link = ?")
        .params(course.id(), link.id())
        .update();
    db.sql("insert into lti_links values (?, ?, ?, ?, ?)")
        .params(UUID.randomUUID(), course.id(), link.id(), work)
        .param(link.lineItemUrl())
        .update();
  }
}
