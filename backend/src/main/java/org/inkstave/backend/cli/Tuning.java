package org.inkstave.backend.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.inkstave.ink.OpenCv;
import org.opencv.core.Core;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ClassPathResource;

/** Keeps a small server's cores free for children's Checks. A jar cannot carry options for Java. */
final class Tuning {
  private Tuning() {}

  static void apply() {
    try {
      spareTheOptimiser();
    } catch (IOException | JMException e) {
      LoggerFactory.getLogger(Tuning.class)
          .warn("Java keeps its usual compiling: {}", e.toString());
    }
    // Left alone, OpenCV spreads one page over every core.
    OpenCv.load();
    // On macOS it cannot be given a number of threads, only told with 0 to start none.
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    Core.setNumThreads(mac ? 0 : Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
  }

  /**
   * Java's optimising compiler would take most of a core through the first minutes of a lesson,
   * chiefly on frameworks that gain little from it. Those get the quick compiler alone.
   *
   * @return Java's answer
   */
  static String spareTheOptimiser() throws IOException, JMException {
    Path file = Files.createTempFile("inkstave-compiler", ".json");
    try {
      Files.write(file, new ClassPathResource("compiler-directives.json").getContentAsByteArray());
      Object answer =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerDirectivesAdd",
                  new Object[] {new String[] {"\"" + file + "\""}},
                  new String[] {String[].class.getName()});
      return String.valueOf(answer);
    } finally {
      Files.delete(file);
    }
  }
}
