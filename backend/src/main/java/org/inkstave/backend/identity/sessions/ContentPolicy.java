package org.inkstave.backend.identity.sessions;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.stereotype.Component;

/** What a page may load, and who may frame it: nobody, but for two that a platform opens. */
@Component
class ContentPolicy implements HeaderWriter {
  private static final String SOURCES =
      String.join(
          "; ",
          "default-src 'self'",
          "script-src 'self' 'wasm-unsafe-eval'",
          "style-src 'self'",
          "img-src 'self' data: blob:",
          "font-src 'self' data: blob:",
          "media-src 'self' data: blob:",
          "worker-src 'self' blob:",
          "object-src 'none'",
          "base-uri 'none'");

  /** These post a deep link back. */
  private static final Set<String> POSTING = Set.of("/lti/start", "/lti/launch");

  private final LaunchSites launchSites;

  ContentPolicy(LaunchSites launchSites) {
    this.launchSites = launchSites;
  }

  @Override
  public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
    String path = request.getRequestURI();
    String framers = String.join(" ", framersOf(path));
    String takers = POSTING.contains(path) ? String.join(" ", launchSites.registered()) : "";
    if (framers.isEmpty()) {
      response.setHeader("X-Frame-Options", "DENY");
    }
    response.setHeader(
        "Content-Security-Policy",
        String.join(
            "; ",
            SOURCES,
            ("form-action 'self' " + takers).strip(),
            "frame-ancestors " + (framers.isEmpty() ? "'none'" : framers)));
  }

  private List<String> framersOf(String path) {
    return switch (path) {
      case "/api/lti/login", "/lti/start" -> launchSites.registered();
      case "/lti/register" ->
          Stream.concat(launchSites.registered().stream(), launchSites.expected().stream())
              .toList();
      default -> List.of();
    };
  }
}
