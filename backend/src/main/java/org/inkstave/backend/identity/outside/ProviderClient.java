package org.inkstave.backend.identity.outside;

import static org.inkstave.backend.identity.outside.OutsideCalls.secure;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Every request that this server makes of a provider. */
@Component
class ProviderClient {
  private final OutsideCalls calls;
  private final RestClientAuthorizationCodeTokenResponseClient tokens =
      new RestClientAuthorizationCodeTokenResponseClient();

  ProviderClient(OutsideCalls calls) {
    this.calls = calls;
    tokens.setRestClient(
        calls
            .client()
            .configureMessageConverters(
                all ->
                    all.addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
            .defaultStatusHandler(
                HttpStatusCode::isError,
                (request, response) ->
                    new OAuth2ErrorResponseErrorHandler()
                        .handleError(request.getURI(), request.getMethod(), response))
            .build());
  }

  Provider.Endpoints discover(String issuer) {
    URI document = secure(issuer.replaceAll("/$", "") + "/.well-known/openid-configuration");
    JsonNode said =
        calls
            .documentAt(document)
            .orElseThrow(
                () -> Problem.badRequest(Message.of("outside.no-discovery", document.toString())));
    if (!issuer.equals(said.path("issuer").asString(""))) {
      throw Problem.badRequest(
          Message.of("outside.other-issuer", said.path("issuer").asString("")));
    }
    List<String> methods =
        said.path("token_endpoint_auth_methods_supported")
            .valueStream()
            .map(it -> it.asString(""))
            .toList();
    return new Provider.Endpoints(
        secure(said.path("authorization_endpoint").asString("")).toString(),
        secure(said.path("token_endpoint").asString("")).toString(),
        secure(said.path("jwks_uri").asString("")).toString(),
        methods.contains("client_secret_post"));
  }

  /** Whom the provider vouches for, in return for the code that it gave their browser. */
  String subjectOf(Provider provider, OAuth2AuthorizationRequest asked, String code) {
    String returnTo = Objects.requireNonNull(asked.getRedirectUri());
    ClientRegistration client = provider.registration(returnTo);
    var answer =
        OAuth2AuthorizationResponse.success(code)
            .redirectUri(returnTo)
            .state(Objects.requireNonNull(asked.getState()))
            .build();
    try {
      Object token =
          tokens
              .getTokenResponse(
                  new OAuth2AuthorizationCodeGrantRequest(
                      client, new OAuth2AuthorizationExchange(asked, answer)))
              .getAdditionalParameters()
              .get("id_token");
      NimbusJwtDecoder decoder =
          NimbusJwtDecoder.withJwkSource(new ImmutableJWKSet<>(keysOf(client))).build();
      decoder.setJwtValidator(new OidcIdTokenValidator(client));
      Jwt identity = decoder.decode(String.valueOf(token));
      if (!Objects.equals(
          asked.getAdditionalParameters().get("nonce"), identity.getClaimAsString("nonce"))) {
        throw new BadJwtException("it is for another sign-in");
      }
      return Objects.requireNonNull(identity.getSubject());
    } catch (OAuth2AuthorizationException e) {
      throw refused(Message.of("outside.refused", provider.name(), e.getError().getErrorCode()));
    } catch (JwtException e) {
      throw refused(
          Message.of("outside.bad-token", provider.name(), String.valueOf(e.getMessage())));
    }
  }

  private JWKSet keysOf(ClientRegistration client) {
    return calls
        .keysAt(URI.create(client.getProviderDetails().getJwkSetUri()))
        .orElseThrow(() -> new JwtException("its keys could not be fetched"));
  }

  private static Problem refused(Message reason) {
    return new Problem(HttpStatus.UNAUTHORIZED, reason);
  }
}
