package org.inkstave.backend.exercises.answers;

import java.util.Set;

/**
 * What makes an answer right.
 *
 * @param decisive the rules of notation that the exercise is about, so that breaking one makes the
 *     answer wrong and not merely untidy
 */
public record Rubric(Set<Check> checks, Set<Freedom> freedoms, Set<String> decisive) {
  /** The notes and rests of a melody, with what makes up its rhythm. */
  public static final Rubric MELODY = of(Check.NOTES, Check.BARLINES, Check.TIES, Check.TRIPLETS);

  public static Rubric of(Check... checks) {
    return new Rubric(Set.of(checks), Set.of(), Set.of());
  }

  public Rubric allowing(Freedom... allowed) {
    return new Rubric(checks, Set.of(allowed), decisive);
  }

  public Rubric decidedBy(String... codes) {
    return new Rubric(checks, freedoms, Set.of(codes));
  }

  boolean has(Check check) {
    return checks.contains(check);
  }

  boolean allows(Freedom freedom) {
    return freedoms.contains(freedom);
  }
}
