package org.inkstave.page.symbols;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.music.Time;
import org.inkstave.page.symbols.Candidate.Option;
import org.inkstave.shape.Box;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.TimeShape;

/** Reads time signatures from their figures. */
final class Times {
  private static final double WIDEST = 2.4;

  /** Figures higher than this count the bars of a rest, or number an ending. */
  private static final double ABOVE_THE_STAVE = -0.3;

  private static final List<Integer> UNITS = List.of(1, 2, 4, 8, 16, 32);
  private static final int MOST_BEATS = 24;

  private Times() {}

  static List<Candidate> among(List<Detection> detections) {
    List<Candidate> candidates = new ArrayList<>();
    List<List<Detection>> stacks = new ArrayList<>();
    for (Detection part : detections) {
      if (part.at().y() < ABOVE_THE_STAVE) {
        continue;
      }
      if (part.symbol().digit() >= 0) {
        if (stacks.isEmpty()
            || part.at().x() - stacks.get(stacks.size() - 1).get(0).at().x() > WIDEST) {
          stacks.add(new ArrayList<>());
        }
        stacks.get(stacks.size() - 1).add(part);
      } else if (part.symbol().isOfTime()) {
        List<Option> readings =
            List.of(
                option(Time.COMMON, part.probabilityOf(Symbol.COMMON_TIME), part.box()),
                option(Time.CUT, part.probabilityOf(Symbol.CUT_TIME), part.box()));
        candidates.add(Candidate.of(part.at().x(), part.presence(), readings));
      }
    }
    stacks.forEach(stack -> addFigures(stack, candidates));
    return candidates;
  }

  private static void addFigures(List<Detection> stack, List<Candidate> candidates) {
    List<Detection> upper = row(stack, true);
    List<Detection> lower = row(stack, false);
    if (upper.isEmpty() || lower.isEmpty()) {
      return;
    }
    Box box = upper.get(0).box().union(lower.get(0).box());
    box = box.union(upper.get(upper.size() - 1).box()).union(lower.get(lower.size() - 1).box());
    List<Option> readings = new ArrayList<>();
    for (int beats = 1; beats <= MOST_BEATS; beats++) {
      for (int unit : UNITS) {
        double probability = probability(upper, beats) * probability(lower, unit);
        if (probability > 0.001) {
          readings.add(option(Time.of(beats, unit), probability, box));
        }
      }
    }
    double presence = Math.sqrt(upper.get(0).presence() * lower.get(0).presence());
    candidates.add(Candidate.of(box.centre().x(), presence, readings));
  }

  /** The figures above or below the middle line, less any that are much fainter than the rest. */
  private static List<Detection> row(List<Detection> stack, boolean above) {
    List<Detection> row = stack.stream().filter(figure -> (figure.at().y() < 2) == above).toList();
    double strongest = row.stream().mapToDouble(Detection::presence).max().orElse(0);
    return row.stream().filter(figure -> figure.presence() > 0.55 * strongest).toList();
  }

  private static double probability(List<Detection> figures, int number) {
    String digits = Integer.toString(number);
    double probability = digits.length() == figures.size() ? 1 : 0;
    for (int i = 0; probability > 0 && i < digits.length(); i++) {
      probability *= figures.get(i).probabilityOf(Symbol.figure(digits.charAt(i) - '0'));
    }
    return probability;
  }

  private static Option option(Time time, double probability, Box box) {
    Certainty certainty = new Certainty(probability, List.of());
    return new Option(List.of(new TimeShape(time, Outlines.box(box), certainty)), probability);
  }
}
