package org.inkstave.backend.exercises.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.assemble.Entity;
import org.inkstave.backend.exercises.answers.Work.Found;
import org.inkstave.backend.exercises.theory.Words;
import org.inkstave.marking.Feedback;
import org.inkstave.marking.Mistake;
import org.inkstave.marking.Names;
import org.inkstave.marking.Severity;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;

/** The ways in which one answer differs from what was asked. */
public final class Slips {
  static final String WRONG_PITCH = "wrong-pitch";
  static final String WRONG_VALUE = "wrong-value";
  static final String WRONG_SYMBOL = "wrong-symbol";
  static final String MISSING = "missing";
  static final String EXTRA = "extra";

  /** A short title for each code that only an exercise can give. */
  public static final Map<String, String> TITLES =
      Stream.of(WRONG_PITCH, WRONG_VALUE, WRONG_SYMBOL, MISSING, EXTRA)
          .collect(Collectors.toUnmodifiableMap(code -> code, code -> Words.text("code." + code)));

  private final Work work;
  private final List<Mistake> found = new ArrayList<>();
  private final Set<Integer> spoiled = new HashSet<>();

  private final Set<Box> explained = new HashSet<>();

  Slips(Work work) {
    this.work = work;
  }

  List<Mistake> all() {
    return found;
  }

  /** Adds a slip in some ink, worded by the texts {@code slip.KEY} and {@code detail.KEY}. */
  void add(String code, int stave, Ink ink, String key, Object... values) {
    add(code, stave, ink.box(), ink.strokes(), key, values);
  }

  void add(String code, Found<?> at, String key, Object... values) {
    add(code, at.stave(), at.entity().ink(), key, values);
  }

  private void add(
      String code, int stave, Box box, List<Integer> strokes, String key, Object... values) {
    String message = Words.text("slip." + key, values);
    String detail = Words.text("detail." + key, values);
    found.add(new Mistake(code, Severity.MAJOR, stave, box, strokes, message, detail, null, null));
  }

  /** Adds the lack of something that belongs in the box. */
  void missing(int stave, Box box, String key, Object... values) {
    add(MISSING, stave, box, List.of(), key, values);
  }

  /**
   * The same for the one symbol that was asked, in whose place the pupil may have drawn another.
   */
  void missingOrMistaken(int stave, Box box, String name) {
    List<Found<Entity>> own = work.own(Entity.class);
    if (own.size() == 1) {
      add(WRONG_SYMBOL, own.get(0), "symbol", Names.of(own.get(0).entity()), name);
    } else {
      missing(stave, box, "missing", name);
    }
  }

  /** Adds a slip for a sign that was read, but made no sense where it stands. */
  void adrift(Found<?> sign, String name) {
    add(WRONG_SYMBOL, sign, "misplaced", name);
    explained.add(sign.entity().box());
  }

  /** Whether ink that the rules could not place is accounted for by a slip. */
  boolean explains(Feedback.Unsure ink) {
    return explained.contains(ink.box());
  }

  /** Notes that this asked event went wrong, so that what hangs on it is not marked as well. */
  void spoil(int askedAt) {
    spoiled.add(askedAt);
  }

  boolean isSpoiled(int askedAt) {
    return spoiled.contains(askedAt);
  }
}
