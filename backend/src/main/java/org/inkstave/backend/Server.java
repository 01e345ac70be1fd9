package org.inkstave.backend;

import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The root of the Spring application. Each package below it is one feature. */
@SpringBootApplication(proxyBeanMethods = false)
public class Server {
  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }
}
