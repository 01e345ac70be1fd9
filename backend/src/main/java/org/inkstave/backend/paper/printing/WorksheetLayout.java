package org.inkstave.backend.paper.printing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkstave.course.exercises.Exercise;
import org.jspecify.annotations.Nullable;

/**
 * Which exercises a worksheet has, and where each part of them is printed. It is stored as JSON.
 */
public record WorksheetLayout(List<Item> items) {
  static final double PROMPT_LINE = 6;

  /**
   * A band of a page, in millimetres.
   *
   * @param space the size of any staves in it
   * @param room the spaces that are clear above and below each of them; the last may have more
   */
  public record Band(int page, double top, double height, double space, double room) {
    /** From the band's top to a stave's top line. */
    public double depthOf(int stave) {
      return (room + stave * (4 + 2 * room)) * space;
    }

    /** How many staves it has room for. */
    public int staves() {
      return (int) (height / space / (4 + 2 * room) + 0.001);
    }

    /** Its height, less any further room under the last stave. */
    public double heightOfStaves() {
      return staves() * (4 + 2 * room) * space;
    }

    double bottom() {
      return top + height;
    }
  }

  /**
   * One exercise.
   *
   * @param example the music that it shows
   * @param answer its staves or tick boxes
   * @param moreExample what goes on to later pages. Layouts of release 1.0.0 have none
   */
  public record Item(
      int number,
      String exercise,
      Band prompt,
      @Nullable Band example,
      Band answer,
      @Nullable List<Band> moreExample,
      @Nullable List<Band> moreAnswer) {

    List<Band> examples() {
      return example == null ? List.of() : joined(example, moreExample);
    }

    /** The answer's parts, each on a page of its own. */
    public List<Band> answers() {
      return joined(answer, moreAnswer);
    }

    public int lastPage() {
      return answers().get(answers().size() - 1).page();
    }

    private static List<Band> joined(Band first, @Nullable List<Band> more) {
      return Stream.concat(Stream.of(first), Stream.ofNullable(more).flatMap(List::stream))
          .toList();
    }
  }

  /** With room for the prompts in this locale. In a wordier one they are printed smaller. */
  public static WorksheetLayout of(List<Exercise> exercises, Locale locale) {
    PageFiller pages = new PageFiller(locale);
    exercises.forEach(pages::add);
    return new WorksheetLayout(pages.items());
  }

  public int pageCount() {
    return items.get(items.size() - 1).lastPage() + 1;
  }
}
