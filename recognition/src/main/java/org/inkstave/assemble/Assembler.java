package org.inkstave.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkstave.shape.StaveShapes;

/**
 * Gives shapes their meaning, from where they stand and nothing else: neither bar sums nor an
 * expected answer ever change what a pupil wrote.
 */
public final class Assembler {
  private Assembler() {}

  /** Reads staves, given from top to bottom and page after page. */
  public static Reading assemble(List<StaveShapes> staves) {
    List<StaveDraft> drafts = new ArrayList<>();
    Map<Integer, StaveDraft> lastAtPlace = new HashMap<>();
    int place = 0;
    for (int i = 0; i < staves.size(); i++) {
      StaveShapes shapes = staves.get(i);
      place = i > 0 && shapes.system() == staves.get(i - 1).system() ? place + 1 : 0;
      StaveDraft before = lastAtPlace.get(place);
      StaveDraft stave = new StaveDraft(shapes, before == null ? InForce.NOTHING : before.inForce);
      join(stave);
      if (before != null) {
        Curves.continueFrom(before, stave);
      }
      Pitches.spell(stave);
      lastAtPlace.put(place, stave);
      drafts.add(stave);
    }
    return new Reading(drafts.stream().map(Bars::finish).toList());
  }

  /** Each step takes the signs that it can explain, so the surest readings come first. */
  private static void join(StaveDraft stave) {
    Beams.joinStems(stave);
    Ledgers.attach(stave);
    Beams.attachStubs(stave);
    Barlines.read(stave);
    Clefs.read(stave);
    KeySignatures.read(stave);
    Accidentals.attach(stave);
    Dots.attach(stave);
    Triplets.read(stave);
    Voices.assign(stave);
    Curves.read(stave);
    Expression.read(stave);
  }
}
