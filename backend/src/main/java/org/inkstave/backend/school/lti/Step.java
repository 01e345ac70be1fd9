package org.inkstave.backend.school.lti;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.inkstave.backend.school.assignments.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * What a launch needs next.
 *
 * @param name the person's name on the platform; empty if it is withheld
 * @param mayBeNew whether they can have a new account
 * @param mayLink whether the account that has signed in since the launch can become theirs
 * @param classCode where a pupil signs in with their pictures
 * @param hasList whether the platform offers the course's class list
 * @param work what the link opens
 */
@Schema(name = "LaunchStep")
record Step(
    Need need,
    String platform,
    String course,
    String name,
    boolean teaches,
    boolean mayBeNew,
    boolean mayLink,
    @Nullable String classCode,
    @Nullable UUID classId,
    boolean hasList,
    @Nullable Assignment work) {
  enum Need {
    /** To say whether they have an account here already. */
    ACCOUNT,
    /** To sign in as the admin that they are, since a launch never opens an admin's account. */
    SIGN_IN,
    /** To say which class the course is. */
    CLASS,
    /** To choose the set work for a link. */
    WORK,
    NOTHING
  }

  static Step beforeSignIn(
      Need need, Launches.Verified begun, boolean mayLink, @Nullable String classCode) {
    Launch launch = begun.launch();
    return new Step(
        need,
        begun.platform().name(),
        launch.courseTitle(),
        launch.person().name(),
        launch.isTeachers(),
        need == Need.ACCOUNT && (!launch.isTeachers() || begun.platform().admitsTeachers()),
        mayLink,
        classCode,
        null,
        false,
        null);
  }

  static Step afterSignIn(
      Need need, Launches.Verified begun, @Nullable UUID classId, @Nullable Assignment work) {
    Launch launch = begun.launch();
    return new Step(
        need,
        begun.platform().name(),
        launch.courseTitle(),
        launch.person().name(),
        launch.isTeachers(),
        false,
        false,
        null,
        classId,
        launch.membersUrl() != null,
        work);
  }
}
