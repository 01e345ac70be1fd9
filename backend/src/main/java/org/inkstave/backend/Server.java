package org.inkstave.backend;

import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator;

/** The root of the Spring application. Each package below it is one feature. */
@SpringBootApplication(
    proxyBeanMethods = false,
    // Two features may each have a class of the same name.
    nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class)
public class Server {
  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }
}
