package org.inkstave.backend.school.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks a launch's ID token, and reads it. Each refusal names its cause. */
final class LaunchToken {
  /** How far apart the two computers' clocks may be. */
  private static final Duration SKEW = Duration.ofMinutes(1);

  private final Platform platform;
  private final JsonNode claims;

  private LaunchToken(Platform platform, JsonNode claims) {
    this.platform = platform;
    this.claims = claims;
  }

  static Launch read(String token, Platform platform, JWKSet keys, String nonce, Instant now) {
    var signed = new LaunchToken(platform, signedClaims(token, platform, keys));
    signed.requireOurs();
    signed.requireFresh(nonce, now);
    return signed.launch();
  }

  private static JsonNode signedClaims(String token, Platform platform, JWKSet keys) {
    try {
      SignedJWT jwt = SignedJWT.parse(token);
      if (JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm())) {
        for (JWK key : new JWKSelector(JWKMatcher.forJWSHeader(jwt.getHeader())).select(keys)) {
          if (jwt.verify(new RSASSAVerifier(key.toRSAKey()))) {
            return JsonMapper.shared().readTree(jwt.getPayload().toBytes());
          }
        }
      }
    } catch (ParseException | JOSEException | JacksonException e) {
      // A token that cannot be read is no more the platform's than one that another key signed.
    }
    throw refusal("lti.wrongly-signed", platform.name());
  }

  private void requireOurs() {
    if (!platform.issuer().equals(claims.path("iss").asString(""))) {
      throw refusal("lti.other-issuer", platform.name());
    }
    JsonNode audience = claims.path("aud");
    List<JsonNode> parties =
        new ArrayList<>(audience.isArray() ? audience.values() : List.of(audience));
    boolean isForNobody = parties.isEmpty();
    if (claims.hasNonNull("azp")) {
      parties.add(claims.path("azp"));
    }
    if (isForNobody
        || !parties.stream().allMatch(it -> platform.clientId().equals(it.asString("")))) {
      throw refusal("lti.other-audience", platform.name());
    }
    String deployment = id(claims.path(Claims.DEPLOYMENT), "deployment_id");
    if (!platform.hasDeployment(deployment)) {
      throw refusal("lti.other-deployment", platform.name(), deployment);
    }
  }

  private void requireFresh(String nonce, Instant now) {
    if (!nonce.equals(claims.path("nonce").asString(""))) {
      throw refusal("lti.replayed", platform.name());
    }
    if (seconds("exp") <= now.minus(SKEW).getEpochSecond()) {
      throw refusal("lti.expired", platform.name());
    }
    double begins = Math.max(seconds("iat"), claims.has("nbf") ? seconds("nbf") : 0);
    if (begins > now.plus(SKEW).getEpochSecond()) {
      throw refusal("lti.from-the-future", platform.name());
    }
  }

  private Launch launch() {
    if (!Claims.THIS_VERSION.equals(claims.path(Claims.VERSION).asString(""))) {
      throw lacking("version");
    }
    Person person = Person.of(id(claims.path("sub"), "sub"), claims, claims.path(Claims.ROLES));
    if (person.part() == Person.Part.NEITHER) {
      throw refusal("lti.no-part", platform.name());
    }
    JsonNode course = claims.path(Claims.CONTEXT);
    if (!course.has("id")) {
      throw refusal("lti.no-course", platform.name());
    }
    boolean selects =
        switch (claims.path(Claims.MESSAGE_TYPE).asString("")) {
          case "LtiResourceLinkRequest" -> false;
          case "LtiDeepLinkingRequest" -> true;
          default -> throw lacking("message_type");
        };
    return new Launch(
        person,
        claims.path(Claims.DEPLOYMENT).asString(),
        id(course.path("id"), "context"),
        Person.tidy(course.path("title").asString(course.path("label").asString(""))),
        address(claims.path(Claims.MEMBERS).path("context_memberships_url")),
        selects ? null : link(),
        selects ? selection(person) : null);
  }

  private Launch.ResourceLink link() {
    JsonNode grades = claims.path(Claims.GRADES);
    return new Launch.ResourceLink(
        id(claims.path(Claims.RESOURCE_LINK).path("id"), "resource_link"),
        work(),
        holds(grades.path("scope"), Claims.SCORE_SCOPE) ? address(grades.path("lineitem")) : null);
  }

  private @Nullable UUID work() {
    try {
      return UUID.fromString(claims.path(Claims.CUSTOM).path(Claims.WORK).asString(""));
    } catch (IllegalArgumentException none) {
      return null;
    }
  }

  private Launch.Selection selection(Person person) {
    if (person.part() != Person.Part.TEACHES) {
      throw refusal("lti.teachers-choose");
    }
    JsonNode settings = claims.path(Claims.SELECTION);
    String returnUrl = address(settings.path("deep_link_return_url"));
    if (returnUrl == null) {
      throw lacking("deep_link_return_url");
    }
    if (!holds(settings.path("accept_types"), Claims.LINK_ITEM)) {
      throw refusal("lti.takes-no-links", platform.name());
    }
    return new Launch.Selection(
        platform.own(returnUrl).toString(),
        settings.hasNonNull("data") ? settings.path("data").asString("") : null);
  }

  private static boolean holds(JsonNode list, String wanted) {
    return list.valueStream().anyMatch(it -> wanted.equals(it.asString("")));
  }

  /** Its site is checked when it is called, so an admin can name a further one afterwards. */
  private static @Nullable String address(JsonNode claim) {
    String address = TypedNames.tidy(claim.asString(""));
    return address.isEmpty() ? null : address;
  }

  private String id(JsonNode claim, String name) {
    if (!Person.isId(claim.asString(""))) {
      throw lacking(name);
    }
    return claim.asString();
  }

  private double seconds(String name) {
    if (!claims.path(name).isNumber()) {
      throw lacking(name);
    }
    return claims.path(name).asDouble(0);
  }

  private Problem lacking(String claim) {
    return refusal("lti.lacks", platform.name(), claim);
  }

  static Problem refusal(String key, Object... arguments) {
    return new Problem(HttpStatus.UNAUTHORIZED, Message.of(key, arguments));
  }
}
