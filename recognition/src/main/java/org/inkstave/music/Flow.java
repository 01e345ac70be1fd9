package org.inkstave.music;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a bar says about the course of a performance, beyond its repeat signs.
 *
 * @param tempo crotchets a minute from this bar on, or 0 where the tempo stays
 * @param endings the passes on which this bar is played, as under a first-time bracket; empty for
 *     all
 * @param plays how often the passage is played where this bar ends in a repeat sign
 * @param signposts like a repeat sign, one that any stave has holds for all
 */
public record Flow(double tempo, List<Integer> endings, int plays, Set<Signpost> signposts) {
  public static final Flow PLAIN = new Flow(0, List.of(), 2);

  public Flow {
    endings = List.copyOf(endings);
    signposts =
        signposts.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(signposts));
  }

  /** A flow with no signposts. */
  public Flow(double tempo, List<Integer> endings, int plays) {
    this(tempo, endings, plays, Set.of());
  }

  public Flow withTempo(double changed) {
    return new Flow(changed, endings, plays, signposts);
  }

  public boolean has(Signpost signpost) {
    return signposts.contains(signpost);
  }
}
