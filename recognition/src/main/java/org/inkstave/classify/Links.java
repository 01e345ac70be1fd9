package org.inkstave.classify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the link network made of one stave. */
final class Links {
  private final List<Map<Integer, Double>> odds = new ArrayList<>();
  private final float[][] labelScores;

  /**
   * Takes the log odds of each link, piece by piece, and each piece's unscaled log chance of being
   * part of each kind of symbol.
   */
  Links(PieceGraph graph, float[] joined, float[][] labelScores) {
    this.labelScores = labelScores;
    for (int piece = 0; piece < graph.size(); piece++) {
      odds.add(new TreeMap<>());
    }
    int link = 0;
    for (int own = 0; own < graph.size(); own++) {
      for (int other : graph.neighbours(own)) {
        double share = graph.slotOf(other, own) < 0 ? 1 : 0.5;
        odds.get(own).merge(other, share * joined[link], Double::sum);
        odds.get(other).merge(own, share * joined[link++], Double::sum);
      }
    }
  }

  int size() {
    return odds.size();
  }

  /** For each piece linked to this one, the log odds that the two are of one symbol. */
  Map<Integer, Double> of(int piece) {
    return odds.get(piece);
  }

  /**
   * The log odds that two sets of pieces are of one symbol. The links between them say much the
   * same thing, so their sum is discounted. With no link between them it is minus infinity.
   */
  double affinity(Collection<Integer> some, Collection<Integer> others) {
    double sum = 0;
    int count = 0;
    for (int piece : some) {
      for (Map.Entry<Integer, Double> link : of(piece).entrySet()) {
        if (others.contains(link.getKey())) {
          sum += link.getValue();
          count++;
        }
      }
    }
    return count == 0 ? Double.NEGATIVE_INFINITY : discounted(sum, count);
  }

  static double discounted(double sum, int count) {
    return sum / Math.pow(count, 0.75);
  }

  /** The pieces' joint guess at their symbol. */
  Chances guess(Collection<Integer> group) {
    double[] mean = new double[Label.ALL.size()];
    for (int piece : group) {
      for (int label = 0; label < mean.length; label++) {
        mean[label] += labelScores[piece][label] / (double) group.size();
      }
    }
    return Chances.fromLogs(mean);
  }
}
