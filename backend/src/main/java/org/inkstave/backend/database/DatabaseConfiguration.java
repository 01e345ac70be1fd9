package org.inkstave.backend.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Supplies the embedded PostgreSQL where no other is set. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isEmpty()")
class DatabaseConfiguration {
  @Bean
  EmbeddedPostgres embeddedPostgres(@Value("${inkstave.data}") String data) {
    return EmbeddedPostgres.start(Path.of(data));
  }

  @Bean
  JdbcConnectionDetails embeddedConnection(EmbeddedPostgres postgres) {
    Login login = postgres.login();
    return new JdbcConnectionDetails() {
      @Override
      public String getJdbcUrl() {
        return login.url();
      }

      @Override
      public @Nullable String getUsername() {
        return login.user();
      }

      @Override
      public @Nullable String getPassword() {
        return login.password();
      }
    };
  }
}
