package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkstave.backend.school.lti.StandIn.LEARNER;
import static org.inkstave.backend.school.lti.StandIn.TEACHER;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClassListTest extends PlatformTest {
  private void list(String subject, String name, String role, String status) {
    platform.members.add(
        Map.of("user_id", subject, "name", name, "roles", List.of(role), "status", status));
  }

  @Test
  void everyPageIsReadAndTheTeacherDecidesWhoIsWho() {
    linkAClassOf("Harp", "Lute");
    list("1", "harp", LEARNER, "Active");
    list("2", "Tuba", "Learner", "Active");
    list("3", "Tuba", LEARNER, "Active");
    list("4", "", LEARNER, "Active");
    list("5", "Gong", LEARNER, "Inactive");
    list("6", "Fife", TEACHER, "Active");
    String path = room + "/platform/list";
    JsonNode found = teacher.get(path).ok();
    assertThat(found.path("newcomers").findValuesAsString("subject"))
        .containsExactly("4", "1", "2", "3");
    String harp = found.at("/unmatched/0/id").asString();
    assertThat(found.findValuesAsString("namesake")).containsExactly(harp);

    UUID outsider = school().as(Role.PUPIL).id();
    var stolen = List.of(Map.of("subject", "2"), Map.of("subject", "1", "pupilId", outsider));
    assertThat(teacher.put(path, Map.of("matches", stolen)).status()).isEqualTo(409);
    List<Object> matches = new ArrayList<>(List.of(Map.of("subject", "1", "pupilId", harp)));
    Stream.of("2", "3", "4", "5", "6", "4").forEach(it -> matches.add(Map.of("subject", it)));
    teacher.put(path, Map.of("matches", matches)).ok();
    teacher.put(path, Map.of("matches", matches)).ok();
    assertThat(teacher.get(room).ok().path("pupils").findValuesAsString("name"))
        .containsExactly("Harp", "Lute", "Pupil 1", "Tuba", "Tuba 2");
    Visitor browser = visitor();
    platform.launch(browser, platform.claims("1", LEARNER)).enter().ok();
    assertThat(browser.id()).hasToString(harp);

    platform.members.remove(0);
    assertThat(teacher.get(path).ok().path("gone").findValuesAsString("id")).containsExactly(harp);
  }

  @Test
  void aNextPageOnAnotherSiteIsNotFetched() throws IOException {
    linkAClassOf();
    try (var other = new StandIn()) {
      platform.furtherSite = other.site;
      assertThat(teacher.get(room + "/platform/list").text()).contains("not one of its sites");
      assertThat(other.calls).hasValue(0);
    }
  }
}
