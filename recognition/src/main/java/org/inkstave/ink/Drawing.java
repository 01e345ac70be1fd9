package org.inkstave.ink;

import java.util.List;
import org.inkstave.text.NoteNaming;

/**
 * Strokes, in the order drawn, on one or more staves and in any blanks for written answers.
 *
 * @param noteNames how its writer names notes, in blanks and in working-out
 */
public record Drawing(
    List<Stave> staves, List<Stroke> strokes, List<Blank> blanks, NoteNaming noteNames) {
  public Drawing {
    if (staves.isEmpty()) {
      throw new IllegalArgumentException("the drawing has no stave");
    }
    staves = List.copyOf(staves);
    strokes = List.copyOf(strokes);
    blanks = List.copyOf(blanks);
  }

  /** A drawing by someone who names notes with letters. */
  public Drawing(List<Stave> staves, List<Stroke> strokes, List<Blank> blanks) {
    this(staves, strokes, blanks, NoteNaming.LETTERS);
  }

  /** A drawing with no blanks. */
  public Drawing(List<Stave> staves, List<Stroke> strokes) {
    this(staves, strokes, List.of());
  }

  /** The same paper with other strokes. */
  public Drawing withStrokes(List<Stroke> others) {
    return new Drawing(staves, others, blanks, noteNames);
  }

  /** The same staves and strokes with other blanks. */
  public Drawing withBlanks(List<Blank> others) {
    return new Drawing(staves, strokes, others, noteNames);
  }

  /** The same, by someone who names notes in this way. */
  public Drawing withNoteNames(NoteNaming others) {
    return new Drawing(staves, strokes, blanks, others);
  }

  /** For each blank, the positions of the visible strokes that lie mostly inside it. */
  public List<List<Integer>> strokesInBlanks() {
    return BlankSorter.sort(this);
  }
}
