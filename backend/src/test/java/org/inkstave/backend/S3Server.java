package org.inkstave.backend;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.MountableFile;

/** A real S3 server, S3Proxy, that keeps its buckets in a folder. The build fetches its jar. */
public final class S3Server implements AutoCloseable {
  private static final Path JAR = Path.of("target/tools/s3proxy.jar");
  private static final int CONTAINER_PORT = 9000;

  private final String secret = UUID.randomUUID().toString();
  private final Path folder;
  private String host = "127.0.0.1";
  private int port;
  private Runnable stop = () -> {};

  public S3Server(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.port = ServerProcess.freePort();
  }

  /** Starts it in a container where Docker runs, and otherwise as a process. */
  public S3Server start() throws IOException {
    if (!TestServices.hasDocker()) {
      return startProcess(true);
    }
    var container =
        new GenericContainer<>("eclipse-temurin:17-jre")
            .withCopyFileToContainer(MountableFile.forHostPath(JAR), "/s3proxy.jar")
            .withCopyFileToContainer(
                MountableFile.forHostPath(configure("0.0.0.0:" + CONTAINER_PORT, "/srv", true)),
                "/s3.conf")
            .withCommand("java", "-jar", "/s3proxy.jar", "--properties", "/s3.conf")
            .withExposedPorts(CONTAINER_PORT);
    container.start();
    host = container.getHost();
    port = container.getMappedPort(CONTAINER_PORT);
    stop = container::stop;
    return this;
  }

  /** Starts it as a process; after {@link #close}, again with the same port and content. */
  public S3Server startProcess(boolean writable) throws IOException {
    if (!Files.exists(JAR)) {
      throw new IOException(JAR + " is missing: ./mvnw -pl backend dependency:copy@s3proxy");
    }
    Path buckets = Files.createDirectories(folder.resolve("buckets"));
    Path settings = configure(host + ":" + port, buckets.toString().replace('\\', '/'), writable);
    Process process =
        new ProcessBuilder(
                ServerProcess.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                JAR.toString(),
                "--properties",
                settings.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    stop = () -> process.destroyForcibly().onExit().join();
    await()
        .atMost(Duration.ofMinutes(2))
        .failFast(() -> !process.isAlive())
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(host, port).close());
    return this;
  }

  private Path configure(String address, String buckets, boolean writable) throws IOException {
    return Files.writeString(
        folder.resolve("s3proxy.conf"),
        """
        s3proxy.endpoint=http://%s
        s3proxy.authorization=aws-v2-or-v4
        s3proxy.identity=inkstave
        s3proxy.credential=%s
        s3proxy.read-only-blobstore=%s
        jclouds.provider=filesystem
        jclouds.filesystem.basedir=%s
        """
            .formatted(address, secret, !writable, buckets));
  }

  /** The settings that point Inkstave at it. */
  public Map<String, Object> settings() {
    return Map.of(
        "inkstave.s3.bucket",
        "images",
        "inkstave.s3.endpoint",
        "http://" + host + ":" + port,
        "inkstave.s3.access-key",
        "inkstave",
        "inkstave.s3.secret-key",
        secret);
  }

  @Override
  public void close() {
    stop.run();
  }
}
