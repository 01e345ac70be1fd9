package org.inkstave.backend.school.lti;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.identity.accounts.Secrets;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.identity.limits.Tallies;
import org.inkstave.backend.identity.sessions.Cookies;
import org.inkstave.backend.identity.sessions.Sessions;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.classes.SchoolClass;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.WebUtils;

/** The addresses that a platform is given, and the steps of a launch in the browser. */
@RestController
@Tag(name = "Learning platforms")
@RequestMapping("/api/lti")
class LaunchController {
  private static final String COOKIE = "INKSTAVE-LAUNCH";
  private static final Tallies.Limit LOGINS = new Tallies.Limit(5000, Duration.ofHours(1));

  /** What fits in a response's headers. */
  private static final int LONGEST_LOGIN = 6000;

  /** The platform's login request, and {@code origin}: where this server is to the browser. */
  record Login(
      @NotNull @Size(max = 500) String issuer,
      @Nullable @Size(max = 255) String clientId,
      @NotNull @Size(max = LONGEST_LOGIN) String loginHint,
      @Nullable @Size(max = LONGEST_LOGIN) String messageHint,
      @NotNull @Pattern(regexp = ToolAddresses.ORIGIN) String origin) {}

  record PlatformsPage(String url) {}

  record Arrival(@NotNull @Size(max = 100) String state, Entrance.@Nullable Wish wish) {}

  /** A class, or a piece of set work. */
  record LaunchChoice(@NotNull @Size(max = 100) String state, @NotNull UUID id) {}

  private final Platforms platforms;
  private final Launches launches;
  private final Entrance entrance;
  private final Destinations destinations;
  private final ToolKey key;
  private final Classes classes;
  private final Sessions sessions;
  private final Tallies tallies;

  LaunchController(
      Platforms platforms,
      Launches launches,
      Entrance entrance,
      Destinations destinations,
      ToolKey key,
      Classes classes,
      Sessions sessions,
      Tallies tallies) {
    this.platforms = platforms;
    this.launches = launches;
    this.entrance = entrance;
    this.destinations = destinations;
    this.key = key;
    this.classes = classes;
    this.sessions = sessions;
    this.tallies = tallies;
  }

  @GetMapping("/keys")
  @Access(Who.ANYONE)
  @Operation(summary = "The public key that this server signs with, as a JWK set")
  Map<String, Object> toolKeys() {
    return key.publicSet();
  }

  @GetMapping("/login")
  @Access(Who.ANYONE)
  @Operation(summary = "A platform's login request; it leads to the page that begins a launch")
  ResponseEntity<Void> loginByLink(HttpServletRequest request) {
    return loginByForm(request);
  }

  /** It may come in a frame, where no cookie can be set, so nothing is begun yet. */
  @PostMapping("/login")
  @Access(Who.ANYONE)
  @Operation(summary = "The same, as a form")
  ResponseEntity<Void> loginByForm(HttpServletRequest request) {
    var form = new Form();
    Stream.of("iss", "client_id", "login_hint", "lti_message_hint")
        .forEach(name -> form.with(name, request.getParameter(name)));
    String login = form.toString();
    return seeOther("/lti/start#" + (login.length() > LONGEST_LOGIN ? "" : login));
  }

  @PostMapping("/departure")
  @Access(Who.ANYONE)
  @Operation(summary = "Begin a launch in this browser, and get the platform's address to go to")
  PlatformsPage leaveForPlatform(
      @Valid @RequestBody Login body, HttpServletRequest request, HttpServletResponse response) {
    Platform platform =
        platforms
            .named(body.issuer(), body.clientId())
            .orElseThrow(() -> Problem.notFound(Message.of("lti.not-registered")));
    tallies.spend("launches " + request.getRemoteAddr(), LOGINS);
    // One secret serves all of a browser's launches, so that two tabs do not undo each other.
    String known = browserOf(request);
    String browser = known.isEmpty() ? Secrets.token() : known;
    Cookies.keep(
        COOKIE, browser, "/api/lti", Launches.TO_FINISH.multipliedBy(2), request, response);
    String toolUrl = new ToolAddresses(body.origin()).launch();
    return new PlatformsPage(
        launches.begin(platform, browser, toolUrl, body.loginHint(), body.messageHint()));
  }

  @PostMapping("/launch")
  @Access(Who.ANYONE)
  @Operation(summary = "The platform's form with its ID token; it leads to the page of the launch")
  ResponseEntity<Void> takeLaunch(HttpServletRequest request) {
    String state = tokenOrNothing(request.getParameter("state"));
    launches.answer(state, request.getParameter("id_token"), request.getParameter("error"));
    return seeOther("/lti/launch#" + state);
  }

  @PutMapping("/entry")
  @Access(Who.ANYONE)
  @Operation(summary = "Sign in by a launch, and learn what it needs next; a refusal is a 401")
  Step enterByLaunch(
      Optional<Caller> caller, @Valid @RequestBody Arrival body, HttpServletRequest request) {
    Optional<Entrance.Present> present =
        caller.map(it -> new Entrance.Present(it, sessions.beganAt(request)));
    Entrance.Entry entry = entrance.enter(body.state(), browserOf(request), present, body.wish());
    Caller admitted = entry.admitted();
    if (admitted != null && admitted.role() == Role.PUPIL) {
      SchoolClass room = classes.of(Objects.requireNonNull(entry.step().classId()));
      sessions.beginOnSharedTablet(request, admitted, room.idleMinutes());
    } else if (admitted != null) {
      sessions.beginForStaff(request, admitted);
    }
    return entry.step();
  }

  @PutMapping("/class")
  @Access(Who.TEACHER)
  @Operation(summary = "Say which of the caller's classes a launch's course is")
  Step chooseCoursesClass(
      Caller caller, @Valid @RequestBody LaunchChoice body, HttpServletRequest request) {
    return destinations.chooseClass(body.state(), browserOf(request), caller, body.id());
  }

  @PutMapping("/work")
  @Access(Who.TEACHER)
  @Operation(summary = "Say which of that class's set work a link is to open")
  Destinations.Chosen chooseLinksWork(
      Caller caller, @Valid @RequestBody LaunchChoice body, HttpServletRequest request) {
    return destinations.chooseWork(body.state(), browserOf(request), caller, body.id());
  }

  private static String browserOf(HttpServletRequest request) {
    Cookie cookie = WebUtils.getCookie(request, COOKIE);
    return tokenOrNothing(cookie == null ? null : cookie.getValue());
  }

  private static String tokenOrNothing(@Nullable String given) {
    return given != null && given.matches("[\\w-]{32}") ? given : "";
  }

  private static ResponseEntity<Void> seeOther(String page) {
    return ResponseEntity.status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, page).build();
  }
}
