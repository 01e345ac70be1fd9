package org.inkstave.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.inkstave.Component;
import org.inkstave.classify.Glimpse;
import org.inkstave.shape.Ink;

/** Shows symbols side by side as the 20 by 50 pictures that the classifier is given. */
final class GlimpseSheet {
  private static final int ZOOM = 3;
  private static final int IN_A_ROW = 20;
  private static final int MOST_SHOWN = 400;
  private static final int CELL_WIDTH = (Glimpse.WIDTH + 2) * ZOOM;
  private static final int CELL_HEIGHT = (Glimpse.HEIGHT + 2) * ZOOM;

  private GlimpseSheet() {}

  static BufferedImage of(List<Component> symbols) {
    int count = Math.min(MOST_SHOWN, symbols.size());
    int columns = Math.max(1, Math.min(IN_A_ROW, count));
    int rows = Math.max(1, (count + IN_A_ROW - 1) / IN_A_ROW);
    BufferedImage sheet =
        new BufferedImage(columns * CELL_WIDTH, rows * CELL_HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = sheet.createGraphics();
    pen.setColor(Color.LIGHT_GRAY);
    pen.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
    for (int i = 0; i < count; i++) {
      Glimpse glimpse = new Glimpse(symbols.get(i).ink(), Ink.NONE);
      int left = i % IN_A_ROW * CELL_WIDTH + ZOOM;
      int top = i / IN_A_ROW * CELL_HEIGHT + ZOOM;
      for (int row = 0; row < Glimpse.HEIGHT; row++) {
        for (int column = 0; column < Glimpse.WIDTH; column++) {
          float light = 1 - (float) glimpse.darkness(column, row);
          pen.setColor(new Color(light, light, light));
          pen.fillRect(left + column * ZOOM, top + row * ZOOM, ZOOM, ZOOM);
        }
      }
    }
    pen.dispose();
    return sheet;
  }
}
