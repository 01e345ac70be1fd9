package org.inkstave.backend.platform.database;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.inkstave.text.Message;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs for this computer, unpacked from the jar once. */
final class PostgresPrograms {
  /** Names the unpacked folder, so it must change with the binaries' version in the pom. */
  static final String VERSION = "17.11.0";

  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

  private final Path home;

  private PostgresPrograms(Path home) {
    this.home = home;
  }

  /**
   * Unpacks them into the user's cache, or into {@code fallback} for a user with no usable home.
   */
  static PostgresPrograms unpack(Path fallback) throws IOException {
    String userHome = System.getProperty("user.home");
    // A program gets its own path in the system's code page, which may lack a name's letters.
    Charset paths = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    boolean usable = paths.newEncoder().canEncode(userHome) && Files.isWritable(Path.of(userHome));
    Path cache = usable ? Path.of(userHome, ".cache", "inkstave") : fallback;
    Path home = PrivateFiles.folder(cache).resolve(archiveName() + "-" + VERSION).toAbsolutePath();
    if (!Files.isDirectory(home)) {
      Path partial = Files.createTempDirectory(cache, "unpacking");
      try {
        extract(partial.toAbsolutePath().normalize());
        Files.move(partial, home);
      } catch (IOException e) {
        FileSystemUtils.deleteRecursively(partial);
        // Another server that started at the same moment may have won the race.
        if (!Files.isDirectory(home)) {
          throw e;
        }
      }
    }
    return new PostgresPrograms(home);
  }

  /** Whether this is the path of a program that was unpacked by any version of Inkstave. */
  static boolean includes(String program) {
    return program.contains(archiveName());
  }

  private static String archiveName() {
    if (SYSTEM.startsWith("windows")) {
      return "postgres-windows-x86_64";
    }
    if (SYSTEM.startsWith("mac")) {
      return "postgres-darwin-x86_64";
    }
    String processor = System.getProperty("os.arch");
    return "postgres-"
        + SYSTEM
        + switch (processor) {
          case "amd64" -> "-x86_64";
          case "aarch64" -> "-arm_64";
          default -> "-" + processor;
        };
  }

  private static void extract(Path folder) throws IOException {
    InputStream archive = PostgresPrograms.class.getResourceAsStream("/" + archiveName() + ".txz");
    if (archive == null) {
      throw new SetupException(Message.of("setup.database.no-programs"));
    }
    try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path target = entry.resolveIn(folder);
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, target);
          target.toFile().setExecutable(true);
        }
      }
    }
  }

  /**
   * Runs initdb. That pastes the path of its own SQL files into a statement, where an accent in the
   * code page of Windows is not UTF-8. So from under such a path it reads a copy of them.
   */
  void initdb(Path log, String... arguments) throws IOException {
    if (isAscii(home)) {
      require(log, "initdb", arguments);
      return;
    }
    Path copy = asciiTemporaryFolder();
    Path share = home.resolve(SYSTEM.startsWith("windows") ? "share" : "share/postgresql");
    try (Stream<Path> files = Files.list(share)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
      Stream<String> all = Stream.concat(Stream.of("-L", copy.toString()), Stream.of(arguments));
      require(log, "initdb", all.toArray(String[]::new));
    } finally {
      FileSystemUtils.deleteRecursively(copy);
    }
  }

  private static boolean isAscii(Path path) throws IOException {
    return US_ASCII.newEncoder().canEncode(path.toRealPath().toString());
  }

  /** On Windows the usual temporary folder is under the user's name too. */
  private static Path asciiTemporaryFolder() throws IOException {
    String[] places = {
      System.getProperty("java.io.tmpdir"), System.getenv("ProgramData"), System.getenv("PUBLIC")
    };
    for (String place : places) {
      if (place != null && Files.isWritable(Path.of(place)) && isAscii(Path.of(place))) {
        return Files.createTempDirectory(Path.of(place).toRealPath(), "inkstave-initdb");
      }
    }
    throw new SetupException(Message.of("postgres.no-plain-folder"));
  }

  /** Runs one program to its end, with what it prints in {@code log}, and gives its status. */
  int run(Path log, String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (SYSTEM.equals("linux") && "root".equals(System.getProperty("user.name"))) {
      // PostgreSQL refuses to run as root. In a user namespace it has no privileges.
      command.addAll(List.of("unshare", "--user"));
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    try {
      return builder.start().waitFor();
    } catch (IOException e) {
      Message advice =
          LoadFailure.explain(0, String.valueOf(e.getMessage()), home).orElseThrow(() -> e);
      throw new SetupException(advice, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(program + " was interrupted");
    }
  }

  /** Like {@link #run}, but a failure is explained with the program's first complaint. */
  void require(Path log, String program, String... arguments) throws IOException {
    int status = run(log, program, arguments);
    if (status == 0) {
      return;
    }
    String output = new String(Files.readAllBytes(log), UTF_8);
    Optional<Message> advice = LoadFailure.explain(status, output, home);
    if (advice.isPresent()) {
      throw new SetupException(advice.get());
    }
    if (output.startsWith("unshare")) {
      throw new SetupException(Message.of("setup.database.root"));
    }
    String complaint =
        output.lines().filter(line -> line.contains(program + ":")).findFirst().orElse(program);
    throw new SetupException(
        Message.of("setup.database.did-not-start", complaint, String.valueOf(log.getParent())));
  }
}
