package org.inkstave.ink;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.shape.Vec;

/** Finds the run of ink that is a note's stem, whatever else its stroke draws. */
final class StemFinder {
  /** The pen must come back this far, in spaces, to have turned round. */
  private static final double TURN = 0.25;

  /** A stretch that leaves the run's main direction by more than this is head or tail. */
  private static final double LEAST_AGREEMENT = Math.cos(Math.toRadians(33));

  /** The head is looked for within this height of the note's end. */
  private static final double HEAD_REACH = 0.7;

  /** Points {@code root} to {@code tip} of one line; the pen may have run either way. */
  record Run(int line, int root, int tip) {}

  private final List<Polyline> lines;
  private final double upward;

  StemFinder(List<Polyline> lines, boolean up) {
    this.lines = lines;
    this.upward = up ? -1 : 1;
  }

  /** How far a place lies towards the stem's tip. */
  double heightOf(Vec place) {
    return place.y() * upward;
  }

  Run best() {
    Vec head = headGuess();
    Run best = new Run(0, 0, lines.get(0).size() - 1);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int line = 0; line < lines.size(); line++) {
      for (Run climb : climbs(line)) {
        Run run = rewound(trimmed(climb), climb);
        double score = score(run, head);
        if (score > bestScore) {
          best = run;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Gives back what trimming took from a wavy stem: any end that still climbs far and steeply. */
  private Run rewound(Run trimmed, Run climb) {
    Polyline line = lines.get(climb.line);
    return new Run(
        climb.line,
        isSteep(line.at(trimmed.root).minus(line.at(climb.root))) ? climb.root : trimmed.root,
        isSteep(line.at(trimmed.tip).minus(line.at(climb.tip))) ? climb.tip : trimmed.tip);
  }

  private static boolean isSteep(Vec move) {
    return Math.abs(move.y()) > Math.max(HEAD_REACH, 1.3 * Math.abs(move.x()));
  }

  /** Stems are long, upright and straight, start at the head, and have their tails to the right. */
  private double score(Run run, Vec head) {
    Polyline line = lines.get(run.line);
    Vec root = line.at(run.root);
    Vec tip = line.at(run.tip);
    double bow = 0;
    for (int i = Math.min(run.root, run.tip); i < Math.max(run.root, run.tip); i++) {
      bow = Math.max(bow, line.at(i).distanceToSegment(root, tip));
    }
    return heightOf(tip)
        - heightOf(root)
        - 0.45 * Math.abs(tip.x() - root.x())
        - 0.8 * bow
        - 0.45 * Math.max(0, root.distanceTo(head) - 0.7)
        - 0.25 * ((root.x() + tip.x()) / 2 - head.x());
  }

  private Vec headGuess() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Polyline line : lines) {
      lowest = Math.min(lowest, Math.min(line.box().top() * upward, line.box().bottom() * upward));
    }
    Vec sum = new Vec(0, 0);
    double weight = 1e-12;
    for (Polyline line : lines) {
      for (int i = 0; i < line.size(); i++) {
        if (heightOf(line.at(i)) < lowest + HEAD_REACH) {
          double ink = i == 0 ? 0.05 : Math.min(0.3, line.step(i));
          sum = sum.plus(line.at(i).times(ink));
          weight += ink;
        }
      }
    }
    return sum.times(1 / weight);
  }

  /** The stretches over which a line only rises or only falls, each from its low end. */
  private List<Run> climbs(int index) {
    Polyline line = lines.get(index);
    List<Run> climbs = new ArrayList<>();
    int low = 0;
    int high = 0;
    for (int i = 1; i < line.size(); i++) {
      double height = heightOf(line.at(i));
      double top = heightOf(line.at(high));
      double bottom = heightOf(line.at(low));
      boolean turned = high > low ? height < top - TURN : height > bottom + TURN;
      if (turned && top - bottom > TURN) {
        climbs.add(new Run(index, low, high));
        if (high > low) {
          low = i;
        } else {
          high = i;
        }
      } else if (height > top) {
        high = i;
      } else if (height < bottom) {
        low = i;
      }
    }
    climbs.add(new Run(index, low, high));
    return climbs;
  }

  /** Keeps the stretch of a climb that best holds to its main direction. */
  private Run trimmed(Run climb) {
    Polyline line = lines.get(climb.line);
    int[] corners =
        line.corners(Math.min(climb.root, climb.tip), Math.max(climb.root, climb.tip), 0.07);
    Vec[] moves = new Vec[corners.length - 1];
    Vec main = new Vec(0, 0);
    for (int i = 0; i < moves.length; i++) {
      moves[i] = line.at(corners[i + 1]).minus(line.at(corners[i]));
      double steepness = Math.abs(moves[i].y()) / Math.max(1e-9, moves[i].length());
      main = main.plus(moves[i].times(Math.pow(steepness, 6)));
    }
    main = main.times(1 / Math.max(1e-9, main.length()));
    int first = 0;
    int last = moves.length;
    double best = 0;
    double sum = 0;
    int start = 0;
    for (int i = 0; i < moves.length; i++) {
      if (sum <= 0) {
        sum = 0;
        start = i;
      }
      sum += moves[i].dot(main) - LEAST_AGREEMENT * moves[i].length();
      if (sum > best) {
        best = sum;
        first = start;
        last = i + 1;
      }
    }
    return climb.root <= climb.tip
        ? new Run(climb.line, corners[first], corners[last])
        : new Run(climb.line, corners[last], corners[first]);
  }
}
