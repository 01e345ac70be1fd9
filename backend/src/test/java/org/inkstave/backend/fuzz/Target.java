package org.inkstave.backend.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.Lines;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.rosters.RosterReader;
import org.inkstave.course.Kinds;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Kind;
import org.inkstave.exchange.ScoreException;
import org.inkstave.exchange.ScoreFiles;
import org.inkstave.exchange.ScoreFormat;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.ink.BadDrawingException;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.ink.DrawingPicture;
import org.inkstave.ink.RunLengthImage;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.report.ReadingJson;

/**
 * A reader to fuzz.
 *
 * @param refusal the only class of exception that it may throw
 * @param cost it gets one in so many of the runs, because each takes that much longer
 */
record Target(
    String name, List<byte[]> samples, Consumer<byte[]> reader, Class<?> refusal, int cost) {
  private static final String ENTRY =
      """
      {"version":1,"staves":[{"left":0,"right":900,"top":114,"space":18,"clef":"treble"},
      {"left":0,"right":900,"top":300,"space":18}],"strokes":[],"entry":{"given":[],"items":[
      {"kind":"key","stave":0,"x":5,"step":4,"accidental":1},
      {"kind":"time","stave":0,"x":8,"time":"3/4"},
      {"kind":"event","stave":0,"x":12,"value":8,"dots":1,"heads":[{"step":-3,"accidental":1},
      {"step":2}],"stem":"down","beamed":true,"tied":true,"tuplet":3,"marks":["staccato"]},
      {"kind":"event","stave":0,"x":16,"value":16,"dots":0,"heads":[{"step":2}],"endsTuplet":true},
      {"kind":"barline","stave":0,"x":20,"barline":"single","at":900},
      {"kind":"clef","stave":1,"x":2,"clef":"bass"},
      {"kind":"event","stave":1,"x":12,"value":2,"dots":0,"heads":[]}],"millis":5200}}
      """;

  static List<Target> all() throws IOException {
    List<byte[]> drawings =
        List.of(
            Lines.of(1, 1),
            """
            {"version":1,"staves":[{"left":0,"right":900,"top":114,"space":18,"clef":"bass",
            "fifths":2,"time":"3/4"},{"left":0,"right":900,"top":300,"space":18}],"strokes":[
            {"points":[[200,150,0,0.4],[216,141,8,0.5],[203,156]],"pointer":"pen"},
            {"points":[[216,143],[216,85]]},{"points":[[5,5]],"erasedAt":90}]}
            """
                .getBytes(UTF_8));
    return List.of(
        new Target("drawing JSON", drawings, Target::readDrawing, BadDrawingException.class, 1),
        new Target(
            "drawings, marked", drawings, Target::markDrawing, BadDrawingException.class, 10),
        new Target(
            "entered answers", texts(ENTRY), Target::markEntry, BadDrawingException.class, 4),
        new Target(
            "run-length images",
            texts("3x2:1,4,1", "1x1:0,1", "512x512:262144", "4x4:2,3,1,1,4,5"),
            Target::readImage,
            IllegalArgumentException.class,
            1),
        new Target("rosters", rosters(), RosterReader::read, Problem.class, 1),
        new Target("text notation", notation(), ScoreFiles::read, ScoreException.class, 1),
        new Target(
            "MusicXML",
            List.of(score(ScoreFormat.MUSICXML, 3)),
            ScoreFiles::read,
            ScoreException.class,
            4));
  }

  private static void readDrawing(byte[] json) {
    Drawing drawing = DrawingJson.read(json);
    if (DrawingJson.read(DrawingJson.write(drawing)).strokes().size() != drawing.strokes().size()) {
      throw new AssertionError("writing the drawing lost strokes");
    }
  }

  private static void markDrawing(byte[] json) {
    Drawing drawing = DrawingJson.read(json);
    Reading reading = Recogniser.standard().read(drawing).reading();
    show(drawing, reading, Marker.mark(reading, MarkingStyle.EXAM));
  }

  /** Whatever was entered may be sent as the answer to any question. */
  private static void markEntry(byte[] json) {
    Drawing drawing = DrawingJson.read(json);
    List<Kind> kinds = Kinds.all().stream().filter(Kind::isWritten).toList();
    Kind kind = kinds.get(Math.floorMod(Arrays.hashCode(json), kinds.size()));
    Exercise exercise = kind.exercise(kind.grades().get(0), 1);
    Reading reading = exercise.readEntered(drawing);
    show(drawing, reading, exercise.markEntered(reading).feedback());
  }

  private static void show(Drawing drawing, Reading reading, Feedback feedback) {
    if (ReadingJson.of(reading, feedback).toString().contains("NaN")) {
      throw new AssertionError("the reading holds a number that is not one");
    }
    DrawingPicture.png(drawing);
  }

  private static void readImage(byte[] text) {
    RunLengthImage image = RunLengthImage.parse(new String(text, UTF_8));
    if (image.pixels().length() > image.width() * image.height()) {
      throw new AssertionError("the image has pixels outside itself");
    }
  }

  private static List<byte[]> rosters() {
    String csv =
        "Class 3B\r\n\r\nSurname;Forename;Born\r\nSample;Zoë;2019-01-02\r\n\"O'Test\";\"A; B\";\r\n";
    return List.of(
        csv.getBytes(UTF_8),
        csv.replace(';', '\t').getBytes(UTF_16),
        "1. Ada Sample\n2. SAMPLE, Ben\n- Cy\n".getBytes(UTF_8));
  }

  private static List<byte[]> notation() throws IOException {
    return List.of(score(ScoreFormat.OVERTONE, 1), score(ScoreFormat.OVERTONE, 2));
  }

  private static byte[] score(ScoreFormat format, long seed) throws IOException {
    var file = new ByteArrayOutputStream();
    format.write(
        seed % 2 == 0 ? RandomScores.of(seed).piano(2) : RandomScores.of(seed).piece(3), file);
    return file.toByteArray();
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }
}
