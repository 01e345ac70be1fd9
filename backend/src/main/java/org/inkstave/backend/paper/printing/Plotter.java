package org.inkstave.backend.paper.printing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;

/** Draws on a PDF page in millimetres from its top left corner. */
final class Plotter implements AutoCloseable {
  private static final float POINTS_A_MILLIMETRE = 72 / 25.4f;
  private static final int ROUND = 1;

  private final PDPageContentStream page;
  private final Typeface typeface;

  /** Draws over whatever the page has already. */
  Plotter(PDDocument document, PDPage paper, Typeface typeface) throws IOException {
    this.page =
        new PDPageContentStream(document, paper, PDPageContentStream.AppendMode.APPEND, true);
    this.typeface = typeface;
    page.saveGraphicsState();
    page.transform(
        new Matrix(POINTS_A_MILLIMETRE, 0, 0, -POINTS_A_MILLIMETRE, 0, PDRectangle.A4.getHeight()));
    page.setLineCapStyle(ROUND);
    page.setLineJoinStyle(ROUND);
  }

  void line(List<Vec> points, double width) throws IOException {
    page.setLineWidth((float) width);
    page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Vec point : points.subList(Math.min(1, points.size() - 1), points.size())) {
      page.lineTo((float) point.x(), (float) point.y());
    }
    page.stroke();
  }

  void frame(Box box, double width) throws IOException {
    page.setLineWidth((float) width);
    page.addRect((float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
    page.stroke();
  }

  /** Fills a shape by its own winding rule. */
  void fill(Shape shape) throws IOException {
    float[] point = new float[6];
    PathIterator path = shape.getPathIterator(null, 0.01);
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
        default -> page.closePath();
      }
    }
    if (path.getWindingRule() == PathIterator.WIND_EVEN_ODD) {
      page.fillEvenOdd();
    } else {
      page.fill();
    }
  }

  /**
   * Writes one line from a point on its baseline, smaller where it would be wider than the room.
   */
  void text(String given, Vec start, double wantedSize, double room) throws IOException {
    String text = Normalizer.normalize(given, Normalizer.Form.NFC).replaceAll("\\p{Cntrl}", " ");
    if (text.isBlank()) {
      return;
    }
    String signs = TextSigns.ANY;
    double size = Math.min(wantedSize, room / typeface.widthOf(text.replaceAll(signs, "n")));
    Vec at = start;
    for (String piece : text.split("(?=" + signs + ")|(?<=" + signs + ")", -1)) {
      boolean isSign = piece.matches(signs);
      if (isSign) {
        TextSigns.draw(piece, this, at, size);
      } else {
        words(piece, at, size);
      }
      at = at.plus(new Vec(size * typeface.widthOf(isSign ? "n" : piece), 0));
    }
  }

  private void words(String text, Vec start, double size) throws IOException {
    Optional<Shape> outline = typeface.has(text) ? Optional.empty() : Typeface.outlineOf(text);
    if (outline.isPresent()) {
      fill(
          new AffineTransform(size / 100, 0, 0, size / 100, start.x(), start.y())
              .createTransformedShape(outline.get()));
      return;
    }
    page.beginText();
    page.setFont(typeface.font(), (float) size);
    page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) start.x(), (float) start.y()));
    page.showText(typeface.within(text));
    page.endText();
  }

  @Override
  public void close() throws IOException {
    page.restoreGraphicsState();
    page.close();
  }
}
