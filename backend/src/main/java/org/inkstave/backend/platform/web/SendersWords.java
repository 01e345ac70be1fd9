package org.inkstave.backend.platform.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkstave.text.NoteNaming;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;

/** What the request in hand says of its sender's language. A job has no request, and is English. */
public final class SendersWords {
  /** The pages keep their locale here, so that a plain link to a file is answered in it too. */
  static final String COOKIE = "INKSTAVE-WORDS";

  private SendersWords() {}

  /** The locale that the sender's screen is in, if they have one. */
  public static Optional<Locale> onScreen() {
    return request()
        .map(request -> WebUtils.getCookie(request, COOKIE))
        .map(Cookie::getValue)
        .map(Locale::forLanguageTag)
        .flatMap(
            tagged ->
                Language.of(tagged)
                    .map(it -> it.locale(tagged.getCountry().equals("US"), NoteNaming.of(tagged))));
  }

  /** The names on their screen, or else the usual ones of their language. */
  public static NoteNaming noteNames() {
    return NoteNaming.of(onScreen().orElseGet(() -> language().locale(false, null)));
  }

  /** That of their screen, or else the first of their browser's that Inkstave speaks. */
  static Language language() {
    // With no header, the servlet gives the server's own locale.
    Stream<Locale> browsers =
        request().filter(it -> it.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null).stream()
            .flatMap(it -> Collections.list(it.getLocales()).stream());
    return Stream.concat(onScreen().stream(), browsers)
        .flatMap(locale -> Language.of(locale).stream())
        .findFirst()
        .orElse(Language.EN);
  }

  private static Optional<HttpServletRequest> request() {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
        ? Optional.of(current.getRequest())
        : Optional.empty();
  }
}
