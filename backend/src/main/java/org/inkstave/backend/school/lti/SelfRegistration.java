package org.inkstave.backend.school.lti;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.inkstave.backend.identity.outside.OutsideCalls;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Service;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestClientResponseException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** LTI's dynamic registration: the two servers tell each other what an admin would have typed. */
@Service
class SelfRegistration {
  private final RegistrationLinks links;
  private final Platforms platforms;
  private final RestClient http;

  SelfRegistration(RegistrationLinks links, Platforms platforms, OutsideCalls calls) {
    this.links = links;
    this.platforms = platforms;
    this.http = calls.client().build();
  }

  /** Gives the platform's name. The link is spent only if all goes well. */
  String register(
      String ticket, String configurationUrl, @Nullable String token, ToolAddresses tool) {
    RegistrationLinks.Terms terms =
        links.find(ticket).orElseThrow(() -> Problem.notFound(Message.of("lti.link-spent")));
    Sites sites = terms.sites();
    JsonNode said = ask(sites, http.get().uri(sites.own(configurationUrl)), token);
    String issuer = text(said, "issuer", sites);
    String authorization =
        OutsideCalls.secure(text(said, "authorization_endpoint", sites)).toString();
    URI tokens = sites.own(text(said, "token_endpoint", sites));
    URI keys = sites.own(text(said, "jwks_uri", sites));
    JsonNode made =
        ask(
            sites,
            http.post()
                .uri(sites.own(text(said, "registration_endpoint", sites)))
                .contentType(MediaType.APPLICATION_JSON)
                .body(JsonMapper.shared().writeValueAsBytes(description(tool))),
            token);
    String clientId = text(made, "client_id", sites);
    // Otherwise one platform could put its own keys in another's place.
    if (platforms.named(issuer, clientId).isPresent()) {
      throw Problem.conflict(Message.of("lti.registered-already", sites.platform()));
    }
    String deployment = made.path(Claims.TOOL_CONFIGURATION).path("deployment_id").asString("");
    platforms.save(
        new Platform.PlatformForm(
            sites.platform(),
            issuer,
            clientId,
            Person.isId(deployment) ? List.of(deployment) : List.of(),
            sites.origins(),
            authorization,
            tokens.toString(),
            keys.toString(),
            terms.admitsTeachers()));
    links.spend(ticket);
    return sites.platform();
  }

  private static Map<String, Object> description(ToolAddresses tool) {
    var deepLinking = Map.of("type", "LtiDeepLinkingRequest", "target_link_uri", tool.launch());
    return Map.of(
        "application_type",
        "web",
        "response_types",
        List.of("id_token"),
        "grant_types",
        List.of("implicit", "client_credentials"),
        "token_endpoint_auth_method",
        "private_key_jwt",
        "client_name",
        "Inkstave",
        "initiate_login_uri",
        tool.login(),
        "redirect_uris",
        List.of(tool.launch()),
        "jwks_uri",
        tool.keys(),
        "scope",
        Claims.SCORE_SCOPE + " " + Claims.MEMBERS_SCOPE,
        Claims.TOOL_CONFIGURATION,
        Map.of(
            "domain", tool.domain(),
            "target_link_uri", tool.launch(),
            "claims", List.of("iss", "sub", "name"),
            "messages", List.of(deepLinking)));
  }

  private static JsonNode ask(
      Sites sites, RestClient.RequestHeadersSpec<?> request, @Nullable String token) {
    if (token != null) {
      request.header(HttpHeaders.AUTHORIZATION, "Bearer " + token);
    }
    try {
      JsonNode answer = request.accept(MediaType.APPLICATION_JSON).retrieve().body(JsonNode.class);
      return answer == null ? JsonMapper.shared().missingNode() : answer;
    } catch (RestClientResponseException e) {
      throw Problem.conflict(
          Message.of("lti.service-refused", sites.platform(), e.getStatusCode().value()));
    } catch (RestClientException e) {
      throw Problem.conflict(Message.of("lti.no-answer", sites.platform()));
    }
  }

  private static String text(JsonNode answer, String field, Sites sites) {
    String value = answer.path(field).asString("").strip();
    if (!Person.isId(value)) {
      throw Problem.conflict(Message.of("lti.gave-no", sites.platform(), field));
    }
    return value;
  }
}
