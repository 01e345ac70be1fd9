package org.inkstave.classify;

import java.util.Arrays;

/** Where the embedding network puts some ink: a point on a sphere, near to ink that reads alike. */
public final class Features {
  public static final int DIMENSIONS = 64;

  private final float[] values;

  private Features(float[] values) {
    this.values = values;
  }

  /** Takes {@link #DIMENSIONS} finite numbers, and scales them to length one. */
  public static Features of(float[] values) {
    double squares = 0;
    for (float value : values) {
      squares += (double) value * value;
    }
    if (values.length != DIMENSIONS || !Double.isFinite(squares)) {
      throw new IllegalArgumentException("features are " + DIMENSIONS + " finite numbers");
    }
    float[] scaled = new float[DIMENSIONS];
    double length = Math.max(1e-12, Math.sqrt(squares));
    for (int i = 0; i < DIMENSIONS; i++) {
      scaled[i] = (float) (values[i] / length);
    }
    return new Features(scaled);
  }

  public float[] toArray() {
    return values.clone();
  }

  /** One less the cosine between the two: 0 for the same ink, about 1 for unrelated ink. */
  public double distanceTo(Features other) {
    float[] those = other.values;
    // Four sums at once, since each addition must wait for the one before it.
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < DIMENSIONS; i += 4) {
      a += values[i] * those[i];
      b += values[i + 1] * those[i + 1];
      c += values[i + 2] * those[i + 2];
      d += values[i + 3] * those[i + 3];
    }
    return Math.max(0, 1 - (a + b + c + d));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Features features && Arrays.equals(values, features.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
