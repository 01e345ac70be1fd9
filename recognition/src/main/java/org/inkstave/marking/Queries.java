package org.inkstave.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.inkstave.assemble.Accidentals;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.LooseEntity;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Sign;

/** Chooses the symbols that the writer is asked to draw again, and words each question. */
final class Queries {
  private static final int MOST_LIKELY = 3;

  private Queries() {}

  /** Those that were not read with confidence, and any {@code suspects}. */
  static List<Feedback.Unsure> of(Reading reading, Brief brief, Set<Entity> suspects) {
    List<Feedback.Unsure> queries = new ArrayList<>();
    for (int stave = 0; stave < reading.staves().size(); stave++) {
      for (Entity entity : reading.staves().get(stave).entities()) {
        if (entity.certainty().isUnsure() || isUnread(entity) || suspects.contains(entity)) {
          queries.add(query(stave, entity, brief));
        }
      }
    }
    return queries;
  }

  /**
   * What has kept a bar's sum from being judged: a shaky symbol in a bar that does not add up, or a
   * sign that belongs to no note. Passing over these in silence would pass the bar.
   */
  static Set<Entity> suspects(Reading reading, Brief brief, MarkingStyle style) {
    Set<Entity> suspects = Collections.newSetFromMap(new IdentityHashMap<>());
    if (style.off().containsAll(Set.of("bar-too-long", "bar-too-short"))) {
      return suspects;
    }
    for (List<BarView> bars : BarView.of(reading, brief)) {
      bars.stream().map(BarView::suspect).filter(Objects::nonNull).forEach(suspects::add);
    }
    for (StaveReading stave : reading.staves()) {
      boolean hasNotes = !stave.all(NoteEntity.class).isEmpty();
      stave.all(LooseEntity.class).stream()
          .filter(loose -> hasNotes || loose.shape().sign() == Sign.DOT)
          .forEach(suspects::add);
    }
    return suspects;
  }

  private static boolean isUnread(Entity entity) {
    return entity instanceof LooseEntity loose
        && loose.shape().sign() != Sign.DOT
        && !Accidentals.isOne(loose.shape().sign());
  }

  private static Feedback.Unsure query(int stave, Entity entity, Brief brief) {
    List<String> names = new ArrayList<>();
    if (!isUnread(entity)) {
      names.add(Names.of(entity));
    }
    entity.certainty().rivals().forEach(rival -> names.addAll(Names.ofLabel(rival.label())));
    List<String> likely = names.stream().distinct().limit(MOST_LIKELY).toList();
    boolean orphan =
        entity instanceof LooseEntity && !isUnread(entity) && !entity.certainty().isUnsure();
    String key = orphan ? "unsure.orphan" : "unsure." + Math.min(2, likely.size());
    String message = Phrases.text(key, likely.toArray()).replaceAll("\\ba (?=[aeiou])", "an ");
    Ink ink = entity.ink();
    return new Feedback.Unsure(
        stave,
        ink.box(),
        ink.strokes(),
        brief.inClassNames(message),
        likely.stream().map(brief::inClassNames).toList());
  }
}
