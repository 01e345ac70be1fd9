package org.inkstave.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.inkstave.shape.Box;

/**
 * Frees a barline that a sharp stands hard against. Sharps are often gone over, so the networks
 * take a third upright for part of one, and doubt nothing. Likewise one that is near a semibreve,
 * which they take for the stem of a minim.
 */
final class CrowdedBarlines {
  private static final int STROKES_OF_A_SHARP = 4;

  /** In spaces: how far short of the stave's edges a barline may stop, and a sharp may cross it. */
  private static final double SHORT = 0.5;

  private static final double CROSSING = 0.15;

  /** An upright that spans the stave is no stem of a head this far from it. */
  private static final double APART = 0.9;

  /** No upright of a sharp that is gone over again runs this far past the rest of it. */
  private static final double OVERRUN = 1.5;

  private CrowdedBarlines() {}

  static List<Grouper.Group> freed(
      List<Grouper.Group> groups, PieceGraph graph, GroupClassifier classifier) {
    List<Grouper.Group> all = new ArrayList<>();
    for (Grouper.Group group : groups) {
      Label label = group.named().label();
      if (label == Label.SHARP && group.named().pieces().size() > STROKES_OF_A_SHARP) {
        all.addAll(parted(group, Label.SHARP, CrowdedBarlines::isBeforeSharp, graph, classifier));
      } else if (label == Label.MINIM_UP || label == Label.MINIM_DOWN) {
        all.addAll(
            parted(
                group,
                Label.SEMIBREVE,
                (line, rest) -> line.gapX(rest) > APART && line.height() < 4 + 2 * SHORT,
                graph,
                classifier));
      } else {
        all.add(group);
      }
    }
    return all;
  }

  private static boolean isBeforeSharp(Box line, Box sharp) {
    double overrun = Math.max(sharp.top() - line.top(), line.bottom() - sharp.bottom());
    return line.centre().x() < (overrun > OVERRUN ? sharp.centre().x() : sharp.left() + CROSSING);
  }

  /**
   * A barline and the {@code other} symbol, if one piece is clear of the rest and those are that.
   */
  private static List<Grouper.Group> parted(
      Grouper.Group group,
      Label other,
      BiPredicate<Box, Box> isClear,
      PieceGraph graph,
      GroupClassifier classifier) {
    for (int piece : group.named().pieces()) {
      Set<Integer> upright = Set.of(piece);
      Set<Integer> rest = new TreeSet<>(group.named().pieces());
      rest.remove(piece);
      Box line = graph.inkOf(upright).box();
      if (line.top() < SHORT
          && line.bottom() > 4 - SHORT
          && !rest.isEmpty()
          && isClear.test(line, graph.inkOf(rest).box())) {
        classifier.consider(List.of(upright, rest));
        if (classifier.verdict(rest).label() == other) {
          return List.of(
              new Grouper.Group(classifier.verdict(upright).takenFor(Label.BARLINE), 1),
              new Grouper.Group(classifier.verdict(rest), group.soundness()));
        }
      }
    }
    return List.of(group);
  }
}
