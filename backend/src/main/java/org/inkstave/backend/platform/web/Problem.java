package org.inkstave.backend.platform.web;

import java.time.Duration;
import java.util.Locale;
import org.inkstave.text.Message;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;

/** A refusal that reaches the caller as a problem document. Its reason names the cause. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;
  private final transient Message reason;
  private final HttpHeaders headers = new HttpHeaders();

  public Problem(HttpStatus status, Message reason) {
    this.status = status;
    this.reason = reason;
  }

  public static Problem badRequest(Message reason) {
    return new Problem(HttpStatus.BAD_REQUEST, reason);
  }

  public static Problem forbidden(Message reason) {
    return new Problem(HttpStatus.FORBIDDEN, reason);
  }

  public static Problem notFound(Message reason) {
    return new Problem(HttpStatus.NOT_FOUND, reason);
  }

  public static Problem conflict(Message reason) {
    return new Problem(HttpStatus.CONFLICT, reason);
  }

  public static Problem tooLarge(Message reason) {
    return new Problem(HttpStatus.CONTENT_TOO_LARGE, reason);
  }

  /** This caller is asking too often. */
  public static Problem tooMany(Message reason, Duration retryAfter) {
    return new Problem(HttpStatus.TOO_MANY_REQUESTS, reason).retryAfter(retryAfter);
  }

  /** The server cannot do it now, through no fault of the caller's. */
  public static Problem unavailable(Message reason, Duration retryAfter) {
    return new Problem(HttpStatus.SERVICE_UNAVAILABLE, reason).retryAfter(retryAfter);
  }

  public HttpStatus status() {
    return status;
  }

  public Message reason() {
    return reason;
  }

  public HttpHeaders headers() {
    return headers;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }

  /** The document, in the words of whoever made the present request. */
  public ProblemDetail document() {
    // Their class's language is in the database, which may be the very thing that has failed.
    Locale locale =
        status.is5xxServerError()
            ? Language.AUTO.locale(false, null)
            : LocaleContextHolder.getLocale();
    return ProblemDetail.forStatusAndDetail(status, reason.in(locale));
  }

  private Problem retryAfter(Duration wait) {
    headers.set(HttpHeaders.RETRY_AFTER, Long.toString(Math.max(1, wait.toSeconds())));
    return this;
  }
}
