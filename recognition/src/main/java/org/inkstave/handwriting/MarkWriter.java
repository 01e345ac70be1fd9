package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Tuplet;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;

/**
 * Writes the ties, slurs, tuplets, ornaments and signs of expression of one voice along one stave.
 */
final class MarkWriter {
  private static final List<Mark> DYNAMICS =
      List.of(Mark.PP, Mark.P, Mark.MP, Mark.MF, Mark.F, Mark.FF);

  private final SymbolWriter writer;
  private final List<PlacedEvent> seen = new ArrayList<>();
  private final List<PlacedEvent> tuplet = new ArrayList<>();
  private int slurFrom = -1;
  private int hairpinFrom = -1;

  MarkWriter(SymbolWriter writer) {
    this.writer = writer;
  }

  /** Writes what belongs to this event or ends at it. */
  void after(PlacedEvent event) {
    if (!seen.isEmpty() && !event.isRest()) {
      ties(seen.get(seen.size() - 1), event.x());
    }
    seen.add(event);
    articulation(event);
    DYNAMICS.stream().filter(event::has).forEach(dynamic -> dynamic(event, dynamic.name()));
    tuplet(event);
    if (event.has(Mark.SLUR_END) && slurFrom >= 0) {
      slur(seen.subList(slurFrom, seen.size()));
      slurFrom = -1;
    }
    if (event.has(Mark.HAIRPIN_END) && hairpinFrom >= 0) {
      hairpin(seen.subList(hairpinFrom, seen.size()));
      hairpinFrom = -1;
    }
    if (event.has(Mark.SLUR_START)) {
      slurFrom = seen.size() - 1;
    }
    if (event.has(Mark.CRESCENDO_START) || event.has(Mark.DIMINUENDO_START)) {
      hairpinFrom = seen.size() - 1;
    }
  }

  /** A tie to the next line runs a little way into the margin. */
  void endOfStave() {
    if (!seen.isEmpty()) {
      PlacedEvent last = seen.get(seen.size() - 1);
      ties(last, last.x() + 3.5);
    }
  }

  private void ties(PlacedEvent from, double toX) {
    List<Integer> steps = from.plan().steps();
    for (int i = 0; i < steps.size(); i++) {
      if (from.plan().event().notes().get(i).tied()) {
        boolean above = steps.size() == 1 ? !from.up() : i >= steps.size() / 2;
        double side = above ? 1 : -1;
        double y = Vec.yOfStep(steps.get(i)) - side * 0.78 * writer.size();
        double rise = side * Math.min(0.75, 0.3 + 0.06 * (toX - from.x()));
        writer.arc(
            Role.TIE, new Vec(from.x() + 0.35, y), new Vec(toX - 0.35, y), rise, from.place());
      }
    }
  }

  private void articulation(PlacedEvent event) {
    boolean above = !event.up();
    double outwards = above ? -1 : 1;
    double y = event.edge(above) + outwards * (0.5 + Math.max(0, writer.size() - 1));
    if (event.has(Mark.STACCATO)) {
      boolean onLine = y > -0.1 && y < 4.1 && Math.abs(y - Math.rint(y)) < 0.25;
      y += onLine ? outwards * 0.5 : 0;
      writer.sign(Role.ARTICULATION, Sign.DOT, new Vec(event.x(), y), event.place());
      y += outwards * 0.6;
    }
    if (event.has(Mark.TENUTO)) {
      double space = above ? Math.ceil(y - 0.6) - 0.5 : Math.floor(y + 0.6) + 0.5;
      writer.sign(Role.ARTICULATION, Sign.TENUTO, new Vec(event.x(), space), event.place());
      y = space + outwards * 0.6;
    }
    if (event.has(Mark.ACCENT)) {
      y = above ? Math.min(y - 0.4, -0.9) : Math.max(y + 0.4, 4.9);
      writer.sign(Role.ARTICULATION, Sign.ACCENT, new Vec(event.x(), y), event.place());
    }
    double over = Math.min(0, Math.min(y, event.edge(true))) - 1.35 * writer.size();
    for (Mark mark : event.plan().event().marks()) {
      if (mark.isOrnament()) {
        writer.sign(
            Role.ORNAMENT, Sign.valueOf(mark.name()), new Vec(event.x(), over), event.place());
        over -= 2 * writer.size();
      }
    }
    if (event.has(Mark.PAUSE)) {
      writer.sign(Role.ARTICULATION, Sign.PAUSE, new Vec(event.x(), over), event.place());
    }
  }

  private void dynamic(PlacedEvent event, String letters) {
    double y = below(List.of(event));
    for (int i = 0; i < letters.length(); i++) {
      double x = event.x() + (i - (letters.length() - 1) / 2.0) * 1.65 * writer.size();
      Sign letter = Sign.valueOf("LETTER_" + letters.charAt(i));
      Vec anchor = new Vec(x, letter == Sign.LETTER_P ? y + 0.35 : y);
      writer.sign(Role.DYNAMIC, letter, anchor, event.place());
    }
  }

