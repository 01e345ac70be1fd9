package org.inkstave.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkstave.page.staves.LevelPage;
import org.inkstave.page.staves.Ruling;
import org.inkstave.page.staves.StaveFinder;
import org.inkstave.page.staves.StavePath;
import org.inkstave.page.staves.Strip;
import org.inkstave.page.staves.Systems;
import org.inkstave.page.symbols.Decoder;
import org.inkstave.page.symbols.Detection;
import org.inkstave.page.symbols.Detector;
import org.inkstave.page.symbols.Grid;
import org.inkstave.page.symbols.Votes;

/** Takes the pages of one file from picture to candidates. */
final class Pages {
  /** How many staves may be looked at before deciding which way up a page is. */
  private static final int TELLING_STAVES = 3;

  private record Seen(StavePath path, int system, List<Detection> detections) {}

  /** What was seen with the page one way up, and the evidence that this is the wrong way. */
  private record View(List<Seen> staves, double upsideDown) {}

  private final Detector detector;
  private final Stages stages;
  private int systemsBefore;

  Pages(Detector detector, Stages stages) {
    this.detector = detector;
    this.stages = stages;
  }

  List<StaveChoices> read(Picture picture, int page) {
    stages.decoded(page, picture);
    Optional<Ruling> ruling = Ruling.of(picture.grey());
    if (ruling.isEmpty()) {
      return List.of();
    }
    View view = view(picture, ruling.get(), true);
    if (view.upsideDown > 0) {
      View turned = view(picture, ruling.get().turnedOver(), false);
      view = turned.upsideDown < view.upsideDown ? turned : view(picture, ruling.get(), false);
    }
    boolean handwritten = Votes.handwritten(everything(view.staves));
    List<StaveChoices> staves = new ArrayList<>();
    int first = systemsBefore;
    for (Seen seen : view.staves) {
      var candidates = Decoder.candidates(seen.detections, false);
      staves.add(
          new StaveChoices(seen.path.onPage(page), first + seen.system, handwritten, candidates));
      systemsBefore = first + seen.system + 1;
    }
    return staves;
  }

  private View view(Picture picture, Ruling ruling, boolean mayGiveUp) {
    try (LevelPage level = LevelPage.of(picture.grey(), picture.scale(), ruling, LevelPage.SPACE)) {
      stages.levelled(ruling, level);
      List<List<StavePath>> systems = Systems.of(level, new StaveFinder(level).findAll());
      stages.stavesFound(level, systems);
      List<Seen> staves = new ArrayList<>();
      for (int system = 0; system < systems.size(); system++) {
        for (StavePath found : systems.get(system)) {
          StavePath path = Strip.upright(level, found);
          Strip strip = Strip.of(level, path, Grid.PIXELS_PER_SPACE);
          List<Detection> detections = detector.detect(strip);
          stages.symbolsFound(staves.size(), strip, detections);
          staves.add(new Seen(path, system, detections));
          double upsideDown =
              staves.size() == TELLING_STAVES ? Votes.upsideDown(everything(staves)) : 0;
          if (mayGiveUp && upsideDown > 0) {
            return new View(staves, upsideDown);
          }
        }
      }
      return new View(staves, Votes.upsideDown(everything(staves)));
    }
  }

  private static List<Detection> everything(List<Seen> staves) {
    return staves.stream().flatMap(seen -> seen.detections.stream()).toList();
  }
}
