package org.inkstave.marking;

import java.util.List;

/** One entry of the mistake catalogue, with a short title for lists and charts. */
public record RuleInfo(String code, String title, List<Limit> limits) {
  public RuleInfo {
    limits = List.copyOf(limits);
  }
}
