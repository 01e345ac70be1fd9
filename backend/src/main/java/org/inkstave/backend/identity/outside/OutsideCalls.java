package org.inkstave.backend.identity.outside;

import com.nimbusds.jose.jwk.JWKSet;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import tools.jackson.databind.JsonNode;

/** How this server calls the hosts that an admin has named. No call follows a redirect. */
@Component
public class OutsideCalls {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");

  private final JdkClientHttpRequestFactory requests =
      new JdkClientHttpRequestFactory(
          HttpClient.newBuilder()
              .connectTimeout(PATIENCE)
              .version(HttpClient.Version.HTTP_1_1)
              .build());

  OutsideCalls() {
    requests.setReadTimeout(PATIENCE);
  }

  /** Plain HTTP would show secrets to the network, so it is only for this computer. */
  public static URI secure(String address) {
    try {
      URI uri = new URI(address);
      String host = uri.getHost();
      if (host != null
          && ("https".equals(uri.getScheme())
              || ("http".equals(uri.getScheme()) && LOOPBACK.matcher(host).matches()))) {
        return uri;
      }
    } catch (URISyntaxException e) {
      // It is refused below, as any other address is.
    }
    throw Problem.badRequest(Message.of("outside.not-https", address));
  }

  public RestClient.Builder client() {
    return RestClient.builder()
        .requestFactory(requests)
        .defaultHeader(HttpHeaders.USER_AGENT, "Inkstave");
  }

  /** Absent if the address gives no JSON. */
  Optional<JsonNode> documentAt(URI address) {
    try {
      return Optional.ofNullable(
          client().build().get().uri(address).retrieve().body(JsonNode.class));
    } catch (RestClientException e) {
      return Optional.empty();
    }
  }

  /** They are fetched for each sign-in, so a new key works at once. */
  public Optional<JWKSet> keysAt(URI address) {
    try {
      return Optional.of(JWKSet.parse(documentAt(address).map(JsonNode::toString).orElse("")));
    } catch (ParseException e) {
      return Optional.empty();
    }
  }
}
