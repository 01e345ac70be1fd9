package org.inkstave.backend.identity.signin;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.identity.accounts.Visits;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.identity.limits.Tallies;
import org.inkstave.backend.identity.outside.Identities;
import org.inkstave.backend.identity.outside.Providers;
import org.inkstave.backend.identity.sessions.Cookies;
import org.inkstave.backend.identity.sessions.Sessions;
import org.inkstave.backend.identity.signin.MeController.Me;
import org.inkstave.backend.identity.staff.Invitations;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.WebUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Signing in by OpenID Connect. It makes no account: it only opens one that is linked already. */
@RestController
@Tag(name = "Accounts")
class OutsideSignInController {
  private static final String COOKIE = "INKSTAVE-VISIT";
  private static final Duration TO_COME_BACK = Duration.ofMinutes(15);
  private static final Tallies.Limit RETURNS = new Tallies.Limit(2000, Duration.ofHours(1));

  /** {@code linked} tells whether the caller's account opens with it. */
  record OfferedProvider(UUID id, String name, boolean linked) {}

  /**
   * What a browser wants of a provider.
   *
   * @param origin where this server's pages are, as the browser sees it
   * @param link whether to link the caller's account, and not to sign in
   * @param invitation the token of a one-time link, whose account is to be linked
   */
  record Departure(
      @NotNull UUID providerId,
      @NotNull @Pattern(regexp = "https?://[\\w.:\\[\\]-]{1,260}") String origin,
      @Nullable Boolean link,
      @Nullable @Size(max = 100) String invitation,
      @Nullable Boolean ownDevice) {}

  record ProvidersPage(String url) {}

  record Return(@NotNull @Size(max = 100) String state, @NotNull @Size(max = 8000) String code) {}

  /** It is kept in a cookie, and so is worth nothing in another browser. */
  private record Pending(
      Providers.Visit visit,
      @Nullable UUID linking,
      @Nullable String invitation,
      boolean ownDevice) {}

  private final Providers providers;
  private final Identities identities;
  private final Invitations invitations;
  private final Accounts accounts;
  private final Visits visits;
  private final ClassDirectory classes;
  private final Sessions sessions;
  private final Tallies tallies;
  private final MeController me;

  OutsideSignInController(
      Providers providers,
      Identities identities,
      Invitations invitations,
      Accounts accounts,
      Visits visits,
      ClassDirectory classes,
      Sessions sessions,
      Tallies tallies,
      MeController me) {
    this.providers = providers;
    this.identities = identities;
    this.invitations = invitations;
    this.accounts = accounts;
    this.visits = visits;
    this.classes = classes;
    this.sessions = sessions;
    this.tallies = tallies;
    this.me = me;
  }

  @GetMapping("/api/sign-in/providers")
  @Access(Who.ANYONE)
  @Operation(summary = "The providers that people can sign in with")
  Page<OfferedProvider> offeredProviders(
      Optional<Caller> caller, @RequestParam(defaultValue = "0") int page) {
    List<UUID> linked = caller.map(it -> identities.providersOf(it.id())).orElse(List.of());
    return Page.within(providers.names(), page, Page.SIZE)
        .map(it -> new OfferedProvider(it.id(), it.name(), linked.contains(it.id())));
  }

  @PostMapping("/api/sign-in/departure")
  @Access(Who.ANYONE)
  @Operation(summary = "Begin signing in with a provider, and get the address to go to")
  ProvidersPage leaveForProvider(
      Optional<Caller> caller,
      @Valid @RequestBody Departure body,
      HttpServletRequest request,
      HttpServletResponse response) {
    UUID linking = null;
    if (Boolean.TRUE.equals(body.link())) {
      linking =
          caller
              .filter(it -> it.role() != Role.GUEST)
              .orElseThrow(() -> unauthorised("identity.sign-in"))
              .id();
    }
    var visit = Providers.Visit.to(body.providerId(), body.origin() + "/sign-in/return");
    var pending =
        new Pending(visit, linking, body.invitation(), Boolean.TRUE.equals(body.ownDevice()));
    // Linking must never pick up whoever last used the device.
    boolean afresh = linking != null || body.invitation() != null || !pending.ownDevice();
    String url = providers.addressFor(visit, afresh);
    byte[] json = JsonMapper.shared().writeValueAsBytes(pending);
    keep(
        Base64.getUrlEncoder().withoutPadding().encodeToString(json),
        TO_COME_BACK,
        request,
        response);
    return new ProvidersPage(url);
  }

  @PostMapping("/api/sign-in/return")
  @Access(Who.ANYONE)
  @Operation(summary = "Finish signing in, or linking, with what the provider sent back")
  Me returnFromProvider(
      Optional<Caller> caller,
      @Valid @RequestBody Return body,
      HttpServletRequest request,
      HttpServletResponse response) {
    Pending pending =
        pendingIn(request)
            .filter(it -> it.visit() != null && body.state().equals(it.visit().state()))
            .orElseThrow(() -> unauthorised("outside.not-begun-here"));
    keep("", Duration.ZERO, request, response);
    tallies.spend("returns " + request.getRemoteAddr(), RETURNS);
    UUID provider = pending.visit().provider();
    String subject = providers.subjectAfter(pending.visit(), body.code());
    String invitation = pending.invitation();
    if (pending.linking() != null) {
      Caller own =
          caller
              .filter(it -> it.role() != Role.GUEST && it.id().equals(pending.linking()))
              .orElseThrow(() -> unauthorised("outside.signed-out-meanwhile"));
      identities.link(own.id(), provider, subject);
      return me.me(request);
    }
    if (invitation != null) {
      invitations.acceptBy(invitation, account -> identities.link(account, provider, subject));
    }
    UUID account =
        identities
            .accountOf(provider, subject)
            .orElseThrow(() -> unauthorised("outside.not-linked"));
    begin(
        visits.admit(account).orElseThrow(() -> unauthorised("outside.closed")),
        pending.ownDevice(),
        request);
    return me.me(request);
  }

  private void begin(Caller caller, boolean ownDevice, HttpServletRequest request) {
    if (caller.role() != Role.PUPIL) {
      sessions.beginForStaff(request, caller);
    } else if (ownDevice) {
      sessions.beginOnOwnDevice(request, caller);
    } else {
      int idleMinutes = accounts.classOf(caller.id()).flatMap(classes::idleMinutesOf).orElseThrow();
      sessions.beginOnSharedTablet(request, caller, idleMinutes);
    }
  }

  private static Optional<Pending> pendingIn(HttpServletRequest request) {
    try {
      return Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
          .map(cookie -> Base64.getUrlDecoder().decode(cookie.getValue()))
          .map(json -> JsonMapper.shared().readValue(json, Pending.class));
    } catch (IllegalArgumentException | JacksonException damaged) {
      return Optional.empty();
    }
  }

  private static void keep(
      String value, Duration time, HttpServletRequest request, HttpServletResponse response) {
    Cookies.keep(COOKIE, value, "/api/sign-in", time, request, response);
  }

  private static Problem unauthorised(String key) {
    return new Problem(HttpStatus.UNAUTHORIZED, Message.of(key));
  }
}