  private void hairpin(List<PlacedEvent> span) {
    PlacedEvent first = span.get(0);
    PlacedEvent last = span.get(span.size() - 1);
    double y = below(span);
    Vec left = new Vec(first.x() + (hasDynamic(first) ? 2 : -0.3), y);
    Vec right = new Vec(Math.max(left.x() + 3, last.x() + (hasDynamic(last) ? -2 : 0.5)), y);
    boolean opens = first.has(Mark.CRESCENDO_START);
    writer.add(
        Role.HAIRPIN,
        opens ? Sign.CRESCENDO : Sign.DIMINUENDO,
        left.towards(right, 0.5),
        first.place(),
        opens ? writer.hand().hairpin(left, right) : writer.hand().hairpin(right, left));
  }

  private static boolean hasDynamic(PlacedEvent event) {
    return DYNAMICS.stream().anyMatch(event::has);
  }

  private double below(List<PlacedEvent> span) {
    double lowest = span.stream().mapToDouble(event -> clear(event, false)).max().orElseThrow();
    return Math.max(4.3, lowest) + 1.9 * writer.size();
  }

  private void slur(List<PlacedEvent> span) {
    boolean above = span.stream().anyMatch(event -> !event.up());
    double outwards = above ? -1 : 1;
    Vec from = slurEnd(span.get(0), above);
    Vec to = slurEnd(span.get(span.size() - 1), above);
    double bulge = 0.5 + 0.05 * (to.x() - from.x());
    for (PlacedEvent inner : span.subList(1, span.size() - 1)) {
      double t = (inner.x() - from.x()) / (to.x() - from.x());
      double poking = outwards * (clear(inner, above) - from.towards(to, t).y()) + 0.45;
      bulge = Math.max(bulge, poking / (4 * t * (1 - t)));
    }
    writer.arc(Role.SLUR, from, to, -outwards * bulge, span.get(0).place());
  }

  private Vec slurEnd(PlacedEvent event, boolean above) {
    return new Vec(event.x(), clear(event, above) + (above ? -0.5 : 0.5) * writer.size());
  }

  /** The event's edge with its articulation. */
  private static double clear(PlacedEvent event, boolean top) {
    double edge = event.edge(top);
    if (event.up() == top) {
      return edge;
    }
    edge += (event.has(Mark.STACCATO) || event.has(Mark.TENUTO)) ? (top ? -1.1 : 1.1) : 0;
    if (event.has(Mark.ACCENT)) {
      return top ? Math.min(edge, 0) - 1.4 : Math.max(edge, 4) + 1.4;
    }
    return edge;
  }

  private void tuplet(PlacedEvent event) {
    Fraction ratio = event.value().tuplet();
    if (!tuplet.isEmpty() && !tuplet.get(0).value().tuplet().equals(ratio)) {
      tuplet.clear();
    }
    Sign figure = Sign.ofFigure(ratio.denominator()).orElse(null);
    if (figure != null) {
      tuplet.add(event);
      List<Event> events = tuplet.stream().map(each -> each.plan().event()).toList();
      boolean six = events.get(0).figure() == 6;
      if (Tuplet.isWhole(events) && (!six || Tuplet.groupsIn(unfigured(events)).size() > 1)) {
        boolean bracketed =
            figure != Sign.THREE || six || writer.hand().habits().has("triplet brackets", 0.5);
        figure(six ? Sign.SIX : figure, tuplet, bracketed && !tuplet.get(0).beamed());
        tuplet.clear();
      }
    }
  }

  /** Without its 6, a whole sextuplet is two triplets. */
  private static List<Event> unfigured(List<Event> events) {
    return events.stream().map(event -> event.withFigure(0)).toList();
  }

  /** Numbers these events as a tuplet, whether or not they make one. */
  void number(int figure, List<PlacedEvent> group, boolean bracketed) {
    figure(Sign.ofFigure(figure).orElse(Sign.SIX), group, bracketed);
  }

  private void figure(Sign figure, List<PlacedEvent> group, boolean bracketed) {
    PlacedEvent first = group.get(0);
    PlacedEvent last = group.get(group.size() - 1);
    boolean above = 2 * group.stream().filter(PlacedEvent::up).count() > group.size();
    var edges = group.stream().mapToDouble(event -> event.edge(above)).summaryStatistics();
    double y =
        above ? edges.getMin() - 1.15 * writer.size() : edges.getMax() + 1.15 * writer.size();
    double x = (first.x() + last.x()) / 2 + (above ? 0.5 : -0.5);
    writer.sign(Role.TRIPLET, figure, new Vec(x, y), first.place());
    if (bracketed) {
      writer.line(Role.TRIPLET, new Vec(first.x() - 0.5, y), new Vec(x - 1, y), first.place());
      writer.line(Role.TRIPLET, new Vec(x + 1, y), new Vec(last.x() + 0.7, y), first.place());
    }
  }
}
