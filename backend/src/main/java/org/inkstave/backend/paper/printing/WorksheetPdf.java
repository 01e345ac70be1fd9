package org.inkstave.backend.paper.printing;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Vec;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** Prints a worksheet: the same exercises for everyone, under each pupil's own name and code. */
public final class WorksheetPdf {
  private static final double TEXT = 4.4;
  private static final double SMALL_TEXT = 3.8;
  private static final double CHOICE_ROOM = 68;
  private static final int LONGEST_CHOICE = 36;
  private static final double FRAME = 0.4;
  private static final double LEFT = 24;
  private static final double HEAD_ROOM = SheetGeometry.CODE.left() - 6 - LEFT;

  private static final List<Vec> TICK =
      List.of(new Vec(-2.2, 0), new Vec(-0.7, 2), new Vec(2.4, -2.2));

  /** One pupil's copy; the spare has no name. */
  public record Copy(String code, @Nullable UUID pupilId, @Nullable String name) {}

  private final Worksheet worksheet;
  private final Function<String, Exercise> exercises;
  private final Locale locale;
  private List<Integer> marks = List.of();

  /** {@code locale} is that of the class. */
  public WorksheetPdf(Worksheet worksheet, Function<String, Exercise> exercises, Locale locale) {
    this.worksheet = worksheet;
    this.exercises = exercises.andThen(exercise -> exercise.inNames(NoteNaming.of(locale)));
    this.locale = locale;
  }

  /** Prints what each question is out of, in the margin. */
  public WorksheetPdf outOf(List<Integer> marksInOrder) {
    marks = marksInOrder;
    return this;
  }

