package org.inkstave.backend.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import org.inkstave.backend.TestServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class EmbeddedPostgresTest {
  @TempDir Path data;

  @Test
  void isSafeForRealWorkAndSurvivesCrashes() throws IOException {
    Path pidFile = data.resolve("database/cluster/postmaster.pid");
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data, 0)) {
      Login login = postgres.login();
      JdbcClient db = TestServices.clientOf(login);
      assertThat(setting(db, "fsync")).isEqualTo("on");
      assertThat(setting(db, "synchronous_commit")).isEqualTo("on");
      assertThat(setting(db, "listen_addresses")).isEqualTo("127.0.0.1");
      assertThatThrownBy(() -> new Login(login.url(), login.user(), "postgres").connect().close())
          .isInstanceOf(SQLException.class)
          .hasMessageContaining("password");
      assertThatThrownBy(() -> EmbeddedPostgres.start(data, 0))
          .hasMessageStartingWith("Another Inkstave is using");
      db.sql("create table kept as select 7 as seven").update();

      long postmaster = Long.parseLong(Files.readAllLines(pidFile).get(0));
      ProcessHandle.of(postmaster).orElseThrow().destroyForcibly();
      await()
          .atMost(Duration.ofMinutes(2))
          .ignoreExceptions()
          .untilAsserted(
              () -> {
                postgres.reviveIfDead();
                assertThat(seven(login)).isEqualTo(7);
              });
    }

    // After a power cut, the recorded process id can be that of another program: here, this one.
    Files.writeString(pidFile, ProcessHandle.current().pid() + "\n");
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data, 0)) {
      assertThat(seven(postgres.login())).isEqualTo(7);
    }
  }

  /** Windows hands PostgreSQL the é of José as one byte. Java reaches such a name by a link. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void startsUnderAHomeWhoseNameIsNotUtf8() throws IOException, InterruptedException {
    String script = "name=$(printf 'Jos\\351'); mkdir \"$name\" && ln -s \"$name\" home";
    assertThat(new ProcessBuilder("sh", "-c", script).directory(data.toFile()).start().waitFor())
        .isZero();
    Path home = data.resolve("home");
    String usualHome = System.setProperty("user.home", home.toString());
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(home.resolve("data"), 0)) {
      assertThat(home.resolve(".cache/inkstave")).isNotEmptyDirectory();
      JdbcClient db = TestServices.clientOf(postgres.login());
      assertThat(setting(db, "server_encoding")).isEqualTo("UTF8");
      db.sql("do $$ begin perform 1; end $$").update();
    } finally {
      System.setProperty("user.home", usualHome);
    }
  }

  private static int seven(Login login) {
    return TestServices.clientOf(login).sql("select seven from kept").query(Integer.class).single();
  }

  private static String setting(JdbcClient db, String name) {
    return db.sql("select current_setting(?)").param(name).query(String.class).single();
  }
}
