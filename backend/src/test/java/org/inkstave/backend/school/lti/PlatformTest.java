package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkstave.backend.school.lti.StandIn.TEACHER;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.school.lti.StandIn.Trip;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;

/** The base of tests that need a registered platform. */
abstract class PlatformTest extends ServerTest {
  StandIn platform;
  Visitor admin;

  /** A teacher who came by the platform, and the class that its course is. */
  Visitor teacher;

  String room;

  @BeforeEach
  void registerAPlatform() throws IOException {
    platform = new StandIn();
    admin = school().as(Role.ADMIN);
    admin.put("/api/admin/platforms", platform.registration()).ok();
  }

  @AfterEach
  void removeIt() {
    for (JsonNode each : admin.get("/api/admin/platforms").ok().path("items")) {
      admin.delete("/api/admin/platforms/" + each.path("id").asString()).ok();
    }
    platform.close();
  }

  void linkAClassOf(String... pupils) {
    teacher = visitor();
    Trip trip = platform.launch(teacher, platform.claims("teacher", TEACHER));
    assertThat(need(trip.enter(Entrance.Wish.NEW_ACCOUNT))).isEqualTo("CLASS");
    var made = Map.of("name", "Music", "grade", 1, "pupils", List.of(pupils));
    String id = teacher.post("/api/classes", made).ok().path("id").asString();
    assertThat(need(trip.choose("class", id))).isEqualTo("NOTHING");
    room = "/api/classes/" + id;
  }

  String set(Map<String, Object> work) {
    return teacher.post(room + "/assignments", work).ok().path("id").asString();
  }

  static String need(Visitor.Reply step) {
    return step.ok().path("need").asString();
  }
}
