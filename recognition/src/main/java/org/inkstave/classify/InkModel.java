package org.inkstave.classify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** All that has been learned about pen strokes. It never changes, and threads may share it. */
public final class InkModel {
  public static final String LINKS_FILE = "links.weights";
  public static final String EMBEDDING_FILE = "embedding.onnx";
  public static final String PROTOTYPES_FILE = "prototypes.data";

  final LinkNetwork links;
  final Embedder embedder;
  final Level symbols;
  final Level noteParts;
  final List<Prototype> prototypes;
  private final List<Sample> taught;

  private InkModel(
      LinkNetwork links, Embedder embedder, List<Prototype> prototypes, List<Sample> taught) {
    this.links = links;
    this.embedder = embedder;
    this.prototypes = prototypes;
    this.taught = List.copyOf(taught);
    symbols = new Level(1, prototypes, taught);
    noteParts = new Level(2, prototypes, taught);
  }

  /** Loads the model that ships in the jar. */
  public static InkModel load() {
    try {
      return new InkModel(
          new LinkNetwork(resource(LINKS_FILE)),
          new Embedder(resource(EMBEDDING_FILE)),
          Prototype.read(resource(PROTOTYPES_FILE)),
          List.of());
    } catch (IOException e) {
      throw new UncheckedIOException("the ink model cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** This model with more neighbours. No network is trained, so they count at once. */
  public InkModel taught(List<Sample> samples) {
    List<Sample> all = new ArrayList<>(taught);
    all.addAll(samples);
    return new InkModel(links, embedder, prototypes, all);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = InkModel.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing");
      }
      return in.readAllBytes();
    }
  }
}
