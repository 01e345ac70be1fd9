package org.inkstave.music;

import java.util.List;

/** A piece of music; {@code tempo} is crotchets a minute at its start. */
public record Score(String title, double tempo, List<Part> parts) {
  public static final double USUAL_TEMPO = 100;

  public Score {
    parts = List.copyOf(parts);
  }

  /** An untitled piece on one stave. */
  public static Score of(List<Bar> bars) {
    return new Score("", USUAL_TEMPO, List.of(new Part("", List.of(bars))));
  }
}
