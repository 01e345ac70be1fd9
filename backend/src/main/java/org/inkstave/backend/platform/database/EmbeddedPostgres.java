package org.inkstave.backend.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.inkstave.text.Message;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * A PostgreSQL server in a data folder, fit for real work: commits are durable, it listens on
 * loopback only, and it wants a generated password. One process owns it at a time, by a file lock
 * that the system releases even after {@code kill -9}.
 */
public final class EmbeddedPostgres implements AutoCloseable {
  private static final String USER = "inkstave";

  /** A few of PostgreSQL's 16 MB log segments. */
  private static final long ROOM_TO_START = 64_000_000;

  private static final String SETTINGS =
      """
      listen_addresses = '127.0.0.1'
      unix_socket_directories = ''
      port = %d
      fsync = on
      synchronous_commit = on
      shared_buffers = 64MB
      max_connections = 50
      jit = off
      timezone = 'UTC'
      # A failed statement's details can quote a child's name.
      log_error_verbosity = terse
      log_min_error_statement = panic
      log_checkpoints = off
      """;

  private final Path folder;
  private final Path cluster;
  private final FileChannel lock;
  private final PostgresPrograms programs;

  private EmbeddedPostgres(Path folder, FileChannel lock) throws IOException {
    this.folder = folder;
    this.cluster = folder.resolve("cluster");
    this.lock = lock;
    this.programs = PostgresPrograms.unpack(folder);
  }

  /** Starts the database under {@code data}, and makes it first if need be. Port 0 is any. */
  public static EmbeddedPostgres start(Path data, int port) {
    return startUnlessInUse(data, port)
        .orElseThrow(() -> new SetupException(Message.of("setup.data.in-use", data)));
  }

  /** Like {@link #start}, but empty where another process owns the database. */
  public static Optional<EmbeddedPostgres> startUnlessInUse(Path data, int port) {
    try {
      Path folder = PrivateFiles.folder(folderIn(data));
      FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
      boolean started = false;
      try {
        if (lock.tryLock() == null) {
          return Optional.empty();
        }
        var postgres = new EmbeddedPostgres(folder, lock);
        postgres.launch(port == 0 ? freePort() : port);
        started = true;
        return Optional.of(postgres);
      } catch (OverlappingFileLockException e) {
        return Optional.empty();
      } finally {
        if (!started) {
          lock.close();
        }
      }
    } catch (IOException e) {
      throw orDiskFull(data, new SetupException(Message.of("setup.data.unusable", data, e), e));
    } catch (SetupException e) {
      throw orDiskFull(data, e);
    }
  }

  private static SetupException orDiskFull(Path data, SetupException failure) {
    long free = PrivateFiles.freeBytesAt(data);
    return free < ROOM_TO_START
        ? new SetupException(Message.of("setup.disk.full", data, free / 1_000_000), failure)
        : failure;
  }

  /** Whether a database was ever made under {@code data}. */
  public static boolean existsIn(Path data) {
    return Files.isDirectory(folderIn(data).resolve("cluster"));
  }

  /** How to reach the running database under {@code data}, whichever process owns it. */
  public static Login loginAt(Path data) {
    Path folder = folderIn(data);
    try {
      String port = Files.readAllLines(folder.resolve("cluster/postmaster.pid"), ISO_8859_1).get(3);
      return new Login(
          "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
          USER,
          Files.readString(passwordFileIn(data)).strip());
    } catch (IOException e) {
      throw new SetupException(Message.of("setup.database.not-running", data), e);
    }
  }

  public static Path passwordFileIn(Path data) {
    return folderIn(data).resolve("password");
  }

  private static Path folderIn(Path data) {
    return data.toAbsolutePath().resolve("database");
  }

  public Login login() {
    return loginAt(folder.resolve("..").normalize());
  }

  private void launch(int port) throws IOException {
    if (!Files.isDirectory(cluster)) {
      create();
    }
    stopOrphan();
    Files.writeString(cluster.resolve("postgresql.auto.conf"), SETTINGS.formatted(port));
    startPostmaster();
  }

  /** Waits until this is closed, and meanwhile restarts PostgreSQL on its port if it dies. */
  public void keepAlive() throws InterruptedException {
    while (lock.isOpen()) {
      Thread.sleep(2000);
      reviveIfDead();
    }
  }

  synchronized void reviveIfDead() {
    try {
      if (lock.isOpen() && !isRunning()) {
        Files.deleteIfExists(pidFile());
        startPostmaster();
      }
    } catch (IOException | SetupException e) {
      String cause =
          PrivateFiles.freeBytesAt(folder) < ROOM_TO_START ? "the disk is full" : e.getMessage();
      LoggerFactory.getLogger(getClass()).warn("PostgreSQL is down: {}", cause);
    }
  }

  private void startPostmaster() throws IOException {
    String log = folder.resolve("postgresql.log").toString();
    programs.require(output(), "pg_ctl", "start", "-t", "600", "-D", cluster.toString(), "-l", log);
  }

  /** Builds the cluster aside, so that a first start that is cut short leaves no half of one. */
  private void create() throws IOException {
    Path partial = folder.resolve("new-cluster");
    FileSystemUtils.deleteRecursively(partial);
    Path password = folder.resolve("password");
    Files.deleteIfExists(password);
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Files.writeString(PrivateFiles.file(password), HexFormat.of().formatHex(secret), WRITE, SYNC);
    programs.initdb(
        output(),
        "--pgdata=" + partial,
        "--username=" + USER,
        "--pwfile=" + password,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        "--data-checksums");
    Files.move(partial, cluster);
  }

  /** A killed server leaves PostgreSQL running, and a power cut leaves its process id behind. */
  private void stopOrphan() throws IOException {
    if (isRunning()) {
      programs.require(output(), "pg_ctl", "stop", "-m", "fast", "-D", cluster.toString());
    } else {
      Files.deleteIfExists(pidFile());
    }
  }

  /** The recorded process id may by now be another program's, which must not be signalled. */
  private boolean isRunning() throws IOException {
    if (!Files.exists(pidFile())) {
      return false;
    }
    String pid = Files.readAllLines(pidFile(), ISO_8859_1).stream().findFirst().orElse("");
    return pid.matches("\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(pid))
            .flatMap(process -> process.info().command())
            .filter(PostgresPrograms::includes)
            .isPresent();
  }

  private Path pidFile() {
    return cluster.resolve("postmaster.pid");
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private Path output() {
    return folder.resolve("last-command.log");
  }

  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      programs.run(output(), "pg_ctl", "stop", "-m", "fast", "-D", cluster.toString());
    }
  }
}
