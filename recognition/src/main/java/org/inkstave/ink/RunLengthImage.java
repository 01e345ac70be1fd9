package org.inkstave.ink;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.inkstave.shape.Ink;

/**
 * A black and white picture as the lengths of its runs, row after row, starting with white. Its
 * text form is {@code 3x2:1,4,1}.
 */
public record RunLengthImage(int width, int height, List<Integer> runs) {
  public static final int LONGEST_SIDE = 512;

  private static final double PIXELS_PER_SPACE = 16;
  private static final int LONGEST_DRAWN = 400;

  /** Every pixel a run of its own, written as a digit and a comma. */
  private static final int LONGEST_TEXT = 2 * LONGEST_SIDE * LONGEST_SIDE + 16;

  public RunLengthImage {
    if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "a run-length image's sides must be 1 to " + LONGEST_SIDE + " pixels");
    }
    runs = List.copyOf(runs);
    long total = 0;
    for (int run : runs) {
      if (run < 0) {
        throw new IllegalArgumentException("a run-length image has a negative run");
      }
      total += run;
    }
    if (total != (long) width * height) {
      throw new IllegalArgumentException(
          "the runs cover " + total + " pixels, but the image has " + width * height);
    }
  }

  /** Draws some ink at 16 pixels a space, or smaller where it is very large. */
  public static RunLengthImage of(Ink ink) {
    List<Polyline> lines = ink.traces().stream().map(Polyline::of).toList();
    Bitmap bitmap = new Bitmap(lines, PIXELS_PER_SPACE, LONGEST_DRAWN, LONGEST_DRAWN);
    List<Integer> runs = new ArrayList<>();
    int size = bitmap.width * bitmap.height;
    int start = 0;
    while (start < size) {
      int length = bitmap.runFrom(start);
      runs.add(length);
      start += length;
    }
    return new RunLengthImage(bitmap.width, bitmap.height, runs);
  }

  /**
   * Reads the text form.
   *
   * @throws IllegalArgumentException naming what is wrong with the text
   */
  public static RunLengthImage parse(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("the run-length image is too long");
    }
    int by = text.indexOf('x');
    int colon = text.indexOf(':');
    if (by < 0 || colon < by) {
      throw new IllegalArgumentException("a run-length image starts with WIDTHxHEIGHT:");
    }
    List<Integer> runs = new ArrayList<>();
    for (String run : text.substring(colon + 1).split(",", -1)) {
      runs.add(number(run));
    }
    return new RunLengthImage(
        number(text.substring(0, by)), number(text.substring(by + 1, colon)), runs);
  }

  /** The black pixels, numbered row after row. */
  public BitSet pixels() {
    BitSet black = new BitSet(width * height);
    int at = 0;
    for (int i = 0; i < runs.size(); i++) {
      black.set(at, at + runs.get(i), i % 2 == 1);
      at += runs.get(i);
    }
    return black;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(width).append('x').append(height);
    for (int i = 0; i < runs.size(); i++) {
      text.append(i == 0 ? ':' : ',').append(runs.get(i).intValue());
    }
    return text.toString();
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("a run-length image holds only whole numbers", e);
    }
  }
}
