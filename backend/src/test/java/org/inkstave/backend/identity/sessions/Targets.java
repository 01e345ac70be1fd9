package org.inkstave.backend.identity.sessions;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.inkstave.backend.Answers;
import org.inkstave.backend.Lines;
import org.inkstave.backend.School;
import org.inkstave.backend.School.Classroom;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.course.Tunes;
import org.inkstave.exchange.ScoreJson;
import org.inkstave.handwriting.RandomScores;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One real thing of each kind that a route can name, all belonging to one class, and a valid body
 * for each route that takes one. A new kind of thing or body needs a line here.
 */
final class Targets {
  /** Every name, title and comment in the class holds this word, so that a leak shows. */
  static final String SECRET = "Xylophonist";

  private static final byte[] BLANK_PAGE = blankPhoto();

  final Classroom room;

  /** By a path's parameter with the segment before it, or by a query's parameter. */
  private final Map<String, Object> things = new HashMap<>();

  /** By method and path. */
  private final Map<String, Object> bodies = new HashMap<>();

  private final JdbcClient jdbc;
  private final ImageStore images;

  Targets(School school, JdbcClient jdbc, ImageStore images) {
    this.jdbc = jdbc;
    this.images = images;
    room = school.classroom(1);
    aClass(school);
    itsWork();
    itsPaper();
    itsExam();
    itsPlans();
    things.put("lessons/{id}", "stems");
    things.put("tunes/{id}", Tunes.all().get(0).id());
    things.put("providers/{id}", UUID.randomUUID());
    things.put("platforms/{id}", UUID.randomUUID());
    bodies.put("PUT /api/classes/{id}/platform/list", Map.of("matches", List.of()));
    things.put("notices/{topic}", "clock");

    things.put("exercise-kinds/{id}", "italian-term");
    things.put("address", "http://tutor");
  }

  private void aClass(School school) {
    UUID pupil = room.pupil().id();
    things.put("classes/{id}", room.id());
    things.put("pupils/{id}", pupil);
    things.put("author", pupil);
    things.put("teachers/{teacherId}", school.as(Role.TEACHER).id());
    things.put("staff/{id}", room.teacher().id());
    var ownSettings = Map.of("name", SECRET, "staveScale", 1, "leftHanded", false);
    var classSettings =
        Map.of(
            "name",
            SECRET,
            "grade",
            1,
            "americanNames",
            false,
            "markingStyle",
            "exam",
            "idleMinutes",
            10,
            "archived",
            false);
    room.teacher().put("/api/pupils/" + pupil, ownSettings).ok();
    room.teacher().put("/api/classes/" + room.id(), classSettings).ok();
    bodies.put("PUT /api/pupils/{id}", ownSettings);
    bodies.put("PUT /api/classes/{id}", classSettings);
    bodies.put("POST /api/classes/{id}/pupils", Map.of("names", List.of("Newcomer")));
    bodies.put("POST /api/classes/{id}/arrivals", Map.of("pupilIds", List.of(pupil)));
  }

  private void itsWork() {
    Visitor teacher = room.teacher();
    ScoreJson tune = ScoreJson.of(RandomScores.of(1).melody(1));
    String exercise =
        make(teacher, "/api/own-exercises", Map.of("title", SECRET, "score", tune, "task", "copy"));
    things.put("exercises/{id}", exercise);
    things.put("own-exercises/{id}", exercise);

    var work = Map.of("exercise", exercise, "title", SECRET);
    String assignment = make(teacher, "/api/classes/" + room.id() + "/assignments", work);
    things.put("assignments/{id}", assignment);
    bodies.put("POST /api/classes/{id}/assignments", work);
    bodies.put("PUT /api/assignments/{id}", work);

    UUID attempt = Answers.write(room.pupil(), true);
    things.put("attempts/{id}", attempt);
    things.put("drawings/{id}", attempt);
    things.put("overrulings/{attemptId}", attempt);
    things.put("attempt", attempt);
    bodies.put("PUT /api/attempts/{id}", Lines.of(1, 1));
    bodies.put(
        "PUT /api/attempts/{id}/overruling",
        Map.of("stars", 1, "dismissed", List.of(), "added", List.of()));

    var piece = Map.of("title", SECRET);
    room.pupil().put("/api/pieces/" + attempt, piece).ok();
    things.put("pieces/{id}", attempt);
    bodies.put("PUT /api/pieces/{id}", piece);

    var comment = Map.of("comment", SECRET);
    things.put("comments/{id}", make(teacher, "/api/attempts/" + attempt + "/comments", comment));
    bodies.put("POST /api/attempts/{id}/comments", comment);

    UUID choice = UUID.randomUUID();
    String question = "lesson." + Answers.TAPPED_LESSON + ".0.1";
    String answer = teacher.get("/api/exercises/" + question).ok().path("rightChoice").asString();
    var tap = Map.of("exercise", question, "choice", answer);
    room.pupil().put("/api/choices/" + choice, tap).ok();
    things.put("choices/{id}", choice);
    bodies.put("PUT /api/choices/{id}", tap);
  }

