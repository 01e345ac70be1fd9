package org.inkstave.ink;

import java.util.List;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/**
 * Strokes, in the order drawn, on one or more staves and in any blanks for written answers.
 *
 * @param noteNames how its writer names notes, in blanks and in working-out
 * @param entry an answer that was entered in place of strokes of the pupil's own
 */
public record Drawing(
    List<Stave> staves,
    List<Stroke> strokes,
    List<Blank> blanks,
    NoteNaming noteNames,
    @Nullable Entry entry) {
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
    this(staves, strokes, blanks, NoteNaming.LETTERS, null);
  }

  /** A drawing with no blanks. */
  public Drawing(List<Stave> staves, List<Stroke> strokes) {
    this(staves, strokes, List.of());
  }

  /** The same paper with other strokes. */
  public Drawing withStrokes(List<Stroke> others) {
    return new Drawing(staves, others, blanks, noteNames, entry);
  }

  /** The same staves and strokes with other blanks. */
  public Drawing withBlanks(List<Blank> others) {
    return new Drawing(staves, strokes, others, noteNames, entry);
  }

  /** The same, by someone who names notes in this way. */
  public Drawing withNoteNames(NoteNaming others) {
    return new Drawing(staves, strokes, blanks, others, entry);
  }

  /** The same paper and strokes, with this entered on them. */
  public Drawing withEntry(Entry other) {
    return new Drawing(staves, strokes, blanks, noteNames, other);
  }

  /** Whether its answer was tapped or typed, with no handwriting to read. */
  public boolean isEntered() {
    return entry != null
        || (blanks.stream().anyMatch(blank -> blank.typed() != null)
            && strokesInBlanks().stream().allMatch(List::isEmpty));
  }

  /** For each blank, the positions of the visible strokes that lie mostly inside it. */
  public List<List<Integer>> strokesInBlanks() {
    return BlankSorter.sort(this);
  }
}
