package org.inkstave.backend.school.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.inkstave.backend.School.Classroom;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class AidsTest extends ServerTest {
  private Classroom room;
  private String pupil;

  private static ObjectNode none() {
    return (ObjectNode)
        JsonMapper.shared()
            .readTree(
                """
                {"textScale": 1.0, "spaced": false, "plainFont": false, "tint": "white",
                 "highContrast": false, "answerBy": "writing"}
                """);
  }

  @BeforeEach
  void makeAClass() {
    room = school().classroom(1);
    pupil = "/api/pupils/" + room.pupil().id();
  }

  private Reply give(ObjectNode aids) {
    return room.teacher()
        .put(pupil, Map.of("name", "Al", "staveScale", 1, "leftHanded", false, "aids", aids));
  }

  @Test
  void whatATeacherSetsReachesThePupil() {
    ObjectNode aids = none().put("textScale", 2.0).put("tint", "blue").put("answerBy", "entering");

    give(aids).ok();

    assertThat(room.pupil().get("/api/me").ok().path("aids")).isEqualTo(aids);
    assertThat(room.teacher().get(pupil).ok().path("aids")).isEqualTo(aids);
  }

  @Test
  void aChangeThatKnowsNothingOfAidsKeepsThem() {
    give(none().put("spaced", true)).ok();

    room.teacher().put(pupil, Map.of("name", "Bo", "staveScale", 1, "leftHanded", true)).ok();

    assertThat(room.pupil().get("/api/me").ok().at("/aids/spaced").asBoolean()).isTrue();
  }

  @Test
  void aidsThatAreTakenAwayLeaveNoTrace() {
    give(none().put("highContrast", true)).ok();

    give(none()).ok();

    assertThat(room.pupil().get("/api/me").ok().has("aids")).isFalse();
  }

  @Test
  void anAidThatIsOutOfRangeOrMissingIsRefusedByName() {
    assertThat(give(none().put("textScale", 9)).text()).contains("400", "textScale");
    assertThat(give(none().put("tint", "tartan")).text()).contains("400", "tint");
    assertThat(give(none().without("answerBy")).text()).contains("400", "answerBy");
  }
}
