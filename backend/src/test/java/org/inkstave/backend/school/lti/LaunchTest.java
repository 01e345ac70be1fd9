package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkstave.backend.school.lti.Entrance.Wish.LINK_ACCOUNT;
import static org.inkstave.backend.school.lti.Entrance.Wish.NEW_ACCOUNT;
import static org.inkstave.backend.school.lti.StandIn.LEARNER;
import static org.inkstave.backend.school.lti.StandIn.TEACHER;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.inkstave.backend.School;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.Visitor.Reply;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.school.lti.StandIn.Trip;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LaunchTest extends PlatformTest {
  private record Lie(String claim, @Nullable Object value, String cause) {}

  private void assertRefused(Trip trip, String cause) {
    Reply reply = trip.enter(NEW_ACCOUNT);
    assertThat(reply.status()).as(cause).isEqualTo(401);
    assertThat(reply.text()).contains(cause);
    assertThat(trip.browser().get("/api/me").ok().has("id")).isFalse();
  }

  @Test
  void eachFalseTokenIsRefusedWithItsCause() throws ParseException {
    long now = Instant.now().getEpochSecond();
    String elsewhere = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#";
    Visitor browser = visitor();
    for (Lie lie :
        List.of(
            new Lie("iss", platform.site + "/", "another issuer"),
            new Lie("aud", "other", "another tool"),
            new Lie("aud", List.of(), "another tool"),
            new Lie("aud", List.of(StandIn.CLIENT, "other"), "another tool"),
            new Lie("azp", "other", "another tool"),
            new Lie("nonce", "an earlier one", "used already"),
            new Lie("exp", now - 120, "has expired"),
            new Lie("exp", null, "“exp”"),
            new Lie("iat", now + 600, "in the future"),
            new Lie("sub", null, "“sub”"),
            new Lie("sub", "a\0b", "“sub”"),
            new Lie(Claims.DEPLOYMENT, "2", "deployment “2”"),
            new Lie(Claims.VERSION, "1.1", "“version”"),
            new Lie(Claims.MESSAGE_TYPE, "LtiSubmissionReviewRequest", "“message_type”"),
            new Lie(Claims.RESOURCE_LINK, List.of(), "“resource_link”"),
            new Lie(Claims.CONTEXT, null, "inside a course"),
            new Lie(
                Claims.ROLES,
                List.of(elsewhere + "Instructor", elsewhere + "Administrator"),
                "Only the teachers and pupils"))) {
      Map<String, Object> claims = platform.claims("one", TEACHER);
      claims.compute(lie.claim(), (name, was) -> lie.value());
      assertRefused(platform.launch(browser, claims), lie.cause());
    }

    Map<String, Object> good = platform.claims("one", TEACHER);
    Trip forged = platform.begin(browser);
    assertRefused(forged.post("id_token", forged.token(good, StandIn.newKey())), "not signed");
    String unsigned = new PlainJWT(JWTClaimsSet.parse(good)).serialize();
    assertRefused(platform.begin(browser).post("id_token", unsigned), "not signed");
    assertRefused(platform.begin(browser).post("error", "login_required"), "(login_required)");
  }

  @Test
  void aLaunchWorksOnceAndOnlyInTheBrowserThatBeganIt() {
    linkAClassOf();
    Trip trip = platform.begin(visitor());
    String token = trip.token(platform.claims("one", LEARNER), StandIn.KEY);
    var elsewhere = new Trip(visitor(), trip.state(), trip.nonce());
    assertRefused(elsewhere.post("id_token", token), "another browser");
    trip.enter().ok();

    trip.browser().delete("/api/session").ok();
    assertRefused(trip.post("id_token", token), "used already");
    assertRefused(elsewhere, "used already");
    assertRefused(platform.begin(visitor()).post("id_token", token), "used already");

    Trip slow = platform.begin(visitor());
    clock.advance(Duration.ofMinutes(16));
    assertRefused(slow.post("id_token", token), "too long ago");
  }

  @Test
  void aTeachersAccountIsLinkedOnlyByASignInAfterTheLaunch() {
    Visitor browser = school().as(Role.TEACHER);
    UUID own = browser.id();
    Map<String, Object> closed = platform.registration();
    closed.put("admitsTeachers", false);
    admin.put("/api/admin/platforms", closed).ok();
    Trip trip = platform.launch(browser, platform.claims("one", TEACHER));
    assertThat(need(trip.enter(LINK_ACCOUNT))).isEqualTo("ACCOUNT");
    assertThat(need(trip.enter(NEW_ACCOUNT))).isEqualTo("ACCOUNT");
    assertThat(trip.choose("class", UUID.randomUUID()).status()).isEqualTo(401);

    signIn(browser, own);
    assertThat(need(trip.enter(LINK_ACCOUNT))).isEqualTo("CLASS");
    assertThat(trip.choose("class", school().classroom(0).id()).status()).isEqualTo(404);
    Trip next = platform.launch(visitor(), platform.claims("one", TEACHER));
    next.enter().ok();
    assertThat(next.browser().id()).isEqualTo(own);

    jdbc.sql("update accounts set role = 'admin' where id = ?").param(own).update();
    Trip promoted = platform.launch(visitor(), platform.claims("one", TEACHER));
    assertThat(need(promoted.enter(NEW_ACCOUNT))).isEqualTo("SIGN_IN");
    assertThat(promoted.browser().get("/api/me").ok().has("id")).isFalse();
    signIn(promoted.browser(), own);
    assertThat(need(promoted.enter())).isEqualTo("CLASS");

    jdbc.sql("update accounts set role = 'teacher', disabled = true where id = ?")
        .param(own)
        .update();
    assertRefused(platform.launch(visitor(), platform.claims("one", TEACHER)), "is closed");
  }

  private static void signIn(Visitor browser, UUID staff) {
    browser.post("/api/sign-in/staff", Map.of("username", staff, "password", School.PASSWORD)).ok();
  }

  @Test
  void aNameOpensNoPupilsAccountButTheirPicturesDo() {
    assertRefused(platform.launch(visitor(), platform.claims("Oboe", LEARNER)), "not ready yet");
    linkAClassOf("Oboe");
    JsonNode oboe = teacher.get(room + "/pupils").ok().at("/items/0");
    Trip namesake = platform.launch(visitor(), platform.claims("oboe", LEARNER));
    namesake.enter(NEW_ACCOUNT).ok();
    assertThat(namesake.browser().get("/api/me").ok().path("name").asString()).isEqualTo("oboe 2");

    Trip trip = platform.launch(visitor(), platform.claims("Oboe", LEARNER));
    String code = trip.enter(LINK_ACCOUNT).ok().path("classCode").asString();
    String[] pictures = oboe.path("pictures").asString().split(" ", -1);
    var card = Map.of("code", code, "pupilId", oboe.path("id"), "pictures", pictures);
    trip.browser().post("/api/sign-in/pupil", card).ok();
    assertThat(need(trip.enter(LINK_ACCOUNT))).isEqualTo("NOTHING");
    Trip again = platform.launch(visitor(), platform.claims("Oboe", LEARNER));
    again.enter().ok();
    assertThat(again.browser().id()).hasToString(oboe.path("id").asString());

    teacher.post("/api/pupils/" + oboe.path("id").asString() + "/pictures", null).ok();
    assertThat(need(platform.launch(visitor(), platform.claims("Oboe", LEARNER)).enter()))
        .isEqualTo("ACCOUNT");
  }

  @Test
  void aTeacherWhoComesAsALearnerIsAPupilAndAnAssistantTeaches() {
    linkAClassOf();
    Trip asLearner = platform.launch(visitor(), platform.claims("teacher", LEARNER));
    asLearner.enter().ok();
    assertThat(asLearner.browser().get("/api/me").ok().path("role").asString()).isEqualTo("pupil");

    String assistant = TEACHER.replace("#Instructor", "/Instructor#TeachingAssistant");
    Trip colleague = platform.launch(visitor(), platform.claims("colleague", assistant));
    colleague.enter(NEW_ACCOUNT).ok();
    colleague.browser().get(room).ok();
    assertThat(colleague.browser().get("/api/me").ok().path("role").asString())
        .isEqualTo("teacher");
  }

  @Test
  void aCopiedLinkOpensNoOtherClassesWorkUntilItsTeacherChooses() {
    linkAClassOf();
    School.Classroom other = school().classroom(0);
    String theirs =
        other
            .teacher()
            .post("/api/classes/" + other.id() + "/assignments", Map.of("lesson", "stems"))
            .ok()
            .path("id")
            .asString();
    Supplier<JsonNode> pupilsWork =
        () ->
            platform
                .launch(visitor(), platform.claims("one", LEARNER, theirs))
                .enter()
                .ok()
                .path("work");
    assertThat(pupilsWork.get().isMissingNode()).isTrue();

    Trip trip = platform.launch(teacher, platform.claims("teacher", TEACHER, theirs));
    assertThat(need(trip.enter())).isEqualTo("WORK");
    assertThat(trip.choose("work", theirs).status()).isEqualTo(404);
    String own = set(Map.of("lesson", "stems"));
    trip.choose("work", own).ok();
    assertThat(pupilsWork.get().path("id").asString()).isEqualTo(own);
  }

  @Test
  void aDeepLinkIsForTeachersAndGoesOnlyToThePlatform() {
    BiFunction<String, String, Trip> ask =
        (role, site) -> {
          Map<String, Object> claims = platform.claims("one", role);
          claims.put(Claims.MESSAGE_TYPE, "LtiDeepLinkingRequest");
          claims.put(
              Claims.SELECTION,
              Map.of(
                  "deep_link_return_url",
                  site + "/back",
                  "accept_types",
                  List.of(Claims.LINK_ITEM)));
          return platform.launch(visitor(), claims);
        };
    assertRefused(ask.apply(LEARNER, platform.site), "Only a teacher");
    assertRefused(ask.apply(TEACHER, "https://other.example.org"), "not one of its sites");
  }

  @Test
  void onlyARegisteredPlatformMayFrameAndOnlyTheFirstPage() {
    Reply login = visitor().get("/api/lti/login?iss=a%20b%2B&login_hint=1&target_link_uri=x");
    assertThat(login.header("Location")).isEqualTo("/lti/start#iss=a+b%2B&login_hint=1");
    for (Reply framed : List.of(login, visitor().get("/lti/start"))) {
      assertThat(framed.header("Content-Security-Policy"))
          .endsWith("frame-ancestors " + platform.site);
      assertThat(framed.header("X-Frame-Options")).isEmpty();
    }
    for (String path : List.of("/", "/teach", "/lti/launch", "/api/me")) {
      Reply other = visitor().get(path);
      assertThat(other.header("Content-Security-Policy")).endsWith("frame-ancestors 'none'");
      assertThat(other.header("X-Frame-Options")).isEqualTo("DENY");
    }
  }

  @Test
  void aRegistrationNeedsHttpsAndKeysAndShowsNoPrivateKey() {
    Map<String, Object> form = platform.registration();
    form.put("sites", List.of("http://learn.example.org"));
    assertThat(admin.put("/api/admin/platforms", form).text()).contains("not an https address");
    form = platform.registration();
    form.put("keysUrl", platform.site + "/token");
    assertThat(admin.put("/api/admin/platforms", form).text()).contains("could not be fetched");

    assertThat(visitor().get("/api/lti/keys").ok().at("/keys/0").propertyNames())
        .containsExactlyInAnyOrder("kty", "e", "n", "use", "alg", "kid");
  }

  @Test
  void aLongNameIsCutBetweenCharacters() {
    assertThat(Person.tidy("a" + "𝄞".repeat(60))).isEqualTo("a" + "𝄞".repeat(37));
    assertThat(Person.tidy("a".repeat(100))).hasSize(76);
  }
}
