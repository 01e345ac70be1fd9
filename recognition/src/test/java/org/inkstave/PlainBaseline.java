package org.inkstave;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inkstave.classify.Glimpse;
import org.inkstave.ink.ConnectedInk;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Polyline;
import org.inkstave.ink.StaveInk;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;

/** The plain method: raw 20 by 50 pixels, and a linear search for each connected component. */
final class PlainBaseline {
  private static final int SAMPLES = 10_000;

  private final List<float[]> samples = new ArrayList<>();

  PlainBaseline() {
    for (int seed = 100; samples.size() < SAMPLES; seed++) {
      samples.addAll(pictures(Drawings.melody(seed, 4, 0.3)));
    }
    samples.subList(SAMPLES, samples.size()).clear();
  }

  List<Integer> nearestSamples(Drawing drawing) {
    return pictures(drawing).stream().map(this::nearest).toList();
  }

  private int nearest(float[] picture) {
    int nearest = 0;
    float least = Float.MAX_VALUE;
    for (int i = 0; i < SAMPLES; i++) {
      float[] sample = samples.get(i);
      float distance = 0;
      for (int k = 0; k < picture.length; k++) {
        distance += (picture[k] - sample[k]) * (picture[k] - sample[k]);
      }
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  private static List<float[]> pictures(Drawing drawing) {
    List<Trace> traces = StaveInk.of(drawing).get(0).traces();
    int[] numbers = ConnectedInk.componentsOf(traces.stream().map(Polyline::of).toList());
    Map<Integer, Ink> components = new TreeMap<>();
    for (int i = 0; i < numbers.length; i++) {
      components.merge(numbers[i], Ink.of(traces.get(i)), Ink::plus);
    }
    return components.values().stream().map(PlainBaseline::pixels).toList();
  }

  private static float[] pixels(Ink ink) {
    Glimpse glimpse = new Glimpse(ink, Ink.NONE);
    float[] pixels = new float[Glimpse.WIDTH * Glimpse.HEIGHT];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) glimpse.darkness(i % Glimpse.WIDTH, i / Glimpse.WIDTH);
    }
    return pixels;
  }
}
