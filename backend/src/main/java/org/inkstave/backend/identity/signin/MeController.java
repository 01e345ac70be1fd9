package org.inkstave.backend.identity.signin;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Account;
import org.inkstave.backend.identity.accounts.Accounts;
import org.inkstave.backend.identity.accounts.Aids;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Guests;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.identity.accounts.PupilSettings.Settings;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.identity.sessions.Sessions;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Accounts")
class MeController {
  /** With no id, the caller is a stranger. {@code idleMinutes} is set on a shared tablet. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Me(
      @Nullable UUID id,
      @Nullable Role role,
      @Nullable String name,
      @Nullable String className,
      boolean guestsAllowed,
      @Nullable Integer idleMinutes,
      @Nullable Aids aids,
      Settings settings) {}

  private final Accounts accounts;
  private final Guests guests;
  private final ClassDirectory classes;
  private final Sessions sessions;
  private final PupilSettings settings;

  MeController(
      Accounts accounts,
      Guests guests,
      ClassDirectory classes,
      Sessions sessions,
      PupilSettings settings) {
    this.accounts = accounts;
    this.guests = guests;
    this.classes = classes;
    this.sessions = sessions;
    this.settings = settings;
  }

  @GetMapping("/api/me")
  @Access(Who.ANYONE)
  @Operation(summary = "Who is signed in, and their settings")
  Me me(HttpServletRequest request) {
    boolean guestsAllowed = guests.areAllowed();
    return Sessions.caller()
        .filter(caller -> guestsAllowed || caller.role() != Role.GUEST)
        .map(caller -> describe(caller, guestsAllowed, sessions.idleMinutes(request)))
        .orElseGet(
            () -> new Me(null, null, null, null, guestsAllowed, null, null, Settings.DEFAULT));
  }

  @PostMapping("/api/guests")
  @Access(Who.AUTHOR)
  @Operation(summary = "Become a guest, unless already signed in")
  Me becomeGuest(HttpServletRequest request) {
    return me(request);
  }

  @DeleteMapping("/api/session")
  @Access(Who.ANYONE)
  @Operation(summary = "Sign out")
  Me signOut(HttpServletRequest request) {
    sessions.end(request);
    return me(request);
  }

  private Me describe(Caller caller, boolean guestsAllowed, @Nullable Integer idleMinutes) {
    Optional<Account> account = accounts.find(caller.id());
    return new Me(
        caller.id(),
        caller.role(),
        account.map(Account::name).orElse(null),
        account.map(Account::classId).flatMap(classes::nameOf).orElse(null),
        guestsAllowed,
        idleMinutes,
        account.map(Account::aids).orElse(null),
        settings.of(caller.id()));
  }
}