  /**
   * The same pages with a right answer to each question. They have no code, so cannot be handed in.
   */
  public void writeKey(OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      Typeface typeface = new Typeface(document);
      for (int page = 0; page < worksheet.layout().pageCount(); page++) {
        document.addPage(new PDPage(PDRectangle.A4));
        try (Plotter plotter = new Plotter(document, document.getPage(page), typeface)) {
          drawMaster(plotter, page);
          plotter.text(
              Message.of("worksheets.print.key").in(locale), new Vec(LEFT, 18), 7.5, HEAD_ROOM);
          for (PrintedItem item : PrintedItem.allOn(worksheet.layout(), page, exercises)) {
            drawAnswer(plotter, item, page);
          }
        }
      }
      document.save(out);
    }
  }

  private static void drawAnswer(Plotter plotter, PrintedItem item, int page) throws IOException {
    for (PrintedStave stave : item.modelOn(page)) {
      for (List<Vec> stroke : stave.strokes()) {
        plotter.line(stroke, Ink.PEN_WIDTH * stave.space());
      }
    }
    if (item.exercise().question() instanceof Choosing question && !item.tickBoxes().isEmpty()) {
      Vec middle = item.tickBoxes().get(Integer.parseInt(question.rightChoice())).centre();
      plotter.line(TICK.stream().map(middle::plus).toList(), 0.7);
    }
  }

  public void write(List<Copy> copies, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(worksheet.title());
      Typeface typeface = new Typeface(document);
      List<PDPage> masters = new ArrayList<>();
      for (int page = 0; page < worksheet.layout().pageCount(); page++) {
        masters.add(new PDPage(PDRectangle.A4));
        try (Plotter plotter = new Plotter(document, masters.get(page), typeface)) {
          drawMaster(plotter, page);
        }
      }
      for (Copy copy : copies) {
        for (int page = 0; page < masters.size(); page++) {
          // Each copy refers to its master's drawing, so a class's file is little larger than one.
          PDPage paper = new PDPage(PDRectangle.A4);
          paper.setResources(masters.get(page).getResources());
          paper
              .getCOSObject()
              .setItem(COSName.CONTENTS, masters.get(page).getContentStreams().next());
          document.addPage(paper);
          try (Plotter plotter = new Plotter(document, paper, typeface)) {
            drawOwner(plotter, copy, page);
          }
        }
      }
      document.save(out);
    }
  }

  private void drawMaster(Plotter plotter, int page) throws IOException {
    for (Vec mark : SheetGeometry.MARKS) {
      Path2D ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (double radius : List.of(SheetGeometry.MARK_RADIUS, SheetGeometry.MARK_HOLE_RADIUS)) {
        ring.append(
            new Ellipse2D.Double(mark.x() - radius, mark.y() - radius, 2 * radius, 2 * radius),
            false);
      }
      plotter.fill(ring);
    }
    plotter.text(worksheet.title(), new Vec(LEFT, 27), 5, HEAD_ROOM);
    plotter.text(
        Message.of(
                "worksheets.print.heading",
                worksheet.className(),
                page + 1,
                worksheet.layout().pageCount())
            .in(locale),
        new Vec(LEFT, 34),
        3.4,
        HEAD_ROOM);
    plotter.text(Message.of("worksheets.print.footer").in(locale), new Vec(LEFT, 284), 3, 160);
    for (PrintedItem item : PrintedItem.allOn(worksheet.layout(), page, exercises)) {
      drawItem(plotter, item, page);
    }
  }

  private void drawItem(Plotter plotter, PrintedItem printed, int page) throws IOException {
    WorksheetLayout.Item item = printed.item();
    if (item.prompt().page() == page) {
      drawPrompt(plotter, item, PaperQuestion.promptOf(printed.exercise()).in(locale));
      if (!marks.isEmpty()) {
        Vec margin = new Vec(SheetGeometry.BODY.right() + 1, item.prompt().top() + TEXT);
        plotter.text("[" + marks.get(item.number() - 1) + "]", margin, SMALL_TEXT, 7);
      }
    } else {
      plotter.text(
          Message.of("worksheets.print.continued", item.number()).in(locale),
          new Vec(SheetGeometry.BODY.left(), SheetGeometry.BODY.top() - 1.5),
          TEXT,
          HEAD_ROOM);
    }
    for (PrintedStave stave : printed.staves()) {
      drawStave(plotter, stave);
    }
    drawBraces(plotter, printed.example(), PaperQuestion.stavesInShownSystem(printed.exercise()));
    if (printed.exercise().isWritten()) {
      drawBraces(plotter, printed.answer(), printed.exercise().writing().given().stavesInSystem());
    }
    List<Message> choices = PaperQuestion.choicesOf(printed.exercise());
    for (int i = 0; i < printed.tickBoxes().size(); i++) {
      Box box = printed.tickBoxes().get(i);
      plotter.frame(box, FRAME);
      drawChoice(plotter, box, choices.get(i).in(locale));
    }
  }

  /** Long words go on two lines, so that they stay large enough to read. */
  private static void drawChoice(Plotter plotter, Box box, String words) throws IOException {
    double left = box.right() + 4;
    int space = words.indexOf(' ', words.length() / 2 - 2);
    if (words.length() <= LONGEST_CHOICE || space < 0) {
      plotter.text(words, new Vec(left, box.bottom() - 2), TEXT, CHOICE_ROOM);
      return;
    }
    plotter.text(
        words.substring(0, space), new Vec(left, box.top() + 2.8), SMALL_TEXT, CHOICE_ROOM);
    plotter.text(words.substring(space + 1), new Vec(left, box.bottom()), SMALL_TEXT, CHOICE_ROOM);
  }

  /** Shares the words evenly among the lines that the layout gave them. */
  private static void drawPrompt(Plotter plotter, WorksheetLayout.Item item, String prompt)
      throws IOException {
    double baseline = item.prompt().top() + TEXT;
    plotter.text(item.number() + ".", new Vec(SheetGeometry.BODY.left(), baseline), TEXT, 7);
    String rest = prompt;
    for (long lines = Math.round(item.prompt().height() / WorksheetLayout.PROMPT_LINE);
        lines > 0;
        lines--) {
      int space = rest.indexOf(' ', (int) (rest.length() / lines));
      int end = space < 0 ? rest.length() : space;
      plotter.text(
          rest.substring(0, end),
          new Vec(SheetGeometry.BODY.left() + 8, baseline),
          TEXT,
          SheetGeometry.BODY.width() - 8);
      rest = rest.substring(end).strip();
      baseline += WorksheetLayout.PROMPT_LINE;
    }
  }

  private static void drawStave(Plotter plotter, PrintedStave stave) throws IOException {
    for (int line = 0; line < 5; line++) {
      double y = stave.yOf(line);
      plotter.line(
          List.of(new Vec(stave.left(), y), new Vec(stave.right(), y)), 0.07 * stave.space());
    }
    for (List<Vec> stroke : stave.strokes()) {
      plotter.line(stroke, Ink.PEN_WIDTH * stave.space());
    }
    for (Box blank : stave.blanks()) {
      plotter.frame(blank, FRAME);
    }
  }

  /** A brace stands clear of its staves, whose ends must be found in a photo. */
  private static void drawBraces(Plotter plotter, List<PrintedStave> staves, int together)
      throws IOException {
    for (int i = 0; together > 1 && i + together <= staves.size(); i += together) {
      double top = staves.get(i).top();
      double bottom = staves.get(i + together - 1).yOf(4);
      List<Vec> brace = new ArrayList<>();
      for (int step = 0; step <= 60; step++) {
        double fromMiddle = Math.abs(step / 30.0 - 1);
        double x = staves.get(i).left() - 3 + 1.5 * Math.pow(2 * fromMiddle - 1, 5);
        brace.add(new Vec(x, top + (bottom - top) * step / 60));
      }
      plotter.line(brace, FRAME);
    }
  }

  private void drawOwner(Plotter plotter, Copy copy, int page) throws IOException {
    plotter.text(
        Objects.requireNonNullElse(
            copy.name(), Message.of("worksheets.print.name", "_".repeat(22)).in(locale)),
        new Vec(LEFT, 18),
        7.5,
        HEAD_ROOM);
    ByteMatrix modules = modulesOf(new SheetCode(copy.code(), page));
    double side = SheetGeometry.CODE.width() / modules.getWidth();
    Path2D dark = new Path2D.Double();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          dark.append(
              new Rectangle2D.Double(
                  SheetGeometry.CODE.left() + x * side,
                  SheetGeometry.CODE.top() + y * side,
                  side,
                  side),
              false);
        }
      }
    }
    plotter.fill(dark);
  }

  private static ByteMatrix modulesOf(SheetCode code) {
    try {
      return Encoder.encode(code.text(), ErrorCorrectionLevel.Q).getMatrix();
    } catch (WriterException tooLong) {
      throw new IllegalStateException(tooLong);
    }
  }
}
