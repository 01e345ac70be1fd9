package org.inkstave.page;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.Timed;
import org.inkstave.music.Event;
import org.inkstave.music.Score;
import org.inkstave.shape.Vec;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** Pages to test on. MuseScore engraved them in Emmentaler, which is not a training font. */
final class Samples {
  private static Mat song;

  private Samples() {}

  static byte[] file(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The song's title and two staves, 1,240 pixels wide. */
  static synchronized Mat song() {
    if (song == null) {
      try (PageFile pdf = PageFile.open(file("song.pdf"));
          Picture page = pdf.picture(0)) {
        song = new Mat();
        Mat top = page.grey().rowRange(0, page.grey().rows() / 3);
        Imgproc.resize(top, song, new Size(1240, 584), 0, 0, Imgproc.INTER_AREA);
      } catch (PageException e) {
        throw new AssertionError(e);
      }
    }
    return song.clone();
  }

  static byte[] encode(Mat picture, String extension) {
    MatOfByte bytes = new MatOfByte();
    Imgcodecs.imencode(extension, picture, bytes);
    return bytes.toArray();
  }

  static BufferedImage image(Mat grey) {
    var image = new BufferedImage(grey.cols(), grey.rows(), BufferedImage.TYPE_BYTE_GRAY);
    grey.get(0, 0, ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
    return image;
  }

  /** A picture of the page on a dark table; {@code toPage} leads from its pixels to the page's. */
  static Mat warped(Mat page, int width, int height, UnaryOperator<Vec> toPage) {
    float[] places = new float[2 * width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Vec place = toPage.apply(new Vec(x, y));
        places[2 * (y * width + x)] = (float) place.x();
        places[2 * (y * width + x) + 1] = (float) place.y();
      }
    }
    Mat map = new Mat(height, width, CvType.CV_32FC2);
    map.put(0, 0, places);
    Mat photo = new Mat();
    Imgproc.remap(
        page, photo, map, new Mat(), Imgproc.INTER_LINEAR, Core.BORDER_CONSTANT, Scalar.all(30));
    return photo;
  }

  /** Adds a shadow across the middle, and a sensor's noise. */
  static Mat shaded(Mat photo) {
    Mat light = new Mat(2, 4, CvType.CV_8U);
    light.put(0, 0, 230, 220, 90, 200, 210, 100, 120, 230);
    Imgproc.resize(light, light, photo.size());
    Mat shaded = new Mat();
    Core.multiply(photo, light, shaded, 1 / 255.0);
    Core.setRNGSeed(1);
    Core.randn(light, 10, 3);
    Core.add(shaded, light, shaded);
    return shaded;
  }

  static List<String> events(Reading reading) {
    return reading.staves().stream()
        .flatMap(stave -> stave.all(Timed.class).stream())
        .map(timed -> token(timed.event()))
        .toList();
  }

  /** Stave by stave, bar by bar and voice by voice. */
  static List<String> events(Score score) {
    List<String> tokens = new ArrayList<>();
    score.parts().stream()
        .flatMap(part -> part.staves().stream())
        .flatMap(List::stream)
        .flatMap(bar -> bar.voices().stream())
        .forEach(voice -> voice.events().forEach(event -> tokens.add(token(event))));
    return tokens;
  }

  private static String token(Event event) {
    return event.notes().stream().map(note -> note.pitch().toString()).toList()
        + ":"
        + event.value().length();
  }
}
