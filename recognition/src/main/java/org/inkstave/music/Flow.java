package org.inkstave.music;

import java.util.List;

/**
 * What a bar says about the course of a performance, beyond its repeat signs.
 *
 * @param tempo crotchets a minute from this bar on, or 0 where the tempo stays
 * @param endings the passes on which this bar is played, as under a first-time bracket; empty for
 *     all
 * @param plays how often the passage is played where this bar ends in a repeat sign
 */
public record Flow(double tempo, List<Integer> endings, int plays) {
  public static final Flow PLAIN = new Flow(0, List.of(), 2);

  public Flow {
    endings = List.copyOf(endings);
  }

  public Flow withTempo(double changed) {
    return new Flow(changed, endings, plays);
  }
}
