package org.inkstave.page.symbols;

import java.util.List;

/** What a page's symbols say, together, of the page. */
public final class Votes {
  /** Plain notes look the same either way up, and then the page is taken as it came. */
  private static final double INERTIA = 4;

  private Votes() {}

  /** Above zero where the symbols look upside down; the more so, the surer. */
  public static double upsideDown(List<Detection> detections) {
    double prior = Math.log(Grid.UPSIDE_DOWN_SHARE / (1 - Grid.UPSIDE_DOWN_SHARE));
    double evidence = -INERTIA;
    for (Detection detection : detections) {
      double says = Math.max(-6, Math.min(6, detection.logit(Grid.UPSIDE_DOWN) - prior));
      double weight = detection.symbol().family() == Symbol.Family.SIGN ? 1 : 0.25;
      evidence += weight * detection.presence() * says;
    }
    return evidence;
  }

  public static boolean handwritten(List<Detection> detections) {
    return detections.stream()
            .mapToDouble(d -> d.presence() * Math.tanh(d.logit(Grid.HANDWRITTEN)))
            .sum()
        > 0;
  }
}
