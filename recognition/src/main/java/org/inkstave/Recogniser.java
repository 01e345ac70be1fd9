package org.inkstave;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.BlankReading;
import org.inkstave.assemble.Reading;
import org.inkstave.classify.Finding;
import org.inkstave.classify.InkModel;
import org.inkstave.classify.InkReader;
import org.inkstave.classify.Label;
import org.inkstave.classify.LetterSample;
import org.inkstave.classify.Sample;
import org.inkstave.classify.WilsonEditing;
import org.inkstave.classify.internal.asides.SortedInk;
import org.inkstave.classify.internal.letters.Letters;
import org.inkstave.ink.Blank;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Stave;
import org.inkstave.ink.StaveInk;
import org.inkstave.ink.internal.PhotographedWriting;
import org.inkstave.shape.StaveShapes;
import org.inkstave.text.NoteNaming;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/**
 * Reads music and written answers from pen strokes. A recogniser never changes, and threads may
 * share it.
 */
public final class Recogniser {
  private final InkModel model;
  private final Letters letters;

  private Recogniser(InkModel model, Letters letters) {
    this.model = model;
    this.letters = letters;
  }

  /** The recogniser with the model that ships in the jar, loaded on first use. */
  public static Recogniser standard() {
    return Standard.RECOGNISER;
  }

  public Recognition read(Drawing drawing) {
    List<StaveShapes> staves = new ArrayList<>();
    ComponentTree tree = new ComponentTree();
    Letters writing = letters.forNames(drawing.noteNames());
    for (StaveInk ink : StaveInk.of(drawing)) {
      List<Finding> findings = new InkReader(model, ink.traces()).findings();
      SortedInk sorted = SortedInk.of(findings, writing);
      tree.addStave(staves.size(), findings);
      staves.add(
          new StaveShapes(
              ink.stave(), ink.stave().printed(), ink.system(), sorted.shapes(), sorted.asides()));
    }
    Reading reading =
        new Reading(Assembler.assemble(staves).staves(), WrittenAnswers.read(drawing, writing));
    return new Recognition(reading, tree.components());
  }

  /** A recogniser for paper on which notes are named in this way. A drawing says so itself. */
  public Recogniser forNames(NoteNaming naming) {
    return new Recogniser(model, letters.forNames(naming));
  }

  /** What was typed in each of a drawing's blanks, which takes no model to read. */
  public static List<BlankReading> readTyped(Drawing drawing) {
    return drawing.blanks().stream().map(blank -> WrittenAnswers.typed(drawing, blank)).toList();
  }

  /**
   * Reads a blank that was filled in on paper. The reading's strokes only count those that were
   * found, so writing that cannot be read is doubted, and is not empty.
   *
   * @param grey the inside of the box, dark on light, at eight bits a pixel
   * @param space the pixels to a stave space; best at 20 or more
   */
  public BlankReading readBlank(Mat grey, double space, Blank.Expects expects) {
    return WrittenAnswers.read(PhotographedWriting.in(grey, space), expects, letters);
  }

  /**
   * Completes what the page reader saw of a pupil's writing on paper: working-out and crossings-out
   * are parted from the music, and ornaments and tuplets' figures are added to it.
   *
   * @param grey straight and evenly lit, at eight bits a pixel and 20 or more pixels a space
   * @param staves where each stave of {@code seen} lies, in its pixels
   */
  public List<StaveShapes> withWorkingOut(List<StaveShapes> seen, Mat grey, List<Stave> staves) {
    if (seen.size() != staves.size() || grey.type() != CvType.CV_8UC1) {
      throw new IllegalArgumentException("working-out needs a grey picture and each stave's place");
    }
    return PaperWorking.addedTo(seen, grey, staves, model, letters);
  }

  /**
   * Makes a sample to teach with, from the strokes at these positions taken as one symbol. It is
   * empty where none of them is visible.
   */
  public Optional<Sample> sample(Drawing drawing, Collection<Integer> strokes, Label label) {
    return StaveInk.of(drawing).stream()
        .filter(ink -> ink.traces().stream().anyMatch(trace -> strokes.contains(trace.stroke())))
        .findFirst()
        .flatMap(ink -> new InkReader(model, ink.traces()).featuresOf(strokes))
        .map(features -> new Sample(label, features));
  }

  /** A recogniser that has these samples as further neighbours. */
  public Recogniser taught(List<Sample> samples) {
    return new Recogniser(model.taught(samples), letters);
  }

  /**
   * Makes a sample of each character of a text, such as {@code F#} or {@code minim}, from the
   * strokes at these positions. There are none if the strokes do not part into its characters.
   */
  public List<LetterSample> letterSamples(
      Drawing drawing, Collection<Integer> strokes, String text) {
    // The text F# may stand for ink that says Fis, and B for H.
    if (drawing.noteNames() != NoteNaming.LETTERS && text.matches("[A-G][#b]*")) {
      return List.of();
    }
    return letters.samples(WrittenAnswers.ink(drawing, strokes), text);
  }

  /** A recogniser that has these characters as further neighbours. */
  public Recogniser taughtLetters(List<LetterSample> samples) {
    return new Recogniser(model, letters.taught(samples));
  }

  /** Those samples that their neighbours bear out (Wilson editing), to be taught with. */
  public List<Sample> edited(List<Sample> samples) {
    return WilsonEditing.keep(model, samples);
  }

  private static final class Standard {
    static final Recogniser RECOGNISER = new Recogniser(InkModel.load(), Letters.standard());
  }
}
