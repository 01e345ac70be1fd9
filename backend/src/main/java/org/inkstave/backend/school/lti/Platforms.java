package org.inkstave.backend.school.lti;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.sessions.LaunchSites;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The platforms that an admin has registered. */
@Service
class Platforms implements LaunchSites {
  private final PlatformRepository platforms;
  private final PlatformClient client;
  private final RegistrationLinks links;

  Platforms(PlatformRepository platforms, PlatformClient client, RegistrationLinks links) {
    this.platforms = platforms;
    this.client = client;
    this.links = links;
  }

  List<Platform> all() {
    return platforms.findAllByOrderByName();
  }

  Platform require(UUID id) {
    return platforms.findById(id).orElseThrow(Oversight::notFound);
  }

  /** A login need not name its client, where its issuer has only one. */
  Optional<Platform> named(String issuer, @Nullable String clientId) {
    List<Platform> found =
        all().stream()
            .filter(it -> it.issuer().equals(issuer))
            .filter(it -> clientId == null || it.clientId().equals(clientId))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Its keys are tried, so that a mistyped address shows now and not in front of a class. */
  void save(Platform.PlatformForm form) {
    UUID id =
        named(form.issuer().strip(), form.clientId().strip())
            .map(Platform::id)
            .orElseGet(UUID::randomUUID);
    var platform = new Platform(id, form);
    client.keysOf(platform);
    platforms.save(platform);
  }

  void remove(UUID id) {
    platforms.deleteById(id);
  }

  @Override
  public List<String> expected() {
    return links.origins();
  }

  @Override
  public List<String> registered() {
    return all().stream().flatMap(it -> it.sites().stream()).distinct().toList();
  }
}
