package org.inkstave.backend.school.lti;

import org.inkstave.backend.identity.accounts.TypedNames;
import tools.jackson.databind.JsonNode;

/**
 * Someone in a platform's course. No email address or other detail of theirs is ever read.
 *
 * @param name empty where the platform withholds it
 */
record Person(String subject, String name, Part part) {
  /** What they are in that course, whatever they are elsewhere in the school. */
  enum Part {
    TEACHES,
    LEARNS,
    NEITHER
  }

  static final int LONGEST_ID = 255;

  /** Room is left for the number that tells two of one name apart. */
  private static final int LONGEST_NAME = TypedNames.LONGEST - 4;

  private static final String OF_A_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership";

  /** From a launch's claims or a member of a class list, which name people in the same way. */
  static Person of(String subject, JsonNode said, JsonNode roles) {
    String name = tidy(said.path("name").asString(""));
    if (name.isEmpty()) {
      name =
          tidy(said.path("given_name").asString("") + " " + said.path("family_name").asString(""));
    }
    Part part = Part.NEITHER;
    if (has(roles, "Instructor")) {
      part = Part.TEACHES;
    } else if (has(roles, "Learner")) {
      part = Part.LEARNS;
    }
    return new Person(subject, name, part);
  }

  /** A name that fits, cut between two characters. */
  static String tidy(String name) {
    return TypedNames.tidy(
        name.length() <= LONGEST_NAME
            ? name
            : name.substring(0, name.offsetByCodePoints(LONGEST_NAME + 1, -1)));
  }

  static boolean isId(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST_ID
        && text.chars().noneMatch(Character::isISOControl);
  }

  /** The role itself, by its full or its simple name, or one under it such as an assistant. */
  private static boolean has(JsonNode roles, String role) {
    return roles
        .valueStream()
        .map(it -> it.asString(""))
        .anyMatch(
            it ->
                it.equals(role)
                    || it.equals(OF_A_COURSE + "#" + role)
                    || it.startsWith(OF_A_COURSE + "/" + role + "#"));
  }
}
