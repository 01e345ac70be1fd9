package org.inkstave.backend.platform.database;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.text.Message;

/** Tells what to install, where the system could not even load one of PostgreSQL's programs. */
final class LoadFailure {
  /** Windows prints nothing, and ends with one of these for a missing or outdated DLL. */
  private static final Set<Integer> DLL_STATUSES = Set.of(0xC0000135, 0xC0000139, 0xC000007B);

  private static final Pattern MISSING_LIBRARY =
      Pattern.compile("error while loading shared libraries: ([^:]+): cannot open");

  private LoadFailure() {}

  /** From the status and output of a program in {@code home}, or Java's refusal to start it. */
  static Optional<Message> explain(int status, String output, Path home) {
    if (DLL_STATUSES.contains(status)) {
      return Optional.of(Message.of("postgres.windows"));
    }
    if (output.startsWith("dyld")) {
      return Optional.of(Message.of("postgres.mac"));
    }
    Matcher library = MISSING_LIBRARY.matcher(output);
    if (library.find()) {
      return Optional.of(Message.of("postgres.library", library.group(1)));
    }
    // A program that is there is "not found" where its loader is missing, as on Alpine.
    if (output.contains("GLIBC_") || wasRefused(output, home, "error=2,|No such file")) {
      return Optional.of(Message.of("postgres.glibc"));
    }
    // Windows gives 1260 for a program that a school's policy blocks.
    return wasRefused(output, home, "error=(5|13|1260),|Permission denied")
        ? Optional.of(Message.of("postgres.not-allowed", home))
        : Optional.empty();
  }

  private static boolean wasRefused(String output, Path home, String causes) {
    return (output.startsWith("Cannot run program \"" + home)
            || output.startsWith("unshare: failed to execute"))
        && Pattern.compile(causes).matcher(output).find();
  }
}
