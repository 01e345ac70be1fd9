package org.inkstave.exchange.internal.musicxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.inkstave.exchange.ScoreException;
import org.inkstave.exchange.ScoreFormat;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.text.Message;

/** Compressed MusicXML: a zip file whose container document names the score inside it. */
public final class Mxl {
  private static final String CONTAINER = "META-INF/container.xml";
  private static final int MOST_ENTRIES = 1000;

  private Mxl() {}

  public static boolean isZip(byte[] head) {
    return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }

  public static byte[] unpack(byte[] zip) {
    Map<String, byte[]> entries = entriesOf(zip);
    byte[] named =
        Optional.ofNullable(entries.get(CONTAINER))
            .flatMap(container -> XmlNode.parse(Texts.decode(container).strip()).child("rootfiles"))
            .flatMap(files -> files.child("rootfile"))
            .map(file -> entries.get(file.attribute("full-path")))
            .orElse(null);
    if (named != null) {
      return named;
    }
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().matches("(?i)(?!META-INF|__MACOSX).*\\.(music)?xml"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> new ScoreException(Message.of("exchange.zip-file-holds-no")));
  }

  public static byte[] pack(byte[] musicXml) throws IOException {
    XmlWriter container = new XmlWriter("");
    container.open("container").open("rootfiles");
    container.empty(
        "rootfile", "full-path", "score.musicxml", "media-type", ScoreFormat.MUSICXML.mediaType());
    container.close().close();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      byte[] type = ScoreFormat.MXL.mediaType().getBytes(UTF_8);
      zip.putNextEntry(uncompressed("mimetype", type));
      zip.write(type);
      zip.putNextEntry(new ZipEntry(CONTAINER));
      zip.write(container.bytes());
      zip.putNextEntry(new ZipEntry("score.musicxml"));
      zip.write(musicXml);
    }
    return bytes.toByteArray();
  }

  private static ZipEntry uncompressed(String name, byte[] content) {
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksumOf(content));
    return entry;
  }

  /**
   * Goes by the zip's directory, since an entry's own header need not give its size. The JDK reads
   * a directory only from a file.
   */
  private static Map<String, byte[]> entriesOf(byte[] zip) {
    try {
      Path copy = Files.createTempFile("inkstave", ".mxl");
      try {
        return entriesOf(Files.write(copy, zip));
      } finally {
        Files.delete(copy);
      }
    } catch (IOException noRoom) {
      throw new UncheckedIOException(noRoom);
    }
  }

  private static Map<String, byte[]> entriesOf(Path file) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    int room = LimitChecks.FILE_BYTES;
    // Latin-1 takes any bytes, so a name in an unmarked legacy encoding does no harm.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      LimitChecks.require(zip.size(), MOST_ENTRIES, "exchange.limit.files-zip-file");
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] content = zip.getInputStream(entry).readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw new ScoreException(
              Message.of("exchange.zip-file-unpacks-more", LimitChecks.FILE_BYTES / 1_000_000));
        }
        if (checksumOf(content) != entry.getCrc()) {
          throw new ZipException(entry.getName());
        }
        entries.put(entry.getName(), content);
      }
    } catch (ScoreException pastLimit) {
      throw pastLimit;
    } catch (IOException | IllegalArgumentException damaged) {
      throw new ScoreException(Message.of("exchange.zip-file-cut-off"), damaged);
    }
    return entries;
  }

  private static long checksumOf(byte[] content) {
    CRC32 check = new CRC32();
    check.update(content);
    return check.getValue();
  }
}
