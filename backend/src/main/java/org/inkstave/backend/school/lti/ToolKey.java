package org.inkstave.backend.school.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The key that this server signs with. It is in the database, so all servers have the same. */
@Component
class ToolKey {
  private static final Duration GOOD_FOR = Duration.ofMinutes(5);

  /** A platform whose clock is a little behind must not find a token from its future. */
  private static final Duration BACKDATED = Duration.ofSeconds(30);

  private final JdbcClient db;
  private final Clock clock;

  ToolKey(JdbcClient db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  Map<String, Object> publicSet() {
    return new JWKSet(key()).toJSONObject(true);
  }

  /** A short-lived token from this tool, as the platform knows it, with these further claims. */
  String sign(Platform platform, String audience, Map<String, Object> further) {
    Instant now = clock.instant();
    var claims =
        new JWTClaimsSet.Builder()
            .issuer(platform.clientId())
            .audience(audience)
            .claim("iat", now.minus(BACKDATED).getEpochSecond())
            .claim("exp", now.plus(GOOD_FOR).getEpochSecond());
    further.forEach(claims::claim);
    RSAKey key = key();
    var header =
        new JWSHeader.Builder(JWSAlgorithm.RS256).type(JOSEObjectType.JWT).keyID(key.getKeyID());
    var token = new SignedJWT(header.build(), claims.build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("every Java platform can sign with RSA", e);
    }
    return token.serialize();
  }

  private RSAKey key() {
    try {
      Optional<String> stored = db.sql("select jwk from lti_key").query(String.class).optional();
      if (stored.isPresent()) {
        return RSAKey.parse(stored.get());
      }
      RSAKey made =
          new RSAKeyGenerator(2048)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.RS256)
              .keyIDFromThumbprint(true)
              .generate();
      db.sql("insert into lti_key (jwk) values (?) on conflict do nothing")
          .param(made.toJSONString())
          .update();
      return key();
    } catch (JOSEException | ParseException e) {
      throw new IllegalStateException("the signing key could not be made or read", e);
    }
  }
}
