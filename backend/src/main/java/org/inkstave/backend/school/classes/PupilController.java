package org.inkstave.backend.school.classes;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Aids;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.PupilAccounts;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.identity.limits.GuessLimits;
import org.inkstave.backend.identity.sessions.Sessions;
import org.inkstave.backend.platform.web.Edits;
import org.inkstave.backend.platform.web.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Classes")
class PupilController {
  /** Enough that an ordinary class needs one page. */
  private static final int ON_A_PAGE = 40;

  record NewPupils(@NotNull List<@NotNull String> names) {}

  record Arrivals(@NotNull @Size(max = Pupils.MOST_IN_A_CLASS) Set<@NotNull UUID> pupilIds) {}

  /** With no {@code aids}, the pupil keeps theirs. */
  record PupilChange(
      @NotNull String name,
      @Nullable String markingStyle,
      @NotNull @DecimalMin("0.75") @DecimalMax("2") Double staveScale,
      @NotNull Boolean leftHanded,
      @Valid @Nullable Aids aids,
      @Nullable Map<String, Object> was)
      implements Edits.Form {

    static PupilChange of(Pupil pupil) {
      return new PupilChange(
          pupil.name(),
          pupil.markingStyle(),
          pupil.staveScale(),
          pupil.leftHanded(),
          pupil.aids(),
          null);
    }
  }

  private final Classes classes;
  private final Pupils pupils;
  private final PupilAccounts accounts;
  private final Oversight oversight;
  private final GuessLimits guesses;
  private final Sessions sessions;

  PupilController(
      Classes classes,
      Pupils pupils,
      PupilAccounts accounts,
      Oversight oversight,
      GuessLimits guesses,
      Sessions sessions) {
    this.classes = classes;
    this.pupils = pupils;
    this.accounts = accounts;
    this.oversight = oversight;
    this.guesses = guesses;
    this.sessions = sessions;
  }

  @GetMapping("/api/classes/{id}/pupils")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "A class's pupils by name, with their settings and picture passwords")
  Page<Pupil> listPupils(
      Caller caller, @PathVariable UUID id, @RequestParam(defaultValue = "0") int page) {
    oversight.requireTeaches(caller, id);
    return Page.within(pupils.of(id), page, ON_A_PAGE);
  }

  @PostMapping("/api/classes/{id}/pupils")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Add pupils to a class")
  void addPupils(Caller caller, @PathVariable UUID id, @Valid @RequestBody NewPupils body) {
    oversight.requireTeaches(caller, id);
    pupils.enrol(id, body.names());
  }

  @PostMapping("/api/classes/{id}/arrivals")
  @Access(value = Who.TEACHER, only = "a teacher of both classes")
  @Operation(summary = "Move pupils into this class; the class that they leave keeps their marks")
  void movePupils(Caller caller, @PathVariable UUID id, @Valid @RequestBody Arrivals body) {
    oversight.requireTeaches(caller, id);
    pupils.move(body.pupilIds().stream().map(pupil -> pupils.taughtBy(caller, pupil)).toList(), id);
  }

  @GetMapping("/api/pupils/{id}")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "A pupil and their settings")
  Pupil getPupil(Caller caller, @PathVariable UUID id) {
    return pupils.taughtBy(caller, id);
  }

  @PutMapping("/api/pupils/{id}")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(
      summary = "Rename a pupil, or give them their own marking style, size of stave or aids")
  @Transactional
  void changePupil(Caller caller, @PathVariable UUID id, @Valid @RequestBody PupilChange wanted) {
    Pupil pupil = pupils.lock(caller, id);
    PupilChange body = Edits.merge(wanted, PupilChange.of(pupil), PupilChange.class);
    if (body.markingStyle() != null) {
      classes.requireStyle(pupil.classId(), body.markingStyle(), pupil.markingStyle());
    }
    pupils.rename(pupil, body.name());
    accounts.adapt(id, body.markingStyle(), body.staveScale(), body.leftHanded());
    if (body.aids() != null) {
      accounts.giveAids(id, body.aids());
    }
  }

  @DeleteMapping("/api/pupils/{id}")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Remove a pupil who has not started")
  void removePupil(Caller caller, @PathVariable UUID id) {
    pupils.removeUnstarted(caller, id);
  }

  @PostMapping("/api/pupils/{id}/pictures")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Give a pupil a new picture password and card, and sign them out")
  Pupil resetPictures(Caller caller, @PathVariable UUID id) {
    accounts.renewCard(pupils.taughtBy(caller, id).id());
    guesses.unlock(id);
    sessions.endEverywhere(id);
    return pupils.taughtBy(caller, id);
  }

  @DeleteMapping("/api/pupils/{id}/lock")
  @Access(value = Who.TEACHER, only = Oversight.ITS_TEACHERS)
  @Operation(summary = "Let a pupil who has tried too many wrong pictures try again now")
  void unlockPupil(Caller caller, @PathVariable UUID id) {
    guesses.unlock(pupils.taughtBy(caller, id).id());
  }
}
