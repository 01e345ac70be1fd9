package org.inkstave.backend;

import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/**
 * The base of tests that need the server. They share one running server and one database, which is
 * never emptied, so each test makes its own accounts and adds no configuration.
 */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
// Named in @SpringBootTest, it is listed once for each subclass, and a deeper one starts a server.
@ContextConfiguration(classes = Server.class)
@Import(ServerTest.MovableTime.class)
public abstract class ServerTest {
  protected static final String METRICS_TOKEN = "a token for tests";

  @LocalServerPort protected int port;
  @Autowired protected JdbcClient jdbc;
  @Autowired protected TestClock clock;

  @DynamicPropertySource
  static void services(DynamicPropertyRegistry settings) {
    settings.add("inkstave.data", TestServices.DATA::toString);
    settings.add("inkstave.metrics-token", () -> METRICS_TOKEN);
    settings.add("inkstave.warm-up-lines", () -> 0);
    settings.add("inkstave.heavy-job-niceness", () -> 0);
    settings.add("inkstave.longest-reading", () -> "6s");
    settings.add("inkstave.disk.warn-mb", () -> 0);
    settings.add("inkstave.disk.reserve-mb", () -> 0);
    settings.add("inkstave.s3.bucket", () -> "");
    settings.add("spring.datasource.url", TestServices.database()::url);
    settings.add("spring.datasource.username", TestServices.database()::user);
    settings.add("spring.datasource.password", TestServices.database()::password);
  }

  /** Someone with a new browser and no account yet. */
  protected Visitor visitor() {
    return new Visitor(port);
  }

  /** Makes people who are signed in. */
  protected School school() {
    return new School(port, jdbc);
  }

  @AfterEach
  void putTheClockBack() {
    clock.reset();
  }

  @TestConfiguration(proxyBeanMethods = false)
  static class MovableTime {
    @Bean
    @Primary
    TestClock testClock() {
      return new TestClock();
    }
  }
}
