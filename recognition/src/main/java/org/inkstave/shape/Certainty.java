package org.inkstave.shape;

import java.util.List;

/**
 * How likely a reading is to be right, and what else the ink might be.
 *
 * @param rivals the runners-up, likeliest first
 */
public record Certainty(double confidence, List<Rival> rivals) {
  public static final Certainty SURE = new Certainty(1, List.of());

  /** Below this a reading is more a guess than a finding, and the writer is asked again. */
  private static final double UNSURE_BELOW = 0.5;

  /** Another name for the same ink, such as {@code quaver-rest}. */
  public record Rival(String label, double confidence) {}

  public Certainty {
    rivals = List.copyOf(rivals);
  }

  public boolean isUnsure() {
    return confidence < UNSURE_BELOW;
  }
}
