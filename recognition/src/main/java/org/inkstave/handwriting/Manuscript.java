package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Point;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.Vec;

/**
 * Generated handwriting whose every stroke is labelled.
 *
 * @param stavesInSystem how many staves sound together
 * @param symbols in the order written
 */
public record Manuscript(List<Stave> staves, int stavesInSystem, List<Symbol> symbols) {
  private static final double MILLIS_A_SPACE = 70;
  private static final double MILLIS_A_SAMPLE = 6;
  private static final double MILLIS_BETWEEN_STROKES = 180;
  private static final double MILLIS_BETWEEN_SYMBOLS = 120;

  public Manuscript {
    staves = List.copyOf(staves);
    symbols = List.copyOf(symbols);
  }

  /** The strokes as a tablet would send them, timed at an unhurried pace. */
  public Drawing drawing() {
    List<Stroke> strokes = new ArrayList<>();
    double millis = 0;
    for (Symbol symbol : symbols) {
      Stave stave = staves.get(symbol.place().stave());
      for (List<Vec> stroke : symbol.strokes()) {
        List<Point> points = new ArrayList<>();
        Vec last = stroke.get(0);
        for (Vec place : stroke) {
          millis += MILLIS_A_SAMPLE + MILLIS_A_SPACE * place.distanceTo(last);
          last = place;
          Vec at = stave.toSource(place);
          points.add(new Point(rounded(at.x()), rounded(at.y()), Math.rint(millis), Double.NaN));
        }
        strokes.add(Stroke.of(points));
        millis += MILLIS_BETWEEN_STROKES;
      }
      millis += MILLIS_BETWEEN_SYMBOLS;
    }
    return new Drawing(staves, strokes);
  }

  /** The positions in {@link #drawing()} of the strokes of the symbol at this position. */
  public List<Integer> strokesOf(int symbol) {
    int first = symbols.subList(0, symbol).stream().mapToInt(each -> each.strokes().size()).sum();
    return IntStream.range(first, first + symbols.get(symbol).strokes().size()).boxed().toList();
  }

  /** What a faultless reader would find in {@link #drawing()}. */
  public List<StaveShapes> shapes() {
    return TrueShapes.of(this);
  }

  public Manuscript only(Predicate<Symbol> kept) {
    return new Manuscript(staves, stavesInSystem, symbols.stream().filter(kept).toList());
  }

  public Manuscript map(UnaryOperator<Symbol> change) {
    return new Manuscript(staves, stavesInSystem, symbols.stream().map(change).toList());
  }

  /** These staves, with the other's symbols written afterwards. */
  public Manuscript plus(Manuscript other) {
    return new Manuscript(
        staves, stavesInSystem, Stream.concat(symbols.stream(), other.symbols.stream()).toList());
  }

  private static double rounded(double coordinate) {
    return Math.rint(100 * coordinate) / 100;
  }
}
