package org.inkstave.backend.learning.styles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.inkstave.assemble.Reading;
import org.inkstave.backend.identity.accounts.MarkingStyles;
import org.inkstave.backend.learning.annotation.MistakeTag;
import org.inkstave.backend.learning.styles.Proposal.Effect;
import org.inkstave.backend.learning.styles.Proposal.Remarked;
import org.inkstave.backend.platform.jobs.Jobs;
import org.inkstave.backend.school.classes.Classes;
import org.inkstave.backend.school.classes.SchoolClass;
import org.inkstave.backend.work.attempts.Attempts;
import org.inkstave.backend.work.attempts.Examiner;
import org.inkstave.backend.work.attempts.LiveModel;
import org.inkstave.backend.work.attempts.Task;
import org.inkstave.backend.work.reviews.MistakeTitles;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.text.Message;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Fits a style to a teacher, and tries it on their classes' work. It stores no marks. */
@Component
class Proposer {
  private static final int DRAWINGS_TO_TRY = 60;
  private static final int MOST_EXAMPLES = 6;

  private record Work(UUID id, UUID author, Task task, Reading reading) {}

  private final JdbcClient db;
  private final Classes classes;
  private final Judgements judgements;
  private final MarkingStyles styles;
  private final Attempts attempts;
  private final LiveModel model;
  private final Examiner examiner;
  private final Jobs jobs;

  Proposer(
      JdbcClient db,
      Classes classes,
      Judgements judgements,
      MarkingStyles styles,
      Attempts attempts,
      LiveModel model,
      Examiner examiner,
      Jobs jobs) {
    this.db = db;
    this.classes = classes;
    this.judgements = judgements;
    this.styles = styles;
    this.attempts = attempts;
    this.model = model;
    this.examiner = examiner;
    this.jobs = jobs;
  }

  Proposal proposeFor(UUID teacher) {
    Map<UUID, Optional<Work>> read = new HashMap<>();
    Map<JudgedDrawing, Work> evidence = new LinkedHashMap<>();
    List<JudgedSymbol> cases = new ArrayList<>();
    for (JudgedDrawing judged : judgements.of(teacher)) {
      read.computeIfAbsent(judged.attempt(), this::read)
          .ifPresent(
              work -> {
                evidence.put(judged, work);
                cases.addAll(JudgedSymbol.of(judged, Marker.measure(work.reading())));
              });
    }
    MarkingStyle from = presentStyle(teacher);
    MarkingStyle to = StyleFit.fit(from, cases);
    List<Work> latest =
        to.equals(from)
            ? List.of()
            : latestWork(teacher, from).stream()
                .flatMap(id -> read.computeIfAbsent(id, this::read).stream())
                .toList();

    return new Proposal(
        from,
        to,
        evidence.size(),
        agreement(evidence, from).share(),
        agreement(evidence, to).share(),
        Proposal.changes(from, to),
        effect(latest, to));
  }

  /** The teacher's own style, or else the built-in one that most of their classes use. */
  MarkingStyle presentStyle(UUID teacher) {
    return styles.ownOf(teacher).orElseGet(() -> commonestBuiltIn(teacher));
  }

  /**
   * Whether the class has the teacher's present style, so that a fit changes only what it lists.
   */
  static boolean isMarkedIn(MarkingStyle present, SchoolClass room, UUID teacher) {
    String style = room.markingStyle();
    return MarkingStyles.isBuiltIn(style)
        ? MarkingStyle.named(style).equals(present)
        : style.equals(teacher.toString());
  }

  private MarkingStyle commonestBuiltIn(UUID teacher) {
    List<String> used =
        classes.activeOf(teacher).stream()
            .map(SchoolClass::markingStyle)
            .filter(MarkingStyles::isBuiltIn)
            .sorted()
            .toList();
    return used.stream()
        .max(
            Comparator.<String>comparingInt(style -> Collections.frequency(used, style))
                .thenComparing(MarkingStyle.STANDARD.base()::equals))
        .map(MarkingStyle::named)
        .orElse(MarkingStyle.STANDARD);
  }

  /** Pupils with a style of their own keep it, so their work is left out. */
  private List<UUID> latestWork(UUID teacher, MarkingStyle from) {
    return db.sql(
            """
            select a.id from accounts p
            join attempts a on a.author_id = p.id and a.source = 'pen' and a.status = 'marked'
            where p.class_id = any(?) and p.marking_style is null
            order by a.created_at desc limit ?
            """)
        .param(
            classes.activeOf(teacher).stream()
                .filter(it -> isMarkedIn(from, it, teacher))
                .map(SchoolClass::id)
                .toArray(UUID[]::new))
        .param(DRAWINGS_TO_TRY)
        .query((row, n) -> row.getObject(1, UUID.class))
        .list();
  }

  private Optional<Work> read(UUID id) {
    jobs.giveWay();
    return attempts
        .originOf(id)
        .flatMap(
            attempt ->
                attempts
                    .drawing(id)
                    .filter(drawing -> !drawing.isEntered())
                    .map(drawing -> model.current().recogniser().read(drawing).reading())
                    .map(
                        reading ->
                            new Work(
                                id,
                                attempt.author(),
                                new Task(attempt.task().exercise(), null, 0),
                                reading)));
  }

  private Agreement agreement(Map<JudgedDrawing, Work> evidence, MarkingStyle style) {
    return evidence.entrySet().stream()
        .map(each -> Agreement.of(tags(mark(each.getValue(), style)), each.getKey()))
        .reduce(Agreement.NONE, Agreement::plus);
  }

  private Effect effect(List<Work> latest, MarkingStyle style) {
    List<Remarked> changed = new ArrayList<>();
    for (Work work : latest) {
      Feedback before = mark(work, styles.of(work.author()));
      Feedback after = mark(work, style);
      var remarked =
          new Remarked(
              work.id(),
              before.stars(),
              after.stars(),
              onlyIn(after, before),
              onlyIn(before, after));
      if (before.stars() != after.stars()
          || !remarked.added().isEmpty()
          || !remarked.removed().isEmpty()) {
        changed.add(remarked);
      }
    }
    return new Effect(
        latest.size(),
        changed.stream().mapToInt(each -> each.added().size()).sum(),
        changed.stream().mapToInt(each -> each.removed().size()).sum(),
        (int) changed.stream().filter(each -> each.starsAfter() < each.starsBefore()).count(),
        (int) changed.stream().filter(each -> each.starsAfter() > each.starsBefore()).count(),
        changed.stream().limit(MOST_EXAMPLES).toList());
  }

  private Feedback mark(Work work, MarkingStyle style) {
    return work.task().exercise() == null
        ? Marker.mark(work.reading(), style)
        : examiner.examine(work.task(), work.reading(), style).feedback();
  }

  private static List<Message> onlyIn(Feedback one, Feedback other) {
    List<MistakeTag> others = tags(other);
    return tags(one).stream()
        .filter(tag -> !others.contains(tag))
        .map(tag -> MistakeTitles.headingOf(tag.code()))
        .toList();
  }

  private static List<MistakeTag> tags(Feedback feedback) {
    return feedback.mistakes().stream().map(it -> new MistakeTag(it.code(), it.strokes())).toList();
  }
}
