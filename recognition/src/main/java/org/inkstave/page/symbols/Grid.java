package org.inkstave.page.symbols;

/**
 * The layout of the detector's input and outputs, which training and reading share.
 *
 * <p>The input is a straightened stave in two planes: its ink, and each row's height on the stave.
 * For each cell, {@code heat} says whether a symbol of each family is anchored there, and {@code
 * traits} describes it in the channels below. Lengths are in stave spaces.
 */
public final class Grid {
  public static final int PIXELS_PER_SPACE = 10;
  public static final int PIXELS_PER_CELL = 4;
  public static final double CELL = (double) PIXELS_PER_CELL / PIXELS_PER_SPACE;

  /** Heights and widths must be multiples of the network's coarsest stride. */
  public static final int BLOCK = 16;

  /** After one channel for each {@link Symbol}: from no tail or beam to four. */
  public static final int TAILS = Symbol.ALL.size();

  public static final int MOST_TAILS = 4;

  /** Its stem points up, or its arc bulges upwards. */
  public static final int UP = TAILS + MOST_TAILS + 1;

  /** A beam runs from its stem to the next. */
  public static final int BEAMED = UP + 1;

  public static final int ON_LINE = UP + 2;
  public static final int HANDWRITTEN = UP + 3;
  public static final int MIRRORED = UP + 4;
  public static final int UPSIDE_DOWN = UP + 5;

  /** From the cell's centre to the anchor, as x then y. This and the rest are lengths. */
  public static final int OFFSET = UP + 6;

  /** From the cell's centre down to the step that is meant, however the ledger lines are spaced. */
  public static final int MEANT_Y = OFFSET + 2;

  /** From the anchor to its box's left, top, right and bottom. */
  public static final int EXTENT = OFFSET + 3;

  /** From a head to its stem's tip, a tip to the farthest head, or one end to the other. */
  public static final int REACH = OFFSET + 7;

  public static final int TRAITS = REACH + 2;

  /** The share of training strips that are upside down. */
  public static final double UPSIDE_DOWN_SHARE = 0.05;

  private Grid() {}

  /** The second input plane's value at {@code y} spaces below the top line. */
  public static float height(double y) {
    return (float) ((y - 2) / 6);
  }
}
