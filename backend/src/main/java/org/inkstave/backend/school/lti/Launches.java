package org.inkstave.backend.school.lti;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.regex.Pattern;
import org.inkstave.backend.identity.accounts.Secrets;
import org.inkstave.backend.platform.database.StoredMessages;
import org.inkstave.backend.platform.web.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Launches, from the login to their end. The platform posts its token from another site, and so
 * with no cookie: the verdict is kept, and given only to the browser that began the launch.
 */
@Service
class Launches {
  private static final Duration TO_COME_BACK = Duration.ofMinutes(15);

  /** Long enough for a teacher to make up a paper. */
  static final Duration TO_FINISH = Duration.ofHours(1);

  private static final Pattern ERROR_CODE = Pattern.compile("\\w{1,40}");

  /**
   * A launch whose token was good.
   *
   * @param toolUrl where platforms post their launches
   * @param account whom it has signed in, which it does only once
   */
  record Verified(
      String stateHash,
      Platform platform,
      Launch launch,
      String toolUrl,
      Instant answeredAt,
      @Nullable UUID account) {}

  private record Row(
      String stateHash,
      UUID platformId,
      String browserHash,
      String nonce,
      String toolUrl,
      @Nullable OffsetDateTime answeredAt,
      @Nullable String refusal,
      @Nullable String launch,
      @Nullable UUID accountId) {}

  private final Platforms platforms;
  private final PlatformClient client;
  private final JdbcClient db;
  private final Clock clock;

  Launches(Platforms platforms, PlatformClient client, JdbcClient db, Clock clock) {
    this.platforms = platforms;
    this.client = client;
    this.db = db;
    this.clock = clock;
  }

  /** Gives the address at which the platform is to vouch for this browser. */
  String begin(
      Platform platform,
      String browser,
      String toolUrl,
      String hint,
      @Nullable String messageHint) {
    String state = Secrets.token();
    String nonce = Secrets.token();
    db.sql(
            """
            insert into lti_launches (state_hash, platform_id, browser_hash, nonce, tool_url, expires_at)
            values (?, ?, ?, ?, ?, ?)
            """)
        .params(Secrets.hash(state), platform.id(), Secrets.hash(browser), nonce, toolUrl)
        .param(now().plus(TO_COME_BACK))
        .update();
    Form request =
        new Form()
            .with("scope", "openid")
            .with("response_type", "id_token")
            .with("response_mode", "form_post")
            .with("prompt", "none")
            .with("client_id", platform.clientId())
            .with("redirect_uri", toolUrl)
            .with("state", state)
            .with("nonce", nonce)
            .with("login_hint", hint)
            .with("lti_message_hint", messageHint);
    String address = platform.authorizationUrl();
    return address + (address.contains("?") ? "&" : "?") + request;
  }

  /** Judges the platform's answer. Only the first one for a state is looked at. */
  void answer(String state, @Nullable String token, @Nullable String error) {
    db.sql(
            """
            update lti_launches set answered_at = :now, expires_at = :later
            where state_hash = :state and answered_at is null and expires_at > :now returning *
            """)
        .param("now", now())
        .param("later", now().plus(TO_FINISH))
        .param("state", Secrets.hash(state))
        .query(Row.class)
        .optional()
        .ifPresent(row -> judge(row, token, error));
  }

  private void judge(Row row, @Nullable String token, @Nullable String error) {
    Platform platform = platforms.require(row.platformId());
    try {
      if (token == null) {
        String code = error != null && ERROR_CODE.matcher(error).matches() ? error : "?";
        throw LaunchToken.refusal("lti.not-vouched-for", platform.name(), code);
      }
      Launch launch =
          LaunchToken.read(token, platform, client.keysOf(platform), row.nonce(), clock.instant());
      db.sql("update lti_launches set launch = ? where state_hash = ?")
          .params(JsonMapper.shared().writeValueAsString(launch), row.stateHash())
          .update();
    } catch (Problem refused) {
      db.sql("update lti_launches set refusal = ? where state_hash = ?")
          .params(StoredMessages.toText(refused.reason()), row.stateHash())
          .update();
    }
  }

  /** The launch, which nobody else can use meanwhile, or a 401 with the cause of its refusal. */
  @Transactional(propagation = Propagation.MANDATORY)
  Verified lock(String state, String browser) {
    Row row =
        db.sql("select * from lti_launches where state_hash = ? and expires_at > ? for update")
            .params(Secrets.hash(state), now())
            .query(Row.class)
            .optional()
            .orElseThrow(() -> LaunchToken.refusal("lti.too-late"));
    Platform platform = platforms.require(row.platformId());
    boolean isOurs = row.browserHash().equals(Secrets.hash(browser));
    if (row.accountId() != null && (row.launch() == null || !isOurs)) {
      throw LaunchToken.refusal("lti.replayed", platform.name());
    }
    if (!isOurs) {
      throw LaunchToken.refusal("lti.other-browser", platform.name());
    }
    if (row.refusal() != null) {
      throw new Problem(HttpStatus.UNAUTHORIZED, StoredMessages.fromText(row.refusal()));
    }
    if (row.launch() == null || row.answeredAt() == null) {
      throw LaunchToken.refusal("lti.too-late");
    }
    return new Verified(
        row.stateHash(),
        platform,
        JsonMapper.shared().readValue(row.launch(), Launch.class),
        row.toolUrl(),
        row.answeredAt().toInstant(),
        row.accountId());
  }

  void signedIn(Verified launch, UUID account) {
    db.sql("update lti_launches set account_id = ? where state_hash = ?")
        .params(account, launch.stateHash())
        .update();
  }

  /** Forgets all that its token said. */
  void finish(Verified launch) {
    db.sql("update lti_launches set launch = null where state_hash = ?")
        .param(launch.stateHash())
        .update();
  }

  void forgetExpired() {
    db.sql("delete from lti_launches where expires_at <= ?").param(now()).update();
  }

  private OffsetDateTime now() {
    return OffsetDateTime.now(clock);
  }
}
