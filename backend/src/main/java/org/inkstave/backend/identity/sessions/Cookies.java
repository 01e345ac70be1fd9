package org.inkstave.backend.identity.sessions;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** Cookies that tie a visit to another site to the browser that began it. */
public final class Cookies {
  private Cookies() {}

  /** Scripts cannot read it, and another site's forms and frames do not carry it. */
  public static void keep(
      String name,
      String value,
      String path,
      Duration time,
      HttpServletRequest request,
      HttpServletResponse response) {
    ResponseCookie cookie =
        ResponseCookie.from(name, value)
            .path(path)
            .maxAge(time)
            .httpOnly(true)
            .sameSite("Lax")
            .secure(request.isSecure())
            .build();
    response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
  }
}
