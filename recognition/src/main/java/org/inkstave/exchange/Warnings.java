package org.inkstave.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gathers warnings: one for each kind, with the first few bars that it applies to. */
final class Warnings {
  private static final int MOST_KINDS = 100;
  private static final int BARS_NAMED = 5;

  private final Map<String, TreeSet<Integer>> barsByKind = new LinkedHashMap<>();

  void add(String warning) {
    barsOf(warning);
  }

  /** Adds a warning about a bar, counted from 0. */
  void add(String warning, int bar) {
    barsOf(warning).add(bar + 1);
  }

  List<String> sentences() {
    return barsByKind.entrySet().stream()
        .map(kind -> kind.getKey() + where(kind.getValue()) + ".")
        .toList();
  }

  private Set<Integer> barsOf(String warning) {
    boolean fits = barsByKind.size() < MOST_KINDS || barsByKind.containsKey(warning);
    return barsByKind.computeIfAbsent(
        fits ? warning : "Further things are left out", kind -> new TreeSet<>());
  }

  private static String where(Set<Integer> bars) {
    if (bars.isEmpty()) {
      return "";
    }
    String named =
        bars.stream().limit(BARS_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
    String others = bars.size() > BARS_NAMED ? " and " + (bars.size() - BARS_NAMED) + " more" : "";
    return (bars.size() == 1 ? " (bar " : " (bars ") + named + others + ")";
  }
}
