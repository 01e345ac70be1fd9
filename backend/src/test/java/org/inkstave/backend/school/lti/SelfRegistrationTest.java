package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SelfRegistrationTest extends PlatformTest {
  private String ticketFor(StandIn expected) {
    var terms = Map.of("name", "Annexe", "sites", List.of(expected.site), "admitsTeachers", false);
    String link = admin.post("/api/admin/registration-links", terms).ok().path("link").asString();
    return link.substring(link.indexOf('=') + 1);
  }

  private String register(String ticket, StandIn by) {
    var body =
        Map.of(
            "ticket",
            ticket,
            "configurationUrl",
            by.site + "/configuration",
            "token",
            "t",
            "origin",
            "https://tutor.example.org");
    return visitor().send("POST", "/api/lti/registration", body, "X-XSRF-TOKEN", "none").text();
  }

  @Test
  void aLinkWorksOnceAndOnlyWithTheSitesThatTheAdminNamed() throws IOException {
    try (var other = new StandIn()) {
      String ticket = ticketFor(other);
      assertThat(visitor().get("/lti/register").header("Content-Security-Policy"))
          .endsWith(other.site);
      assertThat(visitor().get("/lti/start").header("Content-Security-Policy"))
          .doesNotContain(other.site);
      int before = platform.calls.get();
      assertThat(register("a guess", other)).contains("has been used");
      assertThat(register(ticket, platform)).contains("not one of its sites");
      other.furtherSite = platform.site;
      assertThat(register(ticket, other)).contains("not one of its sites");
      assertThat(platform.calls).hasValue(before);

      other.furtherSite = other.site;
      assertThat(register(ticket, other)).isEqualTo("{\"platform\":\"Annexe\"}");
      other.nextClient = "second";
      assertThat(register(ticket, other)).contains("has been used");
      JsonNode step = other.launch(visitor(), other.claims("one", StandIn.TEACHER)).enter().ok();
      assertThat(step.path("mayBeNew").asBoolean()).isFalse();
    }
  }

  @Test
  void itReplacesNoRegistrationAndExpires() {
    String ticket = ticketFor(platform);
    assertThat(register(ticket, platform)).contains("registered already");
    platform.nextClient = "";
    assertThat(register(ticket, platform)).contains("“client_id”");
    platform.nextClient = "second";
    clock.advance(Duration.ofDays(8));
    assertThat(register(ticket, platform)).contains("has been used");
  }
}
