package org.inkstave.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.inkstave.Component;
import org.inkstave.Recognition;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.StaveReading;
import org.inkstave.classify.Label;
import org.inkstave.classify.PieceGraph;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingPicture;
import org.inkstave.ink.StaveInk;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.Names;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;

/** Writes a numbered picture of each stage in reading and marking a drawing. */
public final class InkExplanation {
  private static final List<String> NOTE_PARTS =
      List.of(Component.STEM, Label.FILLED_HEAD.id(), Label.HOLLOW_HEAD.id(), Label.TAIL.id());

  private final Drawing drawing;
  private final List<StaveInk> staves;
  private final List<PieceGraph> graphs;
  private final Recognition recognition;
  private final Path folder;

  private InkExplanation(Drawing drawing, Recognition recognition, Path folder) {
    this.drawing = drawing;
    this.recognition = recognition;
    this.folder = folder;
    staves = StaveInk.of(drawing);
    graphs = staves.stream().map(stave -> new PieceGraph(stave.traces())).toList();
  }

  /** Writes into a folder that exists. */
  public static void write(Drawing drawing, Recognition recognition, Feedback feedback, Path folder)
      throws IOException {
    InkExplanation explanation = new InkExplanation(drawing, recognition, folder);
    Files.write(folder.resolve("1-ink.png"), DrawingPicture.png(drawing));
    explanation.picture("2-connected-components", sheet -> explanation.pieces(sheet, true));
    explanation.picture("3-pieces", sheet -> explanation.pieces(sheet, false));
    explanation.picture("4-symbols", explanation::symbols);
    BufferedImage glimpses = GlimpseSheet.of(explanation.wholeSymbols());
    Files.write(folder.resolve("5-glimpses.png"), DrawingPicture.png(glimpses));
    explanation.picture("6-stems-heads-tails", explanation::noteParts);
    explanation.picture("7-reading", explanation::entities);
    explanation.picture("8-mistakes", sheet -> explanation.mistakes(sheet, feedback));
  }

  private void picture(String name, Consumer<Overlay> painter) throws IOException {
    Overlay sheet = new Overlay(drawing, staves);
    painter.accept(sheet);
    Files.write(folder.resolve(name + ".png"), sheet.png());
  }

  private void pieces(Overlay sheet, boolean byComponent) {
    for (int stave = 0; stave < graphs.size(); stave++) {
      PieceGraph graph = graphs.get(stave);
      for (int piece = 0; piece < graph.size(); piece++) {
        int colour = byComponent ? graph.connectedComponent(piece) : piece;
        sheet.ink(stave, new Ink(graph.traces(piece)), colour);
      }
    }
  }

  private void symbols(Overlay sheet) {
    int colour = 0;
    for (Component symbol : wholeSymbols()) {
      String name = String.format(Locale.ROOT, "%s %.2f", symbol.label(), symbol.confidence());
      sheet.ink(symbol.stave(), symbol.ink(), colour);
      sheet.caption(symbol.stave(), symbol.ink().box(), name, colour++);
    }
  }

  private void noteParts(Overlay sheet) {
    for (Component part : recognition.components()) {
      if (NOTE_PARTS.contains(part.label())) {
        sheet.ink(part.stave(), part.ink(), NOTE_PARTS.indexOf(part.label()));
      }
    }
  }

  private void entities(Overlay sheet) {
    List<StaveReading> read = recognition.reading().staves();
    for (int stave = 0; stave < read.size(); stave++) {
      int colour = 0;
      for (Entity entity : read.get(stave).entities()) {
        sheet.ink(stave, entity.ink(), colour);
        sheet.caption(stave, entity.box(), Names.of(entity), colour++);
      }
    }
  }

  private void mistakes(Overlay sheet, Feedback feedback) {
    int colour = 0;
    for (Mistake mistake : feedback.mistakes()) {
      List<Trace> faulty =
          staves.get(mistake.stave()).traces().stream()
              .filter(trace -> mistake.strokes().contains(trace.stroke()))
              .toList();
      sheet.ink(mistake.stave(), new Ink(faulty), colour);
      sheet.caption(mistake.stave(), mistake.box(), mistake.code(), colour++);
    }
  }

  private List<Component> wholeSymbols() {
    return recognition.components().stream()
        .filter(each -> Label.withId(each.label()).filter(label -> label.level() == 1).isPresent())
        .toList();
  }
}
