package org.inkstave.page;

import java.util.Locale;
import org.inkstave.ink.OpenCv;

/** A picture or PDF, opened but not yet decoded. It is for one thread. */
public abstract sealed class PageFile implements AutoCloseable
    permits JpegFile, RasterFile, PdfFile, HeicFile {
  public static final int MOST_BYTES = 100_000_000;
  public static final int MOST_PIXELS = 150_000_000;
  public static final int MOST_PAGES = 200;

  PageFile() {}

  /** Whether a file that starts with these bytes is of a kind that is read; 1,024 are enough. */
  public static boolean recognises(byte[] head) {
    return Format.of(head).isPresent();
  }

  /** Checks the file's kind, wholeness and size without decoding any picture. */
  public static PageFile open(byte[] file) throws PageException {
    if (file.length == 0) {
      throw new PageException("the file is empty");
    }
    if (file.length > MOST_BYTES) {
      throw new PageException("the file is over the limit of " + MOST_BYTES / 1_000_000 + " MB");
    }
    Format format =
        Format.of(file)
            .orElseThrow(
                () ->
                    new PageException("the file is not a PNG, JPEG, TIFF, GIF, WebP, HEIC or PDF"));
    OpenCv.load();
    return switch (format) {
      case JPEG -> new JpegFile(file, Orientation.of(file, format));
      case HEIC -> new HeicFile(file, HeicFile.CONVERTERS);
      case PDF -> new PdfFile(file);
      default -> new RasterFile(file, format);
    };
  }

  public int pageCount() {
    return 1;
  }

  /** Decodes one page, counted from 0. The caller closes the picture. */
  public abstract Picture picture(int page) throws PageException;

  /** The same pictures, not decoded, in a file that does not say where they were taken. */
  public abstract byte[] withoutLocation() throws PageException;

  @Override
  public void close() {}

  static void checkPixels(long width, long height) throws PageException {
    double pixels = (double) width * height;
    if (pixels > MOST_PIXELS) {
      throw new PageException(
          String.format(
              Locale.ROOT,
              "the picture is %,d by %,d pixels, over the limit of %d megapixels",
              width,
              height,
              MOST_PIXELS / 1_000_000));
    }
  }

  static void checkPages(int pages) throws PageException {
    if (pages > MOST_PAGES) {
      throw new PageException(
          "the file has " + pages + " pages, over the limit of " + MOST_PAGES + ": split it");
    }
    if (pages == 0) {
      throw new PageException("the file has no pages");
    }
  }
}
