package org.inkstave.backend.school.lti;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.identity.outside.OutsideCalls;

/** A learning platform, and this server's registration with it. */
@Entity
@Table(name = "lti_platforms")
class Platform {
  /**
   * What an admin types. The issuer and the client's id name the registration, and never change.
   *
   * @param deployments with none, any deployment of that client may launch
   * @param sites where its pages and services are
   * @param admitsTeachers whether a teacher who has no account here can make one
   */
  record PlatformForm(
      @NotNull String name,
      @NotBlank @Size(max = 500) String issuer,
      @NotBlank @Size(max = 255) String clientId,
      @NotNull @Size(max = 50) List<@NotBlank @Size(max = 255) String> deployments,
      @NotNull @Size(min = 1, max = 5) List<@NotNull @Size(max = 500) String> sites,
      @NotNull @Size(max = 500) String authorizationUrl,
      @NotNull @Size(max = 500) String tokenUrl,
      @NotNull @Size(max = 500) String keysUrl,
      boolean admitsTeachers) {}

  @Id private UUID id;
  private String name;
  private String issuer;
  private String clientId;

  @JdbcTypeCode(SqlTypes.ARRAY)
  private List<String> deployments;

  @JdbcTypeCode(SqlTypes.ARRAY)
  private List<String> sites;

  private String authorizationUrl;
  private String tokenUrl;
  private String keysUrl;
  private boolean admitsTeachers;

  protected Platform() {}

  Platform(UUID id, PlatformForm form) {
    this.id = id;
    name = TypedNames.require(form.name());
    issuer = form.issuer().strip();
    clientId = form.clientId().strip();
    deployments = form.deployments().stream().map(String::strip).distinct().toList();
    sites = Sites.of(name, form.sites()).origins();
    authorizationUrl = secure(form.authorizationUrl()).toString();
    tokenUrl = secure(form.tokenUrl()).toString();
    keysUrl = secure(form.keysUrl()).toString();
    admitsTeachers = form.admitsTeachers();
  }

  private static URI secure(String typed) {
    return OutsideCalls.secure(typed.strip());
  }

  /** An address that a token or an answer gave, or a 409 unless the admin has named its site. */
  URI own(String address) {
    return new Sites(name, sites).own(address);
  }

  boolean hasDeployment(String deployment) {
    return deployments.isEmpty() || deployments.contains(deployment);
  }

  PlatformForm form() {
    return new PlatformForm(
        name,
        issuer,
        clientId,
        deployments,
        sites,
        authorizationUrl,
        tokenUrl,
        keysUrl,
        admitsTeachers);
  }

  UUID id() {
    return id;
  }

  String name() {
    return name;
  }

  String issuer() {
    return issuer;
  }

  String clientId() {
    return clientId;
  }

  List<String> sites() {
    return sites;
  }

  String authorizationUrl() {
    return authorizationUrl;
  }

  URI tokenUrl() {
    return URI.create(tokenUrl);
  }

  URI keysUrl() {
    return URI.create(keysUrl);
  }

  boolean admitsTeachers() {
    return admitsTeachers;
  }
}