  /** The pupil's clock runs, and their answer has a photo. */
  private void itsExam() {
    var item = Map.of("section", "pitch", "exercise", "kind.name-note.1.1", "marks", 1);
    var paper = Map.of("title", SECRET, "grade", 1, "minutes", 60, "items", List.of(item));
    String exam = make(room.teacher(), "/api/classes/" + room.id() + "/exams", paper);
    UUID version = UUID.randomUUID();
    var tap = Map.of("choice", "0");
    room.pupil().put("/api/exams/" + exam + "/sitting", null).ok();
    room.pupil().put("/api/exams/" + exam + "/answers/1/versions/" + version, tap).ok();
    String folder = ImageStore.keyOf(room.pupil().id(), "exams/" + version) + "/";
    images.put(folder + "answer.jpg", BLANK_PAGE);
    jdbc.sql(
            "insert into sitting_ink select sitting_id, 1, null, ?, null, 1, now() from sitting_answers where version = ?")
        .params(folder, version)
        .update();
    things.put("exams/{id}", exam);
    things.put("scripts/{pupilId}", room.pupil().id());
    things.put("answers/{number}", 1);
    things.put("questions/{number}", 1);
    things.put("versions/{version}", version);
    bodies.put("POST /api/classes/{id}/exams", paper);
    bodies.put("PUT /api/exams/{id}/answers/{number}/versions/{version}", tap);
    bodies.put("PUT /api/exams/{id}/scripts/{pupilId}/extra-time", Map.of("minutes", 5));
    bodies.put(
        "PUT /api/exams/{id}/scripts/{pupilId}/questions/{number}/marks",
        Map.of("marks", 1, "version", version));
  }

  private void itsPlans() {
    Visitor teacher = room.teacher();
    String board = "/api/classes/" + room.id() + "/board";
    var question = Map.of("exercise", "kind.name-note.1.1");
    things.put(
        "board-questions/{id}",
        (Supplier<String>)
            () -> {
              teacher.post(board, question).ok();
              return teacher.get(board).ok().required("id").asString();
            });
    bodies.put("POST /api/classes/{id}/board", question);
    bodies.put("PUT /api/board-questions/{id}/answer", Map.of("choice", "0"));
    bodies.put("POST /api/classes/{id}/term", Map.of("work", List.of(Map.of("lesson", "stems"))));
    bodies.put(
        "POST /api/classes/{id}/term-copies",
        Map.of("assignmentIds", List.of(things.get("assignments/{id}")), "daysLater", 1));

    var link = Map.of("days", 1, "note", SECRET);
    things.put(
        "report-links/{id}",
        make(teacher, "/api/pupils/" + room.pupil().id() + "/report-links", link));
    bodies.put("POST /api/pupils/{id}/report-links", link);
    ScoreJson tune = ScoreJson.of(Tunes.all().get(0).score());
    things.put(
        "passages/{id}",
        make(
            teacher, "/api/passages", Map.of("score", tune, "doubtedBars", List.of(), "grade", 1)));
  }

  private void itsPaper() {
    Visitor teacher = room.teacher();
    String score = make(teacher, "/api/scores?name=" + SECRET, "(play :A4 1)");
    String folder =
        jdbc.sql("select folder from scores where id = ?")
            .param(UUID.fromString(score))
            .query(String.class)
            .single();
    images.put(folder + "page-0.jpg", BLANK_PAGE);
    images.put(folder + "thumbnail.jpg", BLANK_PAGE);
    things.put("scores/{id}", score);
    things.put("pages/{page}", 0);
    things.put("exports/{format}", "midi");
    bodies.put("PUT /api/scores/{id}", teacher.get("/api/scores/" + score).ok().path("draft"));

    Object assignment = things.get("assignments/{id}");
    teacher.put("/api/assignments/" + assignment + "/worksheet", null).ok();
    things.put("piles/{id}", pileOf(teacher));
    things.put("hand-ins/{id}", pileOf(room.pupil()));
    things.put("sheets/{id}", (Supplier<UUID>) this::sheetInTheTray);
    bodies.put(
        "PUT /api/sheets/{id}/place",
        Map.of("assignmentId", assignment, "page", 0, "pupilId", room.pupil().id()));
  }

  private UUID pileOf(Visitor sender) {
    UUID pile = UUID.randomUUID();
    jdbc.sql(
            "insert into piles (id, sender_id, name, page_count, folder, created_at)"
                + " values (?, ?, ?, 1, ?, now())")
        .params(pile, sender.id(), SECRET, ImageStore.keyOf(sender.id(), "pile") + "/")
        .update();
    return pile;
  }

  /** A new one for each request, since more than one route takes a sheet out of the tray. */
  private UUID sheetInTheTray() {
    UUID id = UUID.randomUUID();
    UUID teacher = room.teacher().id();
    String folder = ImageStore.keyOf(teacher, "sheets/" + id) + "/";
    images.put(folder + "sheet.jpg", BLANK_PAGE);
    jdbc.sql(
            "insert into sheet_photos (id, sender_id, status, folder, created_at)"
                + " values (?, ?, 'tray', ?, now())")
        .params(id, teacher, folder)
        .update();
    return id;
  }

  private static byte[] blankPhoto() {
    var jpeg = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(2100, 2970, BufferedImage.TYPE_BYTE_GRAY), "jpeg", jpeg);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jpeg.toByteArray();
  }

  private static String make(Visitor maker, String path, Object body) {
    return maker.post(path, body).ok().required("id").asString();
  }

  @Nullable Object thing(String name) {
    Object thing = things.get(name);
    return thing instanceof Supplier<?> maker ? maker.get() : thing;
  }

  @Nullable Object body(String route) {
    return bodies.get(route);
  }
}
