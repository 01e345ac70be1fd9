package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.inkstave.backend.school.lti.StandIn.LEARNER;
import static org.inkstave.backend.school.lti.StandIn.TEACHER;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.inkstave.backend.Answers;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.platform.database.Schema;
import org.inkstave.backend.platform.jobs.Jobs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class MarkSendingTest extends PlatformTest {
  private static final String TAPPED = "lesson." + Answers.TAPPED_LESSON + ".0.1";

  @Autowired private Jobs jobs;
  @Autowired private MarkSending sending;
  @Autowired private Sweep sweep;

  private Visitor pupil;
  private String work;

  @BeforeEach
  void linkAClass() {
    linkAClassOf();
    pupil = visitor();
  }

  private void open(String id) {
    work = id;
    platform.launch(pupil, platform.claims("one", LEARNER, id)).enter().ok();
  }

  /** Every score that the platform has taken, once nothing more is queued. */
  private List<String> sent() {
    String subject = pupil.id().toString();
    await()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(1))
        .until(() -> !jobs.isQueued(MarkSending.NAME, subject));
    return platform.scores.stream()
        .map(
            it ->
                it.path("scoreGiven").asString("-")
                    + "/"
                    + it.path("scoreMaximum").asString("-")
                    + " "
                    + it.path("activityProgress").asString())
        .toList();
  }

  private JsonNode book() {
    return teacher.get("/api/assignments/" + work + "/platform").ok().path("book");
  }

  private void overrule(UUID attempt, int stars, boolean right) {
    var mark = Map.of("stars", stars, "right", right, "dismissed", List.of(), "added", List.of());
    teacher.put("/api/attempts/" + attempt + "/overruling", mark).ok();
  }

  @Test
  void aMarkIsSentOnceAndFollowsEachOverruling() {
    open(set(Map.of("exercise", Answers.WRITTEN)));
    UUID attempt = Answers.write(pupil, true);
    assertThat(sent()).containsExactly("3/3 Completed");
    overrule(attempt, 2, true);
    assertThat(sent()).endsWith("2/3 Completed");
    overrule(attempt, 1, false);
    assertThat(sent()).endsWith("0/3 InProgress");
    teacher.delete("/api/attempts/" + attempt + "/overruling").ok();
    sweep.run("");
    assertThat(sent()).hasSize(4).endsWith("3/3 Completed");
    assertThat(book().path("sent").asInt()).isOne();
    assertThat(platform.scores)
        .map(it -> OffsetDateTime.parse(it.path("timestamp").asString()).toEpochSecond())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void workDoneBeforeItsLinkIsFollowedIsSentThen() {
    platform.launch(pupil, platform.claims("one", LEARNER)).enter().ok();
    work = set(Map.of("exercise", TAPPED));
    Answers.tap(pupil, 0, true);
    assertThat(sent()).isEmpty();
    assertThat(book().path("hasColumn").asBoolean()).isFalse();
    platform.launch(teacher, platform.claims("teacher", TEACHER, work)).enter().ok();
    assertThat(sent()).containsExactly("3/3 Completed");
  }

  @Test
  void halfDoneWorkIsSentOnceItIsOverdue() {
    String due = LocalDate.now(clock).toString();
    open(set(Map.of("exercises", List.of(TAPPED, Answers.WRITTEN), "due", due)));
    Answers.tap(pupil, 0, true);
    assertThat(sent()).isEmpty();
    clock.advance(Duration.ofDays(2));
    sweep.run("");
    assertThat(sent()).containsExactly("3/6 InProgress");
  }

  @Test
  void aRefusedMarkIsShownAndTriedAgainAfterAGrowingWait() {
    platform.scoreStatus = 503;
    open(set(Map.of("exercise", TAPPED)));
    Answers.tap(pupil, 0, true);
    assertThat(sent()).isEmpty();
    assertThat(book().at("/failed/0/cause").asString()).isEqualTo("Campus refused (HTTP 503).");
    assertThat(afterSeconds(61)).isEmpty();

    platform.scoreStatus = 200;
    assertThat(afterSeconds(61)).isEmpty();
    assertThat(afterSeconds(61)).containsExactly("3/3 Completed");
    assertThat(book().path("failed")).isEmpty();
  }

  private List<String> afterSeconds(int seconds) {
    clock.advance(Duration.ofSeconds(seconds));
    sending.run("");
    return sent();
  }

  @Test
  void aColumnOnAnotherSiteIsNotCalledUntilTheAdminNamesIt() throws IOException {
    try (var other = new StandIn()) {
      work = set(Map.of("exercise", TAPPED));
      Map<String, Object> claims = platform.claims("one", LEARNER, work);
      claims.put(Claims.GRADES, StandIn.columnAt(other.site));
      platform.launch(pupil, claims).enter().ok();
      Answers.tap(pupil, 0, true);
      assertThat(sent()).isEmpty();
      assertThat(book().at("/failed/0/cause").asString()).contains(other.site);
      assertThat(other.calls).hasValue(0);

      Map<String, Object> form = platform.registration();
      form.put("sites", List.of(platform.site, other.site));
      admin.put("/api/admin/platforms", form).ok();
      teacher.put("/api/assignments/" + work + "/platform", null).ok();
      assertThat(sent()).isEmpty();
      assertThat(other.scores).hasSize(1);
    }
  }

  @Test
  void anExamsMarkWaitsForItsReleaseAndThenFollowsTheTeacher() {
    var item = Map.of("section", "pitch", "exercise", "kind.name-note.1.1", "marks", 4);
    var paper = Map.of("grade", 1, "minutes", 5, "items", List.of(item));
    open(teacher.post(room + "/exams", paper).ok().path("id").asString());
    String exam = "/api/exams/" + work;
    UUID version = UUID.randomUUID();
    pupil.put(exam + "/sitting", null).ok();
    pupil.put(exam + "/answers/1/versions/" + version, Map.of("choice", "0")).ok();
    pupil.put(exam + "/hand-in", null).ok();
    String marks = exam + "/scripts/" + pupil.id() + "/questions/1/marks";
    teacher.put(marks, Map.of("marks", 1, "version", version)).ok();
    sweep.run("");
    assertThat(sent()).isEmpty();
    assertThat(book().path("held").asBoolean()).isTrue();

    teacher.put(exam + "/release", null).ok();
    assertThat(sent()).containsExactly("1/4 Completed");
    teacher.put(marks, Map.of("marks", 3, "was", 1, "version", version)).ok();
    assertThat(sent()).endsWith("3/4 Completed");
  }

  @Test
  void theLinkAndItsMarksAreExportedAndErased() throws IOException {
    work = set(Map.of("exercise", TAPPED));
    platform.launch(pupil, platform.claims("Sackbut", LEARNER, work)).enter().ok();
    Answers.tap(pupil, 0, true);
    assertThat(sent()).hasSize(1);
    assertThat(tablesMentioning("someone@example.org")).isEmpty();
    assertThat(tablesMentioning("Sackbut")).containsExactlyInAnyOrder("accounts", "lti_users");

    String path = "/api/admin/pupils/" + pupil.id();
    assertThat(namesIn(admin.get(path + "/export").bytes()))
        .contains("records/lti_users.json", "records/lti_marks.json");
    admin.delete(path).ok();
    assertThat(tablesMentioning("Sackbut")).isEmpty();
    assertThat(jdbc.sql("select count(*) from lti_marks").query(Long.class).single()).isZero();
  }

  private List<String> tablesMentioning(String word) {
    return new Schema(jdbc)
        .tables().stream()
            .map(Schema.Table::name)
            .filter(table -> table.equals("accounts") || table.startsWith("lti_"))
            .filter(
                table ->
                    jdbc.sql("select exists (select from " + table + " t where t::text ~ ?)")
                        .param(word)
                        .query(Boolean.class)
                        .single())
            .toList();
  }

  private static List<String> namesIn(byte[] file) throws IOException {
    List<String> names = new ArrayList<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }
}
