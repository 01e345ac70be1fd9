package org.inkstave.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.inkstave.page.internal.files.FileKind;
import org.inkstave.page.internal.files.LocatedFiles;
import org.inkstave.page.internal.files.Orientation;
import org.inkstave.text.Message;

/** An iPhone's photo. Java has no decoder for it, so an installed program turns it into a JPEG. */
final class HeicFile extends PageFile {
  /**
   * A command that turns in.heic into out.jpg.
   *
   * @param turns whether it turns the picture upright itself
   */
  record Converter(boolean turns, List<String> command) {}

  static final List<Converter> CONVERTERS =
      List.of(
          new Converter(true, List.of("heif-convert", "-q", "95", "in.heic", "out.jpg")),
          new Converter(true, List.of("heif-dec", "-q", "95", "in.heic", "out.jpg")),
          new Converter(
              false, List.of("sips", "-s", "format", "jpeg", "in.heic", "-o", "out.jpg")));

  private static final int PATIENCE_SECONDS = 120;

  private final byte[] file;
  private final List<Converter> converters;

  HeicFile(byte[] file, List<Converter> converters) throws PageException {
    this.file = file;
    this.converters = converters;
    ByteBuffer bytes = ByteBuffer.wrap(file);
    boolean hasData = false;
    int at = 0;
    while (at + 16 <= file.length) {
      long size = Integer.toUnsignedLong(bytes.getInt(at));
      size = size == 1 ? bytes.getLong(at + 8) : size == 0 ? file.length - at : size;
      if (size < 8 || size > file.length - at) {
        throw PageException.cutOff(FileKind.HEIC);
      }
      String type = new String(file, at + 4, 4, ISO_8859_1);
      hasData |= type.equals("mdat");
      if (type.equals("meta")) {
        checkExtents(bytes, at, (int) size);
      }
      at += (int) size;
    }
    if (!hasData) {
      throw PageException.cutOff(FileKind.HEIC);
    }
  }

  /** Each "ispe" box gives the size of one picture in the file. */
  private void checkExtents(ByteBuffer bytes, int from, int size) throws PageException {
    String meta = new String(file, from, size, ISO_8859_1);
    String start = "\0\0\0\24ispe";
    for (int i = meta.indexOf(start); i >= 0 && i + 20 <= size; i = meta.indexOf(start, i + 1)) {
      checkPixels(
          Integer.toUnsignedLong(bytes.getInt(from + i + 12)),
          Integer.toUnsignedLong(bytes.getInt(from + i + 16)));
    }
  }

  @Override
  public byte[] withoutLocation() throws PageException {
    return LocatedFiles.withoutLocation(file, this);
  }

  @Override
  public Picture picture(int page) throws PageException {
    try {
      Path folder = Files.createTempDirectory("inkstave-heic");
      try {
        Files.write(folder.resolve("in.heic"), file);
        return convertIn(folder);
      } finally {
        for (Path left : filesIn(folder)) {
          Files.delete(left);
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new PageException(
          Message.of("page.heic-file-could-not", String.valueOf(e.getMessage())), e);
    }
  }

  private Picture convertIn(Path folder) throws IOException, PageException {
    for (Converter converter : converters) {
      Process process;
      try {
        process =
            new ProcessBuilder(converter.command())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
      } catch (IOException notInstalled) {
        continue;
      }
      await(process);
      // A file of several pictures gives out-1.jpg, out-2.jpg and so on.
      for (Path made : filesIn(folder)) {
        if (process.exitValue() == 0 && made.toString().matches(".*out(-1)?\\.jpg")) {
          byte[] jpeg = Files.readAllBytes(made);
          var turn = converter.turns() ? Orientation.UPRIGHT : Orientation.of(jpeg, FileKind.JPEG);
          return new JpegFile(jpeg, turn).picture(0);
        }
      }
      throw new PageException(Message.of("libraries.heic.no-decoder", converter.command().get(0)));
    }
    throw new PageException(
        System.getProperty("os.name").startsWith("Windows")
            ? Message.of("libraries.heic.windows")
            : Message.of("page.reading-heic-needs-heif"));
  }

  private static void await(Process process) throws PageException {
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new PageException(Message.of("page.converting-heic-file-took"));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PageException(Message.of("page.converting-heic-file-was"), e);
    } finally {
      process.destroyForcibly();
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
