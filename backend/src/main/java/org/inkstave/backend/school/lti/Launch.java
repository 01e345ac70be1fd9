package org.inkstave.backend.school.lti;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that is kept of a launch's token. It either follows a link, or asks for one to be made. */
record Launch(
    Person person,
    String deployment,
    String context,
    String courseTitle,
    @Nullable String membersUrl,
    @Nullable ResourceLink link,
    @Nullable Selection selection) {
  /**
   * A link on the course's page.
   *
   * @param work the set work that it was made for, which is another class's if the course is a copy
   * @param lineItemUrl its column in the platform's book
   */
  record ResourceLink(String id, @Nullable UUID work, @Nullable String lineItemUrl) {}

  /** A request for a deep link. Its {@code data} must go back as it came. */
  record Selection(String returnUrl, @Nullable String data) {}

  boolean isTeachers() {
    return person.part() == Person.Part.TEACHES;
  }
}
