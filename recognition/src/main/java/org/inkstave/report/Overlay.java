package org.inkstave.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingPicture;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.StaveInk;
import org.inkstave.ink.Stroke;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** A faded drawing on which some ink is picked out in colour and named. */
final class Overlay {
  private static final double PIXELS_PER_SPACE = 28;

  /** Neighbouring captions step down through this many rows, so as not to collide. */
  private static final int CAPTION_ROWS = 5;

  private static final int ROW_HEIGHT = 15;

  private static final List<Color> COLOURS =
      List.of(
          new Color(0x0060c0),
          new Color(0xd03000),
          new Color(0x008a50),
          new Color(0xa030b0),
          new Color(0xa87000),
          new Color(0x008c9c),
          new Color(0x404040));

  private final List<Stave> staves;
  private final double[] lowestInk;
  private final BufferedImage image;
  private final Graphics2D pen;
  private final Graphics2D writer;

  Overlay(Drawing drawing, List<StaveInk> inks) {
    staves = inks.stream().map(StaveInk::stave).toList();
    lowestInk = inks.stream().mapToDouble(Overlay::lowest).toArray();
    DrawingPicture picture = new DrawingPicture(drawing, PIXELS_PER_SPACE);
    BufferedImage plain = picture.paint(BufferedImage.TYPE_INT_RGB);
    int height = plain.getHeight() + CAPTION_ROWS * ROW_HEIGHT;
    image = new BufferedImage(plain.getWidth() + 8 * ROW_HEIGHT, height, plain.getType());
    writer = image.createGraphics();
    writer.fillRect(0, 0, image.getWidth(), height);
    writer.drawImage(plain, 0, 0, null);
    writer.setColor(new Color(255, 255, 255, 170));
    writer.fillRect(0, 0, image.getWidth(), height);
    writer.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, ROW_HEIGHT - 2));
    pen = picture.penOn(image);
    writer.setRenderingHints(pen.getRenderingHints());
  }

  void ink(int stave, Ink ink, int colour) {
    pen.setColor(COLOURS.get(colour % COLOURS.size()));
    for (Trace trace : ink.map(staves.get(stave)::toSource).traces()) {
      List<Point> points = trace.points().stream().map(at -> Point.at(at.x(), at.y())).toList();
      pen.draw(DrawingPicture.path(Stroke.of(points)));
    }
  }

  void caption(int stave, Box box, String text, int colour) {
    Vec under = staves.get(stave).toSource(new Vec(box.left(), lowestInk[stave]));
    Point2D pixel = pen.getTransform().transform(new Point2D.Double(under.x(), under.y()), null);
    writer.setColor(COLOURS.get(colour % COLOURS.size()));
    writer.drawString(
        text, (int) pixel.getX(), (int) pixel.getY() + (1 + colour % CAPTION_ROWS) * ROW_HEIGHT);
  }

  private static double lowest(StaveInk ink) {
    return ink.traces().stream().mapToDouble(trace -> trace.box().bottom()).reduce(4, Math::max);
  }

  byte[] png() {
    pen.dispose();
    writer.dispose();
    return DrawingPicture.png(image);
  }
}
