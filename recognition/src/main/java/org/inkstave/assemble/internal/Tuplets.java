package org.inkstave.assemble.internal;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.assemble.SpanEntity;
import org.inkstave.music.Fraction;
import org.inkstave.music.Time;
import org.inkstave.music.Tuplet;
import org.inkstave.shape.Box;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;

/**
 * Finds the notes and rests under each tuplet's figure, by its bracket, their beam or their values.
 */
final class Tuplets {
  /** A triplet is spread this wide when another stave has many notes against it. */
  private static final double REACH = 16;

  private static final double TO_BRACKET = 1.2;
  private static final int MOST_EVENTS = 6;

  /** Any figure but a 3 is more often a count or a finger, so it must fit its notes this well. */
  private static final double WORST_FIT = 5;

  private final StaveDraft stave;
  private final SignDraft figure;
  private final int count;
  private final List<SignDraft> bracket;
  private final Box extent;

  private Tuplets(StaveDraft stave, SignDraft figure) {
    this.stave = stave;
    this.figure = figure;
    count = figure.sign().figure();
    bracket = bracket();
    extent = bracket.stream().map(sign -> sign.box).reduce(figure.box, Box::union);
  }

  static void read(StaveDraft stave) {
    stave.free(sign -> sign.figure() > 0).forEach(figure -> new Tuplets(stave, figure).claim());
  }

  private void claim() {
    Time time = stave.inForceAt(figure.x()).time();
    if (Integer.bitCount(count) == 1 && time != null && !time.isCompound() && time.beats() != 3) {
      return;
    }
    List<EventDraft> near =
        stave.events.near(figure.x(), Math.max(Math.max(REACH, 3 * count), extent.width())).stream()
            .filter(event -> !event.isInTuplet() && !stave.isDivided(figure.x(), event.x()))
            .toList();
    List<List<EventDraft>> runs = new ArrayList<>();
    addRuns(near, runs);
    near.stream().map(event -> event.group).distinct().forEach(group -> addGroup(group, runs));
    List<EventDraft> best = StaveRow.cheapest(runs, this::cost);
    if (best == null || (count != 3 && cost(best) > WORST_FIT)) {
      return;
    }
    Fraction ratio = Tuplet.ofFigure(count, time).ratio();
    best.forEach(event -> event.tuplet = ratio);
    List<SignShape> shapes = new ArrayList<>(List.of(figure.take()));
    // Beamed notes need no bracket, so a curve over them is also a slur.
    boolean beamed = best.stream().noneMatch(event -> event.group.isEmpty());
    bracket.stream()
        .filter(sign -> isLine(sign) || !beamed)
        .forEach(sign -> shapes.add(sign.take()));
    TiesAndSlurs.span(
        stave, count == 3 ? SpanEntity.Kind.TRIPLET : SpanEntity.Kind.TUPLET, shapes, best);
  }

  private List<SignDraft> bracket() {
    List<SignDraft> near =
        stave.signs.near(figure.x(), REACH / 2).stream()
            .filter(sign -> !sign.taken && sign.box.distanceTo(figure.box) < TO_BRACKET)
            .toList();
    List<SignDraft> lines = near.stream().filter(this::isLine).toList();
    return !lines.isEmpty()
        ? lines
        : near.stream()
            .filter(sign -> sign.sign() == Sign.ARC && Math.abs(sign.x() - figure.x()) < 1)
            .toList();
  }

  /** Half of a short bracket looks like a tenuto, but stands level with the figure. */
  private boolean isLine(SignDraft sign) {
    return sign.sign() == Sign.LINE
        || (sign.sign() == Sign.TENUTO && sign.box.gapY(figure.box) <= 0);
  }

  private void addRuns(List<EventDraft> events, List<List<EventDraft>> runs) {
    int most = Math.max(MOST_EVENTS, count + 2);
    for (int from = 0; from < events.size(); from++) {
      for (int to = from + 2; to <= Math.min(events.size(), from + most); to++) {
        runs.add(events.subList(from, to));
      }
    }
  }

  /** A beamed group is offered whole, as another voice's notes may stand among its own. */
  private void addGroup(List<EventDraft> group, List<List<EventDraft>> runs) {
    if (group.size() == count && group.stream().noneMatch(EventDraft::isInTuplet)) {
      runs.add(new StaveRow<>(group, EventDraft::x).all());
    }
  }

  private double cost(List<EventDraft> run) {
    EventDraft first = run.get(0);
    EventDraft last = run.get(run.size() - 1);
    Fraction length = Fraction.ZERO;
    for (EventDraft event : run) {
      length = length.plus(event.value().length());
    }
    boolean divides = length.dividedBy(Fraction.of(count, 1)).numerator() == 1;
    if (!divides && (run.size() != count || count != 3)) {
      return Double.POSITIVE_INFINITY;
    }
    // The figure stands in the middle, so either half of a bracket gives its reach.
    double half = Math.max(figure.x() - extent.left(), extent.right() - figure.x());
    boolean bracketed = extent.width() > figure.box.width() + 1.5;
    double misfit =
        bracketed
            ? Math.abs(first.x() - (figure.x() - half)) + Math.abs(last.x() - (figure.x() + half))
            : 2 * Math.abs((first.x() + last.x()) / 2 - figure.x());
    boolean wholeGroup = first.group.size() == run.size() && first.group.containsAll(run);
    // A quaver, a crotchet and a quaver are three notes, but not three of anything.
    boolean even = divides && (count != 3 || run.size() != 3 || length.numerator() == 3);
    return misfit + (even ? 0 : 4) + (run.size() == count ? 0 : 1.5) + (wholeGroup ? 0 : 2);
  }
}
