package org.inkstave.exchange;

import java.util.Arrays;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.musicxml.MusicXmlReader;
import org.inkstave.exchange.internal.musicxml.Mxl;
import org.inkstave.exchange.internal.overtone.OvertoneReader;
import org.inkstave.music.Score;
import org.inkstave.text.Message;

/** Reads MusicXML, plain or compressed, and the Overtone text notation, told apart by content. */
public final class ScoreFiles {
  /** How much of a file's start {@link #recognises} looks at. */
  public static final int HEAD_BYTES = 1024;

  private ScoreFiles() {}

  /** Whether a file that starts with these bytes is meant for {@link #read}. */
  public static boolean recognises(byte[] head) {
    if (Mxl.isZip(head)) {
      return true;
    }
    String text = Texts.decode(Arrays.copyOf(head, Math.min(head.length, HEAD_BYTES))).strip();
    return Stream.of("<", "(", ";", "#_", "{:").anyMatch(text::startsWith);
  }

  /** Reads a whole file, or throws a {@link ScoreException} that says why it cannot. */
  public static Imported read(byte[] file) {
    if (file.length > LimitChecks.FILE_BYTES) {
      throw new ScoreException(
          Message.of("exchange.score-file-may-most", LimitChecks.FILE_BYTES / 1_000_000));
    }
    Warnings warnings = new Warnings();
    String text = Texts.decode(Mxl.isZip(file) ? Mxl.unpack(file) : file);
    try {
      Score score =
          text.stripLeading().startsWith("<")
              ? MusicXmlReader.read(text.stripLeading(), warnings)
              : OvertoneReader.read(text, warnings);
      warnings.numberAs(LimitChecks.check(score));
      return Imported.of(score, warnings.sentences());
    } catch (ArithmeticException overflow) {
      throw LimitChecks.tooFine();
    }
  }
}
