package org.inkstave.backend.identity.sessions;

import static org.springframework.session.FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Visits;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * Ties a browser to an account. The session holds only the account's id and the account is looked
 * up afresh on each request, so erasing, disabling or archiving takes effect at once everywhere.
 */
@Component
public class Sessions implements SecurityContextRepository {
  static final String OUTLIVES_BROWSER = "inkstave.outlives-browser";
  private static final String IDLE_MINUTES = "idleMinutes";
  private static final Duration OWN_DEVICE = Duration.ofDays(90);
  private static final Duration STAFF = Duration.ofHours(8);

  /** The page signs an idle pupil out; the server follows a little later, in case it was shut. */
  private static final Duration GRACE = Duration.ofMinutes(5);

  /** Set by the page on signing out, which must hold even if the network is down at the time. */
  private static final String LEAVER = "INKSTAVE-LEFT";

  private final Visits visits;
  private final JdbcClient db;

  Sessions(Visits visits, JdbcClient db) {
    this.visits = visits;
    this.db = db;
  }

  public static Optional<Caller> caller() {
    Authentication current = SecurityContextHolder.getContext().getAuthentication();
    return current != null && current.getPrincipal() instanceof Caller caller
        ? Optional.of(caller)
        : Optional.empty();
  }

  public void beginOnOwnDevice(HttpServletRequest request, Caller caller) {
    request.setAttribute(OUTLIVES_BROWSER, true);
    begin(request, caller, OWN_DEVICE);
  }

  public void beginOnSharedTablet(HttpServletRequest request, Caller pupil, int idleMinutes) {
    begin(request, pupil, Duration.ofMinutes(idleMinutes).plus(GRACE))
        .setAttribute(IDLE_MINUTES, idleMinutes);
  }

  public void beginForStaff(HttpServletRequest request, Caller caller) {
    begin(request, caller, STAFF);
  }

  private HttpSession begin(HttpServletRequest request, Caller caller, Duration idleLimit) {
    end(request);
    HttpSession session = request.getSession();
    session.setAttribute(PRINCIPAL_NAME_INDEX_NAME, caller.id().toString());
    session.setMaxInactiveInterval((int) idleLimit.toSeconds());
    SecurityContextHolder.setContext(contextOf(caller));
    return session;
  }

  public void end(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
    SecurityContextHolder.clearContext();
  }

  /** Ends the account's sessions on every device. */
  public void endEverywhere(UUID account) {
    db.sql("delete from spring_session where principal_name = ?")
        .param(account.toString())
        .update();
  }

  /** When the caller signed in. */
  public Instant beganAt(HttpServletRequest request) {
    return Instant.ofEpochMilli(request.getSession().getCreationTime());
  }

  /** Absent unless a pupil is signed in on a shared tablet. */
  public @Nullable Integer idleMinutes(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    return session == null ? null : (Integer) session.getAttribute(IDLE_MINUTES);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still requires it, and defers calls to it.
  public SecurityContext loadContext(
      org.springframework.security.web.context.HttpRequestResponseHolder holder) {
    return accountId(holder.getRequest())
        .flatMap(visits::admit)
        .map(Sessions::contextOf)
        .orElseGet(SecurityContextImpl::new);
  }

  /** Nothing is left to save: signing in has already written the account's id. */
  @Override
  public void saveContext(
      SecurityContext context, HttpServletRequest request, HttpServletResponse response) {}

  @Override
  public boolean containsContext(HttpServletRequest request) {
    return accountId(request).isPresent();
  }

  private static Optional<UUID> accountId(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session == null
        || !(session.getAttribute(PRINCIPAL_NAME_INDEX_NAME) instanceof String id)) {
      return Optional.empty();
    }
    Cookie leaver = WebUtils.getCookie(request, LEAVER);
    if (leaver != null && leaver.getValue().equals(id)) {
      session.invalidate();
      return Optional.empty();
    }
    return Optional.of(UUID.fromString(id));
  }

  private static SecurityContext contextOf(Caller caller) {
    return new SecurityContextImpl(
        UsernamePasswordAuthenticationToken.authenticated(
            caller, null, AuthorityUtils.createAuthorityList("ROLE_" + caller.role().name())));
  }
}
