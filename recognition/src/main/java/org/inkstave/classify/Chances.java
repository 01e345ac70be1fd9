package org.inkstave.classify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkstave.shape.Certainty;

/** A chance for each label, adding up to one. */
final class Chances {
  private final double[] chances;

  private Chances(double[] chances) {
    this.chances = chances;
  }

  /** From weights in the order of {@link Label#ALL}, some of which must be above nought. */
  static Chances fromWeights(double[] weights) {
    double total = Arrays.stream(weights).sum();
    double[] chances = new double[weights.length];
    Arrays.setAll(chances, label -> weights[label] / total);
    return new Chances(chances);
  }

  static Chances fromLogs(double[] logs) {
    double greatest = Arrays.stream(logs).max().orElseThrow();
    double[] weights = new double[logs.length];
    Arrays.setAll(weights, label -> Math.exp(logs[label] - greatest));
    return fromWeights(weights);
  }

  double of(Label label) {
    return chances[label.index()];
  }

  /** The likeliest thing that ink can be. */
  Label best() {
    Label best = Label.SCRIBBLE;
    for (Label label : Label.ALL) {
      if (label != Label.FRAGMENT && of(label) > of(best)) {
        best = label;
      }
    }
    return best;
  }

  /** The chance of this label or its twin that faces the other way. */
  double ofReading(Label label) {
    double sum = 0;
    for (Label other : Label.ALL) {
      sum += other.reading().equals(label.reading()) ? of(other) : 0;
    }
    return sum;
  }

  /** The other readings with some chance, likeliest first. */
  List<Certainty.Rival> rivalsOf(Label chosen, double least, int most) {
    Map<String, Double> readings = new LinkedHashMap<>();
    for (Label label : Label.ALL) {
      boolean symbol = label != Label.FRAGMENT && label != Label.SCRIBBLE;
      if (symbol && of(label) > least / 2 && !label.reading().equals(chosen.reading())) {
        readings.merge(label.reading(), of(label), Double::sum);
      }
    }
    return readings.entrySet().stream()
        .filter(reading -> reading.getValue() >= least)
        .map(reading -> new Certainty.Rival(reading.getKey(), reading.getValue()))
        .sorted(Comparator.comparingDouble(Certainty.Rival::confidence).reversed())
        .limit(most)
        .toList();
  }

  /** These chances with the given share moved on to the other's. */
  Chances towards(Chances other, double share) {
    double[] mixed = new double[chances.length];
    Arrays.setAll(mixed, label -> (1 - share) * chances[label] + share * other.chances[label]);
    return new Chances(mixed);
  }
}
