package org.inkstave.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.inkstave.Recogniser;
import org.inkstave.Recognition;
import org.inkstave.handwriting.Hand;
import org.inkstave.handwriting.RandomScores;
import org.inkstave.handwriting.ScoreWriter;
import org.inkstave.ink.Drawing;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InkExplanationTest {
  @Test
  void writesADifferentPictureOfEachStage(@TempDir Path folder) throws IOException {
    Drawing drawing =
        ScoreWriter.standard().write(RandomScores.of(4).melody(2), Hand.of(4, 0.6)).drawing();
    Recognition recognition = Recogniser.standard().read(drawing);

    InkExplanation.write(
        drawing, recognition, Marker.mark(recognition.reading(), MarkingStyle.EXAM), folder);

    Set<ByteBuffer> contents = new HashSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> pictures = files.toList();
      for (Path picture : pictures) {
        assertThat(ImageIO.read(picture.toFile())).isNotNull();
        contents.add(ByteBuffer.wrap(Files.readAllBytes(picture)));
      }
    }
    assertThat(contents).hasSize(8);
  }
}
