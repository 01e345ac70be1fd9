package org.inkstave.backend.school.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.jwk.JWKSet;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkstave.backend.identity.accounts.Secrets;
import org.inkstave.backend.identity.outside.OutsideCalls;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every request that this server makes of a platform. A failure is a 409 that names its cause. */
@Component
class PlatformClient {
  private static final String MEMBERS_TYPE =
      "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
  private static final String SCORE_TYPE = "application/vnd.ims.lis.v1.score+json";
  private static final Pattern NEXT_PAGE =
      Pattern.compile("<([^>]*)>[^,<]*;\\s*rel=\"?next\\b", Pattern.CASE_INSENSITIVE);
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private static final int MOST_PAGES = 50;
  private static final int MOST_BYTES = 4_000_000;

  /** A platform that did not answer is left for so long, or a class's marks would each wait. */
  private static final Duration REST = Duration.ofSeconds(30);

  private record Answer(int status, String links, JsonNode json) {
    boolean isGood() {
      return status >= 200 && status < 300;
    }
  }

  private record Grant(UUID platform, String scope) {}

  private record AccessToken(String value, Instant goodUntil) {}

  private final Map<Grant, AccessToken> tokens = new ConcurrentHashMap<>();
  private final Map<UUID, Instant> silentSince = new ConcurrentHashMap<>();
  private final OutsideCalls calls;
  private final RestClient http;
  private final ToolKey key;
  private final Clock clock;

  PlatformClient(OutsideCalls calls, ToolKey key, Clock clock) {
    this.calls = calls;
    this.http = calls.client().build();
    this.key = key;
    this.clock = clock;
  }

  JWKSet keysOf(Platform platform) {
    return calls
        .keysAt(platform.keysUrl())
        .orElseThrow(() -> failure("lti.no-keys", platform, platform.keysUrl().toString()));
  }

  /** Those who now learn in a course, from every page of its list. */
  List<Person> learnersAt(Platform platform, String membersUrl) {
    Map<String, Person> found = new LinkedHashMap<>();
    String next = membersUrl;
    for (int pages = 0; next != null; pages++) {
      if (pages == MOST_PAGES) {
        throw failure("lti.endless-list", platform, MOST_PAGES);
      }
      URI page = platform.own(next);
      Answer answer =
          authorised(
              platform,
              Claims.MEMBERS_SCOPE,
              () -> http.get().uri(page).header(HttpHeaders.ACCEPT, MEMBERS_TYPE));
      if (!answer.json().path("members").isArray()) {
        throw failure("lti.no-list", platform);
      }
      for (JsonNode member : answer.json().path("members")) {
        var person = Person.of(member.path("user_id").asString(""), member, member.path("roles"));
        if (person.part() == Person.Part.LEARNS
            && Person.isId(person.subject())
            && member.path("status").asString("Active").equals("Active")) {
          found.putIfAbsent(person.subject(), person);
        }
      }
      Matcher link = NEXT_PAGE.matcher(answer.links());
      next = link.find() ? link.group(1) : null;
    }
    return List.copyOf(found.values());
  }

  /** With no mark, the one that was sent before is taken back. */
  void sendScore(
      Platform platform, String lineItemUrl, String subject, @Nullable Mark mark, Instant at) {
    ObjectNode score =
        JsonMapper.shared()
            .createObjectNode()
            .put("userId", subject)
            .put("timestamp", TIMESTAMP.format(at));
    if (mark == null) {
      score.put("activityProgress", "Initialized").put("gradingProgress", "NotReady");
    } else {
      score
          .put("activityProgress", mark.finished() ? "Completed" : "InProgress")
          .put("gradingProgress", "FullyGraded")
          .put("scoreGiven", mark.given())
          .put("scoreMaximum", mark.maximum());
    }
    // Moodle's line items have a query, which stays at the end.
    URI scores = platform.own(lineItemUrl.replaceFirst("/?(?=\\?|$)", "/scores"));
    // As bytes, so that no charset is added: Moodle compares the whole type.
    byte[] body = score.toString().getBytes(UTF_8);
    authorised(
        platform,
        Claims.SCORE_SCOPE,
        () -> http.post().uri(scores).header(HttpHeaders.CONTENT_TYPE, SCORE_TYPE).body(body));
  }

  /** Ends a platform's rest, when someone asks for another try. */
  void wake(Platform platform) {
    silentSince.remove(platform.id());
  }

  private Answer authorised(
      Platform platform, String scope, Supplier<RestClient.RequestHeadersSpec<?>> request) {
    Supplier<Answer> call =
        () -> {
          RestClient.RequestHeadersSpec<?> sent = request.get();
          sent.header(HttpHeaders.AUTHORIZATION, "Bearer " + tokenFor(platform, scope));
          return exchange(platform, sent);
        };
    Answer answer = call.get();
    if (answer.status() == HttpStatus.UNAUTHORIZED.value()) {
      // A platform may withdraw a token before its time.
      tokens.remove(new Grant(platform.id(), scope));
      answer = call.get();
    }
    if (!answer.isGood()) {
      throw failure("lti.service-refused", platform, answer.status());
    }
    return answer;
  }

  private String tokenFor(Platform platform, String scope) {
    var grant = new Grant(platform.id(), scope);
    AccessToken kept = tokens.get(grant);
    if (kept != null && kept.goodUntil().isAfter(clock.instant())) {
      return kept.value();
    }
    String assertion =
        key.sign(
            platform,
            platform.tokenUrl().toString(),
            Map.of("sub", platform.clientId(), "jti", Secrets.token()));
    Form form =
        new Form()
            .with("grant_type", "client_credentials")
            .with("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
            .with("client_assertion", assertion)
            .with("scope", scope);
    Answer answer =
        exchange(
            platform,
            http.post()
                .uri(platform.tokenUrl())
                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                .accept(MediaType.APPLICATION_JSON)
                .body(form.toString().getBytes(UTF_8)));
    String value = answer.json().path("access_token").asString("");
    if (!answer.isGood() || !value.matches("\\p{Graph}+")) {
      throw failure("lti.no-token", platform, answer.status());
    }
    int seconds = answer.json().path("expires_in").asInt(0);
    tokens.put(grant, new AccessToken(value, clock.instant().plusSeconds(seconds - 60L)));
    return value;
  }

  private Answer exchange(Platform platform, RestClient.RequestHeadersSpec<?> request) {
    Instant silent = silentSince.get(platform.id());
    if (silent != null && Duration.between(silent, clock.instant()).abs().compareTo(REST) < 0) {
      throw failure("lti.no-answer", platform);
    }
    try {
      return request.exchangeForRequiredValue(
          (sent, response) ->
              new Answer(
                  response.getStatusCode().value(),
                  String.join(",", response.getHeaders().getOrEmpty(HttpHeaders.LINK)),
                  jsonIn(response.getBody().readNBytes(MOST_BYTES))));
    } catch (RestClientException e) {
      silentSince.put(platform.id(), clock.instant());
      throw failure("lti.no-answer", platform);
    }
  }

  private static JsonNode jsonIn(byte[] body) {
    try {
      return JsonMapper.shared().readTree(body);
    } catch (JacksonException notJson) {
      return JsonMapper.shared().missingNode();
    }
  }

  private static Problem failure(String key, Platform platform, Object... details) {
    Object[] arguments = Stream.concat(Stream.of(platform.name()), Stream.of(details)).toArray();
    return Problem.conflict(Message.of(key, arguments));
  }
}
