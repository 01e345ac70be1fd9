package org.inkstave.page.staves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkstave.page.staves.LevelPage.Placement;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.opencv.core.Mat;

/** The paper in a picture: where it lies, how it is tilted, and how its lines run. */
public final class Sheet {
  /** In spaces: how much is kept beyond the paper's edge, which may be only a hard shadow's. */
  private static final double MARGIN = 10;

  /** Under a tilt the table runs to the horizon, so only this much round the staves is kept. */
  private static final double FARTHEST = 45;

  private static final double BEYOND_STAVE = 5;

  private final Ruling ruling;

  /** The usual distance between lines in the picture itself, in pixels. */
  private final double spaceInPicture;

  private final Perspective perspective;
  private final Outline outline;
  private final List<Sighting> sightings;

  private Sheet(
      Ruling ruling,
      double spaceInPicture,
      Perspective perspective,
      Outline outline,
      List<Sighting> sightings) {
    this.ruling = ruling;
    this.spaceInPicture = spaceInPicture;
    this.perspective = perspective;
    this.outline = outline;
    this.sightings = sightings;
  }

  /** Empty where nothing like a stave shows. */
  public static Optional<Sheet> in(Mat grey) {
    List<Sighting> all = Sighting.in(grey);
    return Ruling.votedBy(all).map(ruling -> round(grey, ruling, all));
  }

  private static Sheet round(Mat grey, Ruling ruling, List<Sighting> all) {
    List<Sighting> likely =
        all.stream().filter(seen -> seen.clear() && ruling.mayBe(seen.ruling())).toList();
    Outline outline = PaperEdge.find(grey, ruling.space(), likely);
    List<Sighting> onPaper = likely.stream().filter(seen -> outline.contains(seen.at())).toList();
    Perspective perspective = Tilt.of(onPaper, new Vec(grey.cols(), grey.rows()));
    Optional<Ruling> flat =
        perspective.angle() == 0
            ? Optional.empty()
            : Ruling.votedBy(onPaper.stream().map(perspective::flattened).toList());
    if (flat.isEmpty()) {
      return new Sheet(ruling, ruling.space(), Perspective.NONE, outline, onPaper);
    }
    double space = Numbers.median(onPaper.stream().mapToDouble(s -> s.ruling().space()).toArray());
    return new Sheet(flat.get(), space, perspective, outline, onPaper);
  }

  /** As the lines lie once the perspective is taken out. */
  public Ruling ruling() {
    return ruling;
  }

  /**
   * The paper and a little of the table, level and flat.
   *
   * @param scale how many pixels of the picture as given lie along one of {@code grey}
   */
  public LevelPage level(Mat grey, double scale) {
    Vec across = new Vec(Math.cos(ruling.angle()), Math.sin(ruling.angle()));
    Placement turned = new Placement(new Vec(0, 0), across, perspective);
    Box part =
        overlap(
            Box.around(outline.moved(turned::fromSource).corners())
                .grownBy(MARGIN * ruling.space()),
            Box.around(Outline.of(grey).moved(turned::fromSource).corners()));
    if (perspective.angle() > 0) {
      Box staves = Box.around(sightings.stream().map(s -> turned.fromSource(s.at())).toList());
      part = overlap(part, staves.grownBy(FARTHEST * ruling.space()));
    }
    return Levelling.of(grey, scale, turned, part, ruling.space(), spaceInPicture, LevelPage.SPACE);
  }

  private static Box overlap(Box one, Box other) {
    return new Box(
        Math.max(one.left(), other.left()),
        Math.max(one.top(), other.top()),
        Math.min(one.right(), other.right()),
        Math.min(one.bottom(), other.bottom()));
  }

  /** Finds the staves on the paper, and then wipes the table from the level page. */
  public List<StavePath> staves(LevelPage page, double scale) {
    Outline paper = outline.moved(at -> page.placement().fromSource(at.times(scale)));
    List<StavePath> staves = new StaveFinder(page, paper).findAll();
    List<Vec> shaded = new ArrayList<>();
    for (StavePath stave : staves) {
      for (double end : List.of(1.0, stave.width() - 1)) {
        if (!paper.contains(stave.toLevel(new Vec(end, 2)))) {
          double x = end + (end == 1 ? -2 : 2);
          shaded.add(stave.toLevel(new Vec(x, -BEYOND_STAVE)));
          shaded.add(stave.toLevel(new Vec(x, 4 + BEYOND_STAVE)));
        }
      }
    }
    paper.with(shaded).wipeOutside(page.ink());
    return staves;
  }

  /** The share of the places where five lines show clearly that lie on none of these staves. */
  public double missed(List<StavePath> staves, double scale) {
    double missed = 0;
    double all = 0;
    for (Sighting seen : sightings) {
      Vec at = seen.at().times(scale);
      missed += staves.stream().anyMatch(stave -> stave.passes(at)) ? 0 : seen.weight();
      all += seen.weight();
    }
    return all == 0 ? 0 : missed / all;
  }
}
