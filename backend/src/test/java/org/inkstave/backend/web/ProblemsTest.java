package org.inkstave.backend.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.inkstave.backend.ServerTest;
import org.junit.jupiter.api.Test;

class ProblemsTest extends ServerTest {
  @Test
  void aReadyServerSaysSo() {
    assertThat(visitor().get("/actuator/health").ok().path("status").asString()).isEqualTo("UP");
  }
}
