package org.inkstave.backend.identity.sessions;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.text.Message;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.CsrfConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.transaction.support.TransactionOperations;
import tools.jackson.databind.json.JsonMapper;

/** Cookies, CSRF and response headers. Each route's own rule is applied by {@link AccessGuard}. */
@Configuration(proxyBeanMethods = false)
class SecuritySetup {
  /** A problem document for a request that reaches no controller. */
  private record Refusal(int status, String title, Message detail) {}

  @Bean
  SecurityFilterChain filters(
      HttpSecurity http, Sessions sessions, ContentPolicy policy, JsonMapper json) {
    AccessDeniedHandler denied =
        (request, response, cause) -> {
          if (cause instanceof CsrfException) {
            refuse(response, json, new Refusal(403, "csrf", Message.of("identity.csrf")));
          } else {
            refuse(
                response, json, new Refusal(403, "Forbidden", Message.of("identity.admin-only")));
          }
        };
    return http.securityContext(context -> context.securityContextRepository(sessions))
        .csrf(SecuritySetup::doubleSubmitCookie)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .headers(
            headers ->
                headers
                    .frameOptions(frames -> frames.disable())
                    .addHeaderWriter(policy)
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER)))
        .authorizeHttpRequests(
            routes ->
                routes
                    // Metrics are guarded by a token of their own.
                    .requestMatchers("/actuator/health/**", "/actuator/prometheus")
                    .permitAll()
                    .requestMatchers("/actuator/**")
                    .hasRole(Role.ADMIN.name())
                    .anyRequest()
                    .permitAll())
        .exceptionHandling(
            handling ->
                handling
                    .accessDeniedHandler(denied)
                    .authenticationEntryPoint(
                        (request, response, cause) ->
                            refuse(
                                response,
                                json,
                                new Refusal(401, "Unauthorized", Message.of("identity.sign-in")))))
        .build();
  }

  /** This needs no session and no secure context, so plain HTTP works. */
  private static void doubleSubmitCookie(CsrfConfigurer<HttpSecurity> csrf) {
    var tokens = CookieCsrfTokenRepository.withHttpOnlyFalse();
    tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
    var handler = new CsrfTokenRequestAttributeHandler();
    // With no attribute name the token is loaded, and so its cookie set, on every request.
    handler.setCsrfRequestAttributeName(null);
    csrf.csrfTokenRepository(tokens).csrfTokenRequestHandler(handler);
    // A learning platform leads to these, with no cookie. None of them touches a session.
    csrf.ignoringRequestMatchers("/api/lti/login", "/api/lti/launch", "/api/lti/registration");
  }

  /** HttpOnly and SameSite=Lax always, and Secure whenever the request came by HTTPS. */
  @Bean
  CookieSerializer sessionCookie() {
    var cookie = new DefaultCookieSerializer();
    cookie.setCookieName("INKSTAVE");
    // The client's own files then cost no look at the database, and open while it is away.
    cookie.setCookiePath("/api");
    cookie.setRememberMeRequestAttribute(Sessions.OUTLIVES_BROWSER);
    return cookie;
  }

  /** Notes a session's use only every minute, so that most requests wait for no disk write. */
  @Bean
  SessionRepositoryCustomizer<JdbcIndexedSessionRepository> fewerSessionWrites() {
    return sessions ->
        sessions.setUpdateSessionQuery(
            """
            update spring_session s
            set session_id = v.id, last_access_time = v.used, max_inactive_interval = v.idle,
                expiry_time = v.expiry, principal_name = v.principal
            from (values (?, ?, ?, ?, ?)) v(id, used, idle, expiry, principal)
            where s.primary_id = ? and (s.last_access_time < v.used - 60000
              or (s.session_id, s.max_inactive_interval, s.principal_name)
                is distinct from (v.id, v.idle, v.principal))
            """);
  }

  /** Each of a session's statements stands alone, and a transaction would double their cost. */
  @Bean(defaultCandidate = false)
  @Qualifier("springSessionTransactionOperations")
  TransactionOperations sessionTransactions() {
    return TransactionOperations.withoutTransaction();
  }

  /** Timing each filter costs more than the figures tell. */
  @Bean
  SecurityObservationSettings unobservedFilters() {
    return SecurityObservationSettings.noObservations();
  }

  @Bean
  PasswordEncoder passwordEncoder() {
    return PasswordEncoderFactories.createDelegatingPasswordEncoder();
  }

  private static void refuse(HttpServletResponse response, JsonMapper json, Refusal refusal)
      throws IOException {
    response.setStatus(refusal.status());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getWriter().write(json.writeValueAsString(refusal));
  }
}
