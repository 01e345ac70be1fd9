package org.inkstave.backend.school.lti;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.TypedNames;
import org.inkstave.backend.identity.accounts.Who;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Learning platforms")
class RegistrationController {
  record ExpectedPlatform(
      @NotNull String name,
      @NotNull @Size(min = 1, max = 5) List<@NotNull @Size(max = 500) String> sites,
      boolean admitsTeachers) {}

  /** A path on this server. */
  record RegistrationLink(String link) {}

  /** The link's ticket, what the platform added to the link, and the origin of its page. */
  record Registration(
      @NotNull @Size(max = 100) String ticket,
      @NotNull @Size(max = 4000) String configurationUrl,
      @Nullable @Pattern(regexp = "\\p{Graph}{1,8000}") String token,
      @NotNull @Pattern(regexp = ToolAddresses.ORIGIN) String origin) {}

  record Registered(String platform) {}

  private final RegistrationLinks links;
  private final SelfRegistration registration;

  RegistrationController(RegistrationLinks links, SelfRegistration registration) {
    this.links = links;
    this.registration = registration;
  }

  @PostMapping("/api/admin/registration-links")
  @Access(Who.ADMIN)
  @Operation(summary = "Make a one-time link by which a platform at these sites registers itself")
  RegistrationLink makeRegistrationLink(@Valid @RequestBody ExpectedPlatform body) {
    Sites sites = Sites.of(TypedNames.require(body.name()), body.sites());
    String ticket = links.make(new RegistrationLinks.Terms(sites, body.admitsTeachers()));
    return new RegistrationLink("/lti/register?ticket=" + ticket);
  }

  @PostMapping("/api/lti/registration")
  @Access(Who.ANYONE)
  @Operation(summary = "Register with the platform that has opened such a link")
  Registered registerWithPlatform(@Valid @RequestBody Registration body) {
    var tool = new ToolAddresses(body.origin());
    return new Registered(
        registration.register(body.ticket(), body.configurationUrl(), body.token(), tool));
  }
}
