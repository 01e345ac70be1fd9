package org.inkstave.backend.school.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkstave.backend.School.Classroom;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.text.Message;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class LanguagesTest extends ServerTest {
  private static final String LESSON = "/api/lessons/treble-notes";
  private static final Message LINES = Message.of("grade1.treble-notes.2");

  private static String linesFor(Visitor reader, String... headers) {
    return reader.send("GET", LESSON, null, headers).ok().at("/pages/1/text").asString();
  }

  private static String lines(String tag) {
    return LINES.in(Locale.forLanguageTag(tag));
  }

  private static void change(Classroom room, Map<String, String> fields) {
    String path = "/api/classes/" + room.id();
    ObjectNode details = (ObjectNode) room.teacher().get(path).ok().path("details");
    details.remove(List.of("language", "noteNames"));
    fields.forEach(details::put);
    room.teacher().put(path, details).ok();
  }

  @Test
  void aVisitorReadsTheFirstOfTheirBrowsersLanguagesThatIsSpokenHere() {
    assertThat(linesFor(visitor(), "Accept-Language", "it, fr-CH;q=0.8, de;q=0.5"))
        .isEqualTo(lines("fr"))
        .contains("Mi, Sol, Si");
    assertThat(linesFor(visitor(), "Accept-Language", "de-AT")).contains("E, G, H");
    assertThat(linesFor(visitor(), "Accept-Language", ";;q=x,*")).isEqualTo(lines("en-GB"));
    assertThat(linesFor(visitor())).isEqualTo(lines("en-GB"));
  }

  @Test
  void aClassKeepsItsNoteNamesWhateverThePupilsBrowserSpeaks() {
    Classroom room = school().classroom(1);

    assertThat(linesFor(room.pupil(), "Accept-Language", "de")).isEqualTo(lines("de-x-letters"));

    change(room, Map.of("language", "fr", "noteNames", "german"));
    change(room, Map.of());

    assertThat(linesFor(room.pupil(), "Accept-Language", "de")).isEqualTo(lines("fr-x-german"));
    assertThat(linesFor(room.teacher())).isEqualTo(lines("en-GB-x-german"));
  }

  @Test
  void theScreensOwnLocaleComesFirstUnlessItIsNone() {
    assertThat(linesFor(visitor(), "Cookie", "INKSTAVE-WORDS=en-US-x-solfege"))
        .isEqualTo(lines("en-US-x-solfege"));
    assertThat(linesFor(visitor(), "Cookie", "INKSTAVE-WORDS=%%", "Accept-Language", "de"))
        .isEqualTo(lines("de"));
  }

  @Test
  void aGermanMarkBookHasSemicolons() {
    Classroom room = school().classroom(1);
    String path = "/api/classes/" + room.id() + "/mark-book-detail.csv";
    assertThat(new String(room.teacher().get(path).bytes(), UTF_8)).contains("\",\"");

    change(room, Map.of("language", "de"));

    assertThat(new String(room.teacher().get(path).bytes(), UTF_8))
        .contains("\";\"")
        .doesNotContain("\",\"");
  }

  @Test
  void aNewClassNamesNotesAsItsTeacherDoes() {
    Visitor teacher = school().classroom(1).teacher();
    Map<String, Object> body = Map.of("name", "3b", "grade", 1, "pupils", List.of());

    String id =
        teacher
            .send("POST", "/api/classes", body, "Accept-Language", "de")
            .ok()
            .findPath("id")
            .asString();

    assertThat(teacher.get("/api/classes/" + id).ok().at("/details/noteNames").asString())
        .isEqualTo("german");
  }
}
