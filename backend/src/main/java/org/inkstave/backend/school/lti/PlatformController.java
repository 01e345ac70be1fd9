package org.inkstave.backend.school.lti;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.web.Page;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Admin")
@RequestMapping("/api/admin/platforms")
class PlatformController {
  record RegisteredPlatform(UUID id, @JsonUnwrapped Platform.PlatformForm details) {}

  private final Platforms platforms;

  PlatformController(Platforms platforms) {
    this.platforms = platforms;
  }

  @GetMapping
  @Access(Who.ADMIN)
  @Operation(summary = "The learning platforms that can launch Inkstave")
  Page<RegisteredPlatform> listPlatforms(@RequestParam(defaultValue = "0") int page) {
    return Page.within(platforms.all(), page, Page.SIZE)
        .map(it -> new RegisteredPlatform(it.id(), it.form()));
  }

  @PutMapping
  @Access(Who.ADMIN)
  @Operation(summary = "Register a platform, or change the one with this issuer and client")
  void savePlatform(@Valid @RequestBody Platform.PlatformForm form) {
    platforms.save(form);
  }

  @DeleteMapping("/{id}")
  @Access(Who.ADMIN)
  @Operation(summary = "Remove a platform and every link to it; classes and accounts stay")
  void removePlatform(@PathVariable UUID id) {
    platforms.remove(id);
  }
}
