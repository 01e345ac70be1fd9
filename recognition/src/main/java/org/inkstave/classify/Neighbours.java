package org.inkstave.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import smile.neighbor.LinearSearch;
import smile.neighbor.Neighbor;

/** Nearest-neighbour search among labelled points, of which each stands for some samples. */
final class Neighbours {
  record Near(Prototype prototype, double distance) {}

  private final List<Prototype> points;
  private final LinearSearch<Features> search;

  /** In this many dimensions no tree beats looking at every point. */
  Neighbours(List<Prototype> points) {
    this.points = List.copyOf(points);
    Features[] places = points.stream().map(Prototype::features).toArray(Features[]::new);
    search = new LinearSearch<>(places, Features::distanceTo);
  }

  static Neighbours among(List<Sample> samples) {
    return new Neighbours(
        samples.stream()
            .map(sample -> new Prototype(sample.label(), 1, sample.features()))
            .toList());
  }

  List<Prototype> points() {
    return points;
  }

  /** Up to {@code count} points, nearest first. */
  List<Near> nearest(Features features, int count) {
    return nearestOthers(Features.of(features.toArray()), count);
  }

  /** The same for one of the points: Smile passes over the very object that it is asked about. */
  List<Near> nearestOthers(Features features, int count) {
    List<Near> nearest = new ArrayList<>();
    if (points.isEmpty()) {
      return nearest;
    }
    for (Neighbor<Features, Features> found :
        search.knn(features, Math.min(count, points.size()))) {
      if (found != null && found.key != null) {
        nearest.add(new Near(points.get(found.index), found.distance));
      }
    }
    nearest.sort(Comparator.comparingDouble(Near::distance));
    return nearest;
  }

  /** Each neighbour votes with its weight, and for less by a factor of e every {@code falloff}. */
  static Chances vote(List<Near> nearest, double falloff, int level) {
    double least = nearest.get(0).distance;
    double unseen = Math.exp((least - nearest.get(nearest.size() - 1).distance) / falloff);
    double[] votes = new double[Label.ALL.size()];
    Arrays.setAll(votes, label -> Label.ALL.get(label).level() == level ? unseen : 0);
    for (Near near : nearest) {
      votes[near.prototype.label().index()] +=
          near.prototype.weight() * Math.exp((least - near.distance) / falloff);
    }
    return Chances.fromWeights(votes);
  }
}
