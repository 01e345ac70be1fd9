package org.inkstave.training.page;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.page.symbols.Symbol;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;

/** What is written on one stave, and its labels. */
final class Sketch {
  final List<Figure> figures = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();

  /** Where the stave's lines end. */
  double end;

  Box draw(Figure figure) {
    figures.add(figure);
    return figure.box();
  }

  void label(Label label) {
    labels.add(label);
  }

  /** Draws and labels a figure whose anchor is its origin. */
  Box put(Symbol symbol, Figure figure, Vec anchor) {
    Box box = draw(figure.at(anchor));
    label(Label.of(symbol, anchor, box));
    return box;
  }
}
