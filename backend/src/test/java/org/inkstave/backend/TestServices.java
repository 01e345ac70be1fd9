package org.inkstave.backend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.inkstave.backend.database.EmbeddedPostgres;
import org.inkstave.backend.database.Login;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The PostgreSQL server that tests share: a container where Docker runs, or else embedded. */
public final class TestServices {
  public static final boolean DOCKER =
      isDockerInstalled() && DockerClientFactory.instance().isDockerAvailable();

  static final Path DATA = temporaryFolder();
  static final Login DATABASE = DOCKER ? inContainer() : embedded();

  private TestServices() {}

  /** Spares machines with no engine the seconds that Testcontainers takes to find that out. */
  private static boolean isDockerInstalled() {
    String home = System.getProperty("user.home");
    return System.getenv("DOCKER_HOST") != null
        || Stream.of(
                "/var/run/docker.sock",
                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                home + "/.docker/run/docker.sock",
                home + "/AppData/Local/Docker",
                home + "/.testcontainers.properties")
            .anyMatch(place -> Files.exists(Path.of(place)));
  }

  private static Login inContainer() {
    var postgres = new PostgreSQLContainer("postgres:17");
    postgres.start();
    return new Login(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
  }

  private static Login embedded() {
    EmbeddedPostgres postgres = EmbeddedPostgres.start(DATA);
    // These handlers run after Spring has closed its contexts.
    SpringApplication.getShutdownHandlers()
        .add(
            () -> {
              try {
                postgres.close();
                FileSystemUtils.deleteRecursively(DATA);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return postgres.login();
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("inkstave-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
