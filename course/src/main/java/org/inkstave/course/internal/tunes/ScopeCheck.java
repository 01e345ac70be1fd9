package org.inkstave.course.internal.tunes;

import java.util.List;
import java.util.Objects;
import org.inkstave.course.syllabus.Scope;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Time;
import org.inkstave.music.Value;

/** Says whether music keeps to a scope, and to what its grade has taught. */
public final class ScopeCheck {
  /** Upbeats are taught in this grade, and triplets in the one before. */
  private static final int UPBEATS = 3;

  private final Scope scope;
  private final List<Value> taught;
  private final int shortest;

  public ScopeCheck(Scope scope) {
    this.scope = scope;
    taught = Syllabus.of(scope.grade()).values();
    shortest =
        scope.values().stream().mapToInt(value -> value.base() << value.dots()).max().orElseThrow();
  }

  public boolean allowsUpbeat() {
    return scope.grade() >= UPBEATS;
  }

  /** A lesson that names its values has no triplets. */
  public boolean allows(Value value, Time time) {
    return taught.contains(Value.of(value.base(), value.dots()))
        && value.base() <= Math.max(shortest, time.unit())
        && (value.tuplet().equals(Value.PLAIN)
            || (scope.grade() >= UPBEATS - 1 && scope.values().equals(taught)));
  }

  public boolean allowsRhythm(Passage music) {
    Time time = Objects.requireNonNull(music.time());
    List<Value> values = music.events().stream().map(Event::value).toList();
    return (allowsUpbeat() || !music.hasUpbeat())
        && values.stream().allMatch(value -> allows(value, time))
        && values.stream().anyMatch(scope.values()::contains);
  }

  /** Whether its notes are within reach, and none but a leading note is doubly sharp or flat. */
  public boolean allowsPitches(Excerpt excerpt) {
    Clef clef = excerpt.music().clef();
    List<Integer> steps = scope.withReach(0, scope.farthest()).steps(clef);
    return excerpt.music().pitches().stream()
        .allMatch(
            pitch ->
                steps.contains(clef.stepOf(pitch))
                    && (Math.abs(pitch.alter()) < 2
                        || pitch.equals(excerpt.key().harmonicAt(pitch.diatonic()))));
  }
}
