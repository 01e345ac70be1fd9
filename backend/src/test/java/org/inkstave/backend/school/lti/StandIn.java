package org.inkstave.backend.school.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.Visitor.Reply;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A platform on loopback that can be made to lie and to fail. The journey has a strict one. */
final class StandIn implements AutoCloseable {
  static final String CLIENT = "inkstave";
  static final String TEACHER = "http://purl.imsglobal.org/vocab/lis/v2/membership#Instructor";
  static final String LEARNER = "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner";
  static final RSAKey KEY = newKey();

  final String site;
  final List<JsonNode> scores = new CopyOnWriteArrayList<>();
  final List<Map<String, Object>> members = new CopyOnWriteArrayList<>();
  final AtomicInteger calls = new AtomicInteger();
  volatile int scoreStatus = 200;
  volatile String nextClient = CLIENT;

  /** Where its answers say to go next: to the list's second page, or to register. */
  volatile String furtherSite;

  private final HttpServer server;

  StandIn() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site = "http://127.0.0.1:" + server.getAddress().getPort();
    furtherSite = site;
    server.createContext("/", this::serve);
    server.start();
  }

  /** Each has the same id, so that only the signature tells them apart. */
  static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("one").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
    calls.incrementAndGet();
    int status = 200;
    Object answer = Map.of();
    switch (exchange.getRequestURI().toString()) {
      case "/keys" -> answer = new JWKSet(KEY).toJSONObject();
      case "/configuration" ->
          answer =
              Map.of(
                  "issuer",
                  site,
                  "authorization_endpoint",
                  site + "/auth",
                  "token_endpoint",
                  site + "/token",
                  "jwks_uri",
                  site + "/keys",
                  "registration_endpoint",
                  furtherSite + "/register");
      case "/register" -> answer = Map.of("client_id", nextClient);
      case "/token" -> answer = Map.of("access_token", "a", "expires_in", 3600);
      case "/members" -> {
        String links = "<%s/members>; rel=\"current\",<%s/members?page=2>; rel=\"next\"";
        exchange.getResponseHeaders().add("Link", links.formatted(site, furtherSite));
        answer = Map.of("members", members.stream().limit(1).toList());
      }
      case "/members?page=2" -> answer = Map.of("members", members.stream().skip(1).toList());
      case "/item/scores?type_id=1" -> {
        status = scoreStatus;
        if (status == 200) {
          scores.add(JsonMapper.shared().readTree(exchange.getRequestBody()));
        }
      }
      default -> status = 404;
    }
    byte[] json = JsonMapper.shared().writeValueAsBytes(answer);
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, json.length);
    exchange.getResponseBody().write(json);
    exchange.close();
  }

  Map<String, Object> registration() {
    var form = new HashMap<String, Object>();
    form.putAll(Map.of("name", "Campus", "issuer", site, "clientId", CLIENT));
    form.putAll(Map.of("deployments", List.of("1"), "sites", List.of(site + "/learn/")));
    form.putAll(Map.of("authorizationUrl", site + "/auth", "tokenUrl", site + "/token"));
    form.putAll(Map.of("keysUrl", site + "/keys", "admitsTeachers", true));
    return form;
  }

  /** The claims of a good launch by a link that has no work and no column. */
  Map<String, Object> claims(String subject, String role) {
    long now = Instant.now().getEpochSecond();
    var claims = new HashMap<String, Object>();
    claims.putAll(Map.of("iss", site, "aud", CLIENT, "iat", now, "exp", now + 60));
    claims.putAll(Map.of("sub", subject, "name", subject, "email", "someone@example.org"));
    claims.put(Claims.VERSION, "1.3.0");
    claims.put(Claims.MESSAGE_TYPE, "LtiResourceLinkRequest");
    claims.put(Claims.DEPLOYMENT, "1");
    claims.put(Claims.ROLES, List.of(role));
    claims.put(Claims.CONTEXT, Map.of("id", "7", "title", "Music"));
    claims.put(Claims.RESOURCE_LINK, Map.of("id", "menu"));
    claims.put(Claims.MEMBERS, Map.of("context_memberships_url", site + "/members"));
    return claims;
  }

  /** Those of a launch by a link to this work, which has a column. */
  Map<String, Object> claims(String subject, String role, Object work) {
    Map<String, Object> claims = claims(subject, role);
    claims.put(Claims.RESOURCE_LINK, Map.of("id", "link to " + work));
    claims.put(Claims.CUSTOM, Map.of("work", work.toString()));
    claims.put(Claims.GRADES, columnAt(site));
    return claims;
  }

  static Map<String, Object> columnAt(String site) {
    return Map.of("scope", List.of(Claims.SCORE_SCOPE), "lineitem", site + "/item?type_id=1");
  }

  /** One launch in one browser. */
  record Trip(Visitor browser, String state, String nonce) {
    String token(Map<String, Object> claims, RSAKey key) {
      var all = new HashMap<>(claims);
      all.putIfAbsent("nonce", nonce);
      var header = new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build();
      var token = new JWSObject(header, new Payload(all));
      try {
        token.sign(new RSASSASigner(key));
      } catch (JOSEException e) {
        throw new IllegalStateException(e);
      }
      return token.serialize();
    }

    /** As another site's form, with no cookie and no CSRF token. */
    Trip post(String field, String value) {
      String form = new Form().with("state", state).with(field, value).toString();
      String[] headers = {"Content-Type", "application/x-www-form-urlencoded", "Cookie", "a=b"};
      assertThat(browser.send("POST", "/api/lti/launch", form, headers).header("Location"))
          .isEqualTo("/lti/launch#" + state);
      return this;
    }

    Reply enter() {
      return browser.put("/api/lti/entry", Map.of("state", state));
    }

    Reply enter(Entrance.Wish wish) {
      return browser.put("/api/lti/entry", Map.of("state", state, "wish", wish));
    }

    Reply choose(String what, Object id) {
      return browser.put("/api/lti/" + what, Map.of("state", state, "id", id));
    }
  }

  Trip begin(Visitor browser) {
    var login = Map.of("issuer", site, "loginHint", "hint", "origin", "https://tutor.example.org");
    String url = browser.post("/api/lti/departure", login).ok().path("url").asString();
    Map<String, String> asked =
        UriComponentsBuilder.fromUriString(url).build().getQueryParams().toSingleValueMap();
    return new Trip(browser, asked.get("state"), asked.get("nonce"));
  }

  Trip launch(Visitor browser, Map<String, Object> claims) {
    Trip trip = begin(browser);
    return trip.post("id_token", trip.token(claims, KEY));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
