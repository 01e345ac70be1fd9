package org.inkstave.backend.learning.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.backend.identity.accounts.Access;
import org.inkstave.backend.identity.accounts.Caller;
import org.inkstave.backend.identity.accounts.Oversight;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.learning.annotation.AnnotationQueue.Queued;
import org.inkstave.backend.learning.annotation.MachineFindings.FoundSymbol;
import org.inkstave.backend.platform.web.Page;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.backend.platform.web.StoredJson;
import org.inkstave.backend.work.attempts.AttemptView;
import org.inkstave.backend.work.attempts.Attempts;
import org.inkstave.course.ExerciseId;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.DrawingJson;
import org.inkstave.marking.Marker;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Annotation")
class AnnotationController {
  record CatalogueEntry(String code, Message title) {}

  record Desk(boolean blind, List<String> symbols, List<CatalogueEntry> mistakes) {}

  record BlindMode(boolean blind) {}

  /**
   * A drawing, with nothing of the machine's or of other people's.
   *
   * @param prompt what the pupil was asked, where the course asked it
   * @param version that of {@code mine}, to be named when it is replaced
   * @param opinionSeen whether the caller has been shown the opinions of it
   */
  record Unmarked(
      @JsonRawValue @Schema(implementation = Map.class) String drawing,
      @Nullable Message prompt,
      Annotation mine,
      String version,
      boolean opinionSeen) {}

  record Opinions(
      List<FoundSymbol> symbols,
      @Schema(implementation = Map.class) @Nullable StoredJson reading,
      List<Signed> others,
      List<DoubtedLabel> doubts) {}

  record KeptAnnotation(Annotation mine, String version) {}

  record NextDrawing(@Nullable UUID id) {}

  private final AnnotationQueue queue;
  private final Annotations annotations;
  private final Blindness blindness;
  private final MachineFindings findings;
  private final Attempts attempts;

  AnnotationController(
      AnnotationQueue queue,
      Annotations annotations,
      Blindness blindness,
      MachineFindings findings,
      Attempts attempts) {
    this.queue = queue;
    this.annotations = annotations;
    this.blindness = blindness;
    this.findings = findings;
    this.attempts = attempts;
  }

  @GetMapping("/api/annotation")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "The symbols and mistakes to choose from, and whether blind mode is on")
  Desk getDesk(Caller caller) {
    return new Desk(
        blindness.isOn(caller.id()),
        SymbolLabel.SYMBOLS,
        Marker.catalogue().stream()
            .map(it -> new CatalogueEntry(it.code(), it.titleText()))
            .toList());
  }

  @PutMapping("/api/annotation/blind")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "Switch the caller's blind mode on or off")
  void setBlindMode(Caller caller, @RequestBody BlindMode mode) {
    blindness.set(caller.id(), mode.blind());
  }

  @GetMapping("/api/annotation/queue")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "Drawings, least certain first; the list is new, second, doubted or mine")
  Page<Queued> listQueue(
      Caller caller,
      @RequestParam(defaultValue = "new") String list,
      @RequestParam(defaultValue = "0") int page) {
    Page<Queued> found = queue.page(list, caller.id(), page);
    return blindness.isOn(caller.id()) ? found.map(Queued::blinded) : found;
  }

  @GetMapping("/api/annotation/drawings/{id}/next")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "The drawing that follows this one in a list of the queue")
  NextDrawing getNextDrawing(
      Caller caller, @PathVariable UUID id, @RequestParam(defaultValue = "new") String list) {
    return new NextDrawing(queue.after(id, list, caller.id()).orElse(null));
  }

  @GetMapping("/api/annotation/drawings/{id}")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "A drawing's strokes, and the caller's own annotation of it")
  Unmarked getUnmarked(Caller caller, @PathVariable UUID id) {
    // Written afresh, since a tablet may have sent further fields that tell whose it is.
    String drawing = new String(DrawingJson.write(drawingOf(id)), UTF_8);
    // A teacher's own exercise is left out too: its words may name a class or a child.
    Optional<Message> prompt =
        attempts
            .originOf(id)
            .map(origin -> origin.task().exercise())
            .flatMap(ExerciseId::generated)
            .map(Exercise::instruction);
    Annotation mine = mine(id, caller);
    return new Unmarked(
        drawing, prompt.orElse(null), mine, mine.version(), blindness.hasSeen(id, caller.id()));
  }

  @PostMapping("/api/annotation/drawings/{id}/opinions")
  @Access(Who.ANNOTATOR)
  @Operation(summary = "Show what the machine and others made of it; later tags are not blind")
  Opinions showOpinions(Caller caller, @PathVariable UUID id) {
    AttemptView attempt =
        attempts
            .find(id, true)
            .filter(found -> found.source().equals("pen"))
            .orElseThrow(Oversight::notFound);
    if (blindness.isOn(caller.id()) && !mine(id, caller).finished()) {
      throw Problem.forbidden(Message.of("annotation.blind"));
    }
    blindness.noteSeen(id, caller.id());
    return new Opinions(
        findings.symbols(id, true),
        attempt.reading(),
        annotations.of(id).stream().filter(it -> !it.annotatorId().equals(caller.id())).toList(),
        annotations.doubtsAbout(id));
  }

  @PutMapping("/api/annotation/drawings/{id}")
  @Access(Who.ANNOTATOR)
  @Operation(
      summary = "Replace the caller's own annotation, unless it has changed since this version")
  KeptAnnotation saveAnnotation(
      Caller caller,
      @PathVariable UUID id,
      @RequestParam(required = false) @Nullable String version,
      @RequestBody Annotation annotation) {
    Annotation checked = annotation.checked(drawingOf(id));
    annotations.save(id, caller.id(), checked, !blindness.hasSeen(id, caller.id()), version);
    return new KeptAnnotation(checked, checked.version());
  }

  private Annotation mine(UUID attempt, Caller caller) {
    return annotations.find(attempt, caller.id()).map(Signed::annotation).orElse(Annotation.NONE);
  }

  private Drawing drawingOf(UUID attempt) {
    return attempts
        .drawing(attempt)
        .filter(drawing -> drawing.entry() == null)
        .orElseThrow(Oversight::notFound);
  }
}
