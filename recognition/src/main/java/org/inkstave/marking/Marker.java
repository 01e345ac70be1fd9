package org.inkstave.marking;

import java.util.List;
import org.inkstave.assemble.Reading;

/** Marks a reading by the rules of notation. */
public final class Marker {
  private Marker() {}

  /** Marks free writing. */
  public static Feedback mark(Reading reading, MarkingStyle style) {
    return mark(reading, style, Brief.FREE_WRITING);
  }

  public static Feedback mark(Reading reading, MarkingStyle style, Brief brief) {
    return summarise(reading, List.of(), brief);
  }

  /** Rates and orders any mistakes, such as those left after a teacher has overruled some. */
  public static Feedback summarise(Reading reading, List<Mistake> mistakes, Brief brief) {
    return new Feedback(0, "", "", mistakes, List.of(), List.of());
  }

  /** Every figure that is held to a limit, whether it breaks it or not. */
  public static List<Measurement> measure(Reading reading) {
    return List.of();
  }

  /** Every rule, in the order applied. */
  public static List<RuleInfo> catalogue() {
    return List.of();
  }
}
