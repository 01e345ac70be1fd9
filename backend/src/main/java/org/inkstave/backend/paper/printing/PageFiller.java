package org.inkstave.backend.paper.printing;

import static org.inkstave.backend.paper.printing.SheetGeometry.BODY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.inkstave.backend.paper.printing.WorksheetLayout.Band;
import org.inkstave.backend.paper.printing.WorksheetLayout.Item;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.papers.Giveaways;
import org.inkstave.handwriting.Hand;
import org.inkstave.ink.Drawing;

/** Fills pages from the top. An exercise is split only where it is longer than a page. */
final class PageFiller {
  /** Sizes of stave spaces, in millimetres. */
  private static final double WRITING_SPACE = 3.8;

  private static final double LEAST_WRITING_SPACE = 3;
  private static final double EXAMPLE_SPACE = 2.6;

  /** Clear spaces: round a stave, beyond the model answer, and under it for working-out. */
  private static final double LEAST_ROOM = 4;

  private static final double CLEARANCE = 1.5;
  private static final double WORKING_OUT = 3.5;

  private static final double GAP = 3;
  private static final int LETTERS_A_LINE = 86;

  /**
   * Staves that are yet to be placed.
   *
   * @param together how many of them make a system, which is never split
   * @param foot the further spaces under the last
   */
  private record Block(int staves, int together, double space, double room, double foot) {
    static final Block NONE = new Block(0, 1, 1, 0, 0);

    double heightOf(int count) {
      return (count * (4 + 2 * room) + foot) * space;
    }

    double height() {
      return heightOf(staves);
    }

    Block at(double otherSpace) {
      return new Block(staves, together, otherSpace, room, foot);
    }
  }

  private final List<Item> items = new ArrayList<>();
  private final List<Exercise> inSight = new ArrayList<>();
  private final Locale locale;
  private int page;
  private double top = BODY.top();

  PageFiller(Locale locale) {
    this.locale = locale;
  }

  List<Item> items() {
    return List.copyOf(items);
  }

  void add(Exercise exercise) {
    int letters = PaperQuestion.promptOf(exercise).in(locale).length();
    double words = WorksheetLayout.PROMPT_LINE * Math.ceil((letters + 1.0) / LETTERS_A_LINE);
    Block example = exampleOf(exercise);
    Block staves = stavesOf(exercise, BODY.height() - words - example.height());
    double rows = Math.ceil(PaperQuestion.choicesOf(exercise).size() / 2.0);
    double ticks = exercise.isWritten() ? 0 : 2 + SheetGeometry.TICK_ROW * rows;
    boolean givenAway = inSight.stream().anyMatch(other -> Giveaways.between(other, exercise));
    if (isAboutTheLast(exercise) && fits(words + ticks)) {
      example = Block.NONE;
    } else if (!inSight.isEmpty()
        && (givenAway || !fits(words + example.height() + staves.height() + ticks))) {
      turnPage();
    }
    Band prompt = take(words, 0, 0);
    List<Band> shown = place(example);
    if (!fits(ticks)) {
      turnPage();
    }
    List<Band> answer = exercise.isWritten() ? place(staves) : List.of(take(ticks, 0, 0));
    items.add(
        new Item(
            items.size() + 1,
            exercise.id(),
            prompt,
            shown.isEmpty() ? null : shown.get(0),
            answer.get(0),
            shown.stream().skip(1).toList(),
            answer.stream().skip(1).toList()));
    inSight.add(exercise);
    top += GAP;
  }

  /** Questions on one passage share a print of it, for as long as they stay on its page. */
  private boolean isAboutTheLast(Exercise exercise) {
    return !inSight.isEmpty()
        && exercise.kind().equals("context")
        && Objects.equals(exercise.shown(), inSight.get(inSight.size() - 1).shown());
  }

  private static Block exampleOf(Exercise exercise) {
    StaveFigure shown = PaperQuestion.exampleOf(exercise);
    return shown == null
        ? Block.NONE
        : new Block(
            shown.lines().size(),
            1,
            Math.min(EXAMPLE_SPACE, BODY.width() / shown.width()),
            Math.max(2, Math.max(shown.rise(), shown.drop()) + 0.7),
            0);
  }

  /** Staves shrink to stay on their question's page, but never below what a child can write on. */
  private static Block stavesOf(Exercise exercise, double heightLeft) {
    StaveFigure sheet = PaperQuestion.stavesOf(exercise);
    if (sheet == null) {
      return Block.NONE;
    }
    Drawing answered = exercise.handwritten(Hand.model(), true);
    StaveFigure model = StaveFigure.of(answered);
    int count = sheet.lines().size();
    double room = Math.max(LEAST_ROOM, Math.ceil(model.rise() + CLEARANCE));
    if (count > 1) {
      // Boxes are placed from the first stave, so with them staves stay as far apart as on a
      // screen.
      double apart = answered.staves().get(1).top() - answered.staves().get(0).top();
      room =
          exercise.hasBlanks()
              ? (apart / answered.staves().get(0).space() - 4) / 2
              : Math.max(room, Math.ceil(model.drop() + CLEARANCE));
    }
    double under = model.drop() + (exercise.hasBlanks() ? CLEARANCE : WORKING_OUT);
    double across = BODY.width() / sheet.width();
    Block block =
        new Block(
            count,
            exercise.writing().given().stavesInSystem(),
            Math.min(
                WRITING_SPACE,
                sheet.isOpenEnded() ? Math.max(LEAST_WRITING_SPACE, across) : across),
            room,
            Math.max(0, under - room));
    double fitting = block.space() * heightLeft / block.height();
    if (fitting >= block.space()) {
      return block;
    }
    return block.at(
        fitting >= LEAST_WRITING_SPACE ? fitting : Math.min(block.space(), LEAST_WRITING_SPACE));
  }

  private List<Band> place(Block block) {
    List<Band> bands = new ArrayList<>();
    for (int left = block.staves(); left > 0; ) {
      int count = Math.min(left, block.together());
      if (!fits(block.heightOf(count))) {
        turnPage();
      }
      while (count < left && fits(block.heightOf(count + block.together()))) {
        count += block.together();
      }
      bands.add(take(block.heightOf(count), block.space(), block.room()));
      left -= count;
    }
    return bands;
  }

  private boolean fits(double height) {
    return top + height <= BODY.bottom() + 0.01;
  }

  private Band take(double height, double space, double room) {
    Band band = new Band(page, top, height, space, room);
    top = band.bottom();
    return band;
  }

  private void turnPage() {
    page++;
    top = BODY.top();
    inSight.clear();
  }
}
