package org.inkstave.backend.identity.sessions;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.stereotype.Component;

/** What a page may load, and who may frame it: nobody, but for the first page of a launch. */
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

  /** All that they show in a frame is a button, which opens a window. */
  private static final Set<String> FRAMED = Set.of("/api/lti/login", "/lti/start");

  /** These post a deep link back. */
  private static final Set<String> POSTING = Set.of("/lti/start", "/lti/launch");

  private final LaunchSites launchSites;

  ContentPolicy(LaunchSites launchSites) {
    this.launchSites = launchSites;
  }

  @Override
  public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
    String framers = sitesIf(FRAMED.contains(request.getRequestURI()));
    if (framers.isEmpty()) {
      response.setHeader("X-Frame-Options", "DENY");
    }
    response.setHeader(
        "Content-Security-Policy",
        String.join(
            "; ",
            SOURCES,
            ("form-action 'self' " + sitesIf(POSTING.contains(request.getRequestURI()))).strip(),
            "frame-ancestors " + (framers.isEmpty() ? "'none'" : framers)));
  }

  private String sitesIf(boolean allowed) {
    return allowed ? String.join(" ", launchSites.origins()) : "";
  }
}
