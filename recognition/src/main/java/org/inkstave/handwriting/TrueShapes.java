package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.ink.Stave;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Head;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Shape;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.StaveShapes;
import org.inkstave.shape.Stem;
import org.inkstave.shape.TimeShape;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;

/** Turns a manuscript's labels into records of shape, with no recognition. */
final class TrueShapes {
  private record Inked(Symbol symbol, Ink ink) {}

  private TrueShapes() {}

  static List<StaveShapes> of(Manuscript manuscript) {
    List<Inked> all = new ArrayList<>();
    int next = 0;
    for (Symbol symbol : manuscript.symbols()) {
      List<Trace> traces = new ArrayList<>();
      for (List<Vec> stroke : symbol.strokes()) {
        traces.add(new Trace(next++, 0, stroke));
      }
      all.add(new Inked(symbol, new Ink(traces)));
    }
    return IntStream.range(0, manuscript.staves().size())
        .mapToObj(
            index -> {
              Stave stave = manuscript.staves().get(index);
              List<Inked> on =
                  all.stream().filter(each -> each.symbol().place().stave() == index).toList();
              int system = index / manuscript.stavesInSystem();
              return new StaveShapes(stave, stave.printed(), system, shapes(on));
            })
        .toList();
  }

  private static List<Shape> shapes(List<Inked> symbols) {
    List<Shape> shapes = new ArrayList<>();
    Map<Integer, List<Inked>> notes = new LinkedHashMap<>();
    for (Inked each : symbols) {
      Symbol symbol = each.symbol();
      if (symbol.time() != null) {
        shapes.add(new TimeShape(symbol.time(), each.ink(), Certainty.SURE));
      } else if (symbol.sign() == null || symbol.role() == Role.LEDGER) {
        notes.computeIfAbsent(symbol.place().event(), event -> new ArrayList<>()).add(each);
      } else {
        shapes.add(
            new SignShape(symbol.sign(), symbol.anchor(), false, each.ink(), Certainty.SURE));
      }
    }
    notes.values().stream()
        .filter(parts -> parts.stream().anyMatch(part -> part.symbol().isHead()))
        .forEach(parts -> shapes.add(note(parts)));
    return shapes;
  }

  private static NoteShape note(List<Inked> parts) {
    List<Head> heads =
        parts.stream()
            .filter(part -> part.symbol().isHead())
            .map(
                part ->
                    new Head(
                        part.symbol().anchor(),
                        part.symbol().role() == Role.FILLED_HEAD,
                        part.ink()))
            .sorted(Comparator.comparingDouble(head -> head.centre().step()))
            .toList();
    Stem stem = with(parts, Role.STEM).stream().map(TrueShapes::stem).findFirst().orElse(null);
    List<Inked> tails = with(parts, Role.TAIL);
    return new NoteShape(
        heads,
        stem,
        tails.size(),
        tails.stream().map(Inked::ink).reduce(Ink.NONE, Ink::plus),
        with(parts, Role.LEDGER).stream().map(Inked::ink).toList(),
        Certainty.SURE);
  }

  private static Stem stem(Inked stem) {
    List<Vec> points = new ArrayList<>(stem.ink().points());
    points.sort(Comparator.comparingDouble(stem.symbol().anchor()::distanceTo));
    return new Stem(points.get(points.size() - 1), points.get(0), stem.ink());
  }

  private static List<Inked> with(List<Inked> parts, Role role) {
    return parts.stream().filter(part -> part.symbol().role() == role).toList();
  }
}
