package org.inkstave.classify;

import java.util.ArrayList;
import java.util.List;

/** Drops the samples whose nearest neighbours disagree with them, which are mostly mislabelled. */
public final class WilsonEditing {
  private static final int VOTERS = 3;

  /** Samples further apart than this are of different shapes, and say nothing of each other. */
  private static final double FARTHEST_VOTER = 0.3;

  private WilsonEditing() {}

  /**
   * The samples that most of their three nearest neighbours agree with. The shipped prototypes vote
   * too, so a lone slip of the finger is caught, while a few like samples of an unusual hand, being
   * nearer to one another than to any prototype, bear each other out.
   */
  public static List<Sample> keep(InkModel model, List<Sample> samples) {
    List<Sample> kept = new ArrayList<>();
    for (int level = 1; level <= 2; level++) {
      int wanted = level;
      List<Sample> judged = samples.stream().filter(s -> s.label().level() == wanted).toList();
      List<Prototype> voters = new ArrayList<>(Neighbours.among(judged).points());
      model.prototypes.stream().filter(p -> p.label().level() == wanted).forEach(voters::add);
      Neighbours neighbours = new Neighbours(voters);
      judged.stream().filter(sample -> isBorneOut(sample, neighbours)).forEach(kept::add);
    }
    return kept;
  }

  private static boolean isBorneOut(Sample sample, Neighbours neighbours) {
    int lead = 0;
    for (Neighbours.Near near : neighbours.nearestOthers(sample.features(), VOTERS)) {
      if (near.distance() < FARTHEST_VOTER) {
        lead += near.prototype().label().reading().equals(sample.label().reading()) ? 1 : -1;
      }
    }
    return lead >= 0;
  }
}
