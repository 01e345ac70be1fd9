package org.inkstave.classify.internal.letters;

import java.util.List;
import org.inkstave.classify.LetterSample;
import org.inkstave.ink.Blank;
import org.inkstave.shape.Ink;
import org.inkstave.text.NoteNaming;

/**
 * Reads letters and figures from ink in stave spaces. It never changes, and threads may share it.
 */
public final class Letters {
  private static final Letters STANDARD = new Letters(GlyphReader.UNTAUGHT, NoteNaming.LETTERS);
  private static final double NOT_A_TUPLET = 0.05;

  private final GlyphReader reader;
  private final NoteNaming naming;

  private Letters(GlyphReader reader, NoteNaming naming) {
    this.naming = naming;
    this.reader = reader;
  }

  /** With the network that ships in the jar, which is loaded when something is first read. */
  public static Letters standard() {
    return STANDARD;
  }

  /** The figures of a whole time signature, such as {@code 12/8}. */
  public Ranking time(Ink sign) {
    return new TimeReader(reader).read(sign);
  }

  /** A tuplet's figure, from 2 to 9, without its bracket. */
  public Ranking tuplet(Ink figure) {
    return new Lattice(Jotting.of(figure, false), reader)
        .read(Lexicons.TUPLETS)
        .ranking(NOT_A_TUPLET);
  }

  /** All the writing on a stave, as words from left to right. Every trace is in just one. */
  public List<Word> working(Ink writing) {
    return new WorkingReader(reader, naming).read(writing);
  }

  /** What a blank holds. With no ink, that is surely the empty text. */
  public Ranking answer(Ink ink, Blank.Expects expects) {
    return new AnswerReader(reader, naming).read(ink, expects);
  }

  /** A sample for each character of a text, or none if the ink cannot be matched with it. */
  public List<LetterSample> samples(Ink ink, String text) {
    return TextAlignment.samples(ink, text, GlyphReader.UNTAUGHT);
  }

  /** This reader with more neighbours. No network is trained, so they count at once. */
  public Letters taught(List<LetterSample> samples) {
    return new Letters(reader.taught(samples), naming);
  }

  /** This reader, for a writer who names notes in this way. It still gives English letters. */
  public Letters forNames(NoteNaming other) {
    return new Letters(reader, other);
  }
}
