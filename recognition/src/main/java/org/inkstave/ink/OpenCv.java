package org.inkstave.ink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/** Loads OpenCV's native library, once. */
public final class OpenCv {
  private static boolean loaded;

  /** Kept because only the first try names the cause. */
  private static @Nullable Message lack;

  private OpenCv() {}

  /**
   * Unpacks the library into the temporary folder and loads it.
   *
   * @throws UnsatisfiedLinkError whose message is a sentence that says what this computer lacks
   */
  public static synchronized void load() {
    if (lack != null) {
      throw new UnsatisfiedLinkError(lack.toString());
    }
    if (!loaded) {
      try {
        nu.pattern.OpenCV.loadLocally();
        loaded = true;
      } catch (LinkageError | RuntimeException e) {
        lack = advice(System.getProperty("os.name"), e);
        var failure = new UnsatisfiedLinkError(lack.toString());
        failure.initCause(e);
        throw failure;
      }
    }
  }

  static Message advice(String systemName, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String complaint = String.valueOf(cause.getMessage());
    String system = systemName.toLowerCase(Locale.ROOT);
    if (cause instanceof IOException || complaint.contains("failed to map segment")) {
      return Message.of("libraries.opencv.folder", System.getProperty("java.io.tmpdir"));
    }
    if (!(cause instanceof UnsatisfiedLinkError)) {
      return Message.of("libraries.opencv.no-build", systemName, System.getProperty("os.arch"));
    }
    if (system.startsWith("windows")) {
      return complaint.contains("dependent libraries")
          ? Message.of("libraries.opencv.windows")
          : Message.of("libraries.opencv.other", complaint);
    }
    if (system.startsWith("mac")) {
      return Message.of("libraries.opencv.mac");
    }
    if (complaint.contains("GLIBC") || Files.exists(Path.of("/etc/alpine-release"))) {
      return Message.of("libraries.opencv.glibc");
    }
    return complaint.contains("libstdc++") || complaint.contains("libgcc")
        ? Message.of("libraries.opencv.libstdc")
        : Message.of("libraries.opencv.other", complaint);
  }
}
