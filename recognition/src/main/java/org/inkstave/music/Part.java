package org.inkstave.music;

import java.util.List;

/** An instrument's music: the bars of each of its staves, top stave first. */
public record Part(String name, List<List<Bar>> staves) {
  public Part {
    staves = staves.stream().map(List::copyOf).toList();
  }
}
