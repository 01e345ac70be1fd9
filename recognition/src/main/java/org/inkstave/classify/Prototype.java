package org.inkstave.classify;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The average of {@code weight} samples of one class that lie together. */
public record Prototype(Label label, int weight, Features features) {
  public static void write(List<Prototype> prototypes, Path file) throws IOException {
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      for (Prototype prototype : prototypes) {
        out.writeUTF(prototype.label.id());
        out.writeInt(prototype.weight);
        for (float value : prototype.features.toArray()) {
          out.writeFloat(value);
        }
      }
    }
  }

  static List<Prototype> read(byte[] file) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(file));
    List<Prototype> prototypes = new ArrayList<>();
    while (in.available() > 0) {
      String id = in.readUTF();
      Label label = Label.withId(id).orElseThrow(() -> new IOException("no label is named " + id));
      int weight = in.readInt();
      float[] values = new float[Features.DIMENSIONS];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.readFloat();
      }
      prototypes.add(new Prototype(label, weight, Features.of(values)));
    }
    return prototypes;
  }
}
