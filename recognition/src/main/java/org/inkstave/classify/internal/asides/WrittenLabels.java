package org.inkstave.classify.internal.asides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkstave.classify.Finding;
import org.inkstave.classify.Label;
import org.inkstave.classify.internal.letters.Letters;
import org.inkstave.classify.internal.letters.Ranking;
import org.inkstave.classify.internal.letters.Word;
import org.inkstave.shape.Aside;
import org.inkstave.shape.Box;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;

/**
 * Gives a stave's letters, figures and brackets their parts. An f is forte and a 3 is a triplet,
 * unless it stands in a row of names or counts; most other writing is working-out.
 */
final class WrittenLabels {
  private static final Map<String, Sign> FIGURES =
      Arrays.stream(Sign.values())
          .filter(sign -> sign.figure() > 0)
          .collect(
              Collectors.toUnmodifiableMap(sign -> String.valueOf(sign.figure()), sign -> sign));
  private static final Map<String, String> LIKE_FIGURES =
      Map.of("g", "9", "q", "9", "s", "5", "z", "2", "b", "6");
  private static final Set<Label> DYNAMICS = Set.of(Label.LETTER_P, Label.LETTER_M, Label.LETTER_F);

  /** In spaces, from a figure to the bracket, curve or beam that makes it a tuplet's. */
  private static final double TO_BRACKET = 1.3;

  private static final double TO_BEAM = 2.2;
  private static final double TO_NAMED_HEAD = 2.5;

  /** Labels further apart than this say nothing of each other. */
  private static final double ROW_REACH = 24;

  /** A word, with the symbols that the music's own model found in its ink. */
  private record Placed(Word word, Box box, List<Finding> characters) {
    String text() {
      boolean three = characters.size() == 1 && isAll(Set.of(Label.THREE));
      return three && word.readings().confidence() < Ranking.SURE ? "3" : word.readings().text();
    }

    boolean isAll(Set<Label> labels) {
      return !characters.isEmpty() && characters.stream().allMatch(c -> labels.contains(c.label()));
    }
  }

  private final Nearby findings;
  private final List<Finding> characters;
  private final List<Finding> brackets;
  private final Letters letters;

  WrittenLabels(List<Finding> findings, Letters letters) {
    this.findings = new Nearby(findings);
    this.letters = letters;
    brackets = findings.stream().filter(it -> it.label() == Label.BRACKET).toList();
    characters = findings.stream().filter(it -> holds(it) && it.label() != Label.BRACKET).toList();
  }

  static boolean holds(Finding finding) {
    Label label = finding.label();
    return label == Label.WRITING
        || label == Label.THREE
        || label == Label.BRACKET
        || DYNAMICS.contains(label);
  }

  void sortInto(List<Shape> shapes, List<Aside> asides) {
    List<Shape> signs = new ArrayList<>();
    if (characters.stream().allMatch(it -> DYNAMICS.contains(it.label()))) {
      characters.forEach(it -> signs.add(it.shape()));
    } else {
      List<Placed> words = words();
      for (int at = 0; at < words.size(); at++) {
        sort(words.get(at), rowOf(words, at), signs, asides);
      }
    }
    shapes.addAll(signs);
    for (Finding bracket : brackets) {
      sortBracket(bracket.shape(), signs, shapes, asides);
    }
  }

  private List<Placed> words() {
    Ink all = new Ink(characters.stream().flatMap(c -> c.shape().ink().traces().stream()).toList());
    List<Placed> words = new ArrayList<>();
    for (Word word : letters.working(all)) {
      Box box = word.ink().box();
      List<Finding> own =
          findings.within(box, 0).stream()
              .filter(
                  it -> holds(it) && word.ink().traces().contains(it.shape().ink().traces().get(0)))
              .toList();
      words.add(new Placed(word, box, own));
    }
    return words;
  }

  private static List<Placed> rowOf(List<Placed> words, int at) {
    Box own = words.get(at).box;
    List<Placed> row = new ArrayList<>();
    for (int i = Math.max(0, at - 12); i < Math.min(words.size(), at + 13); i++) {
      Box box = words.get(i).box;
      if (i != at && box.gapY(own) < 0 && box.gapX(own) < ROW_REACH) {
        row.add(words.get(i));
      }
    }
    return row;
  }

  private void sort(Placed label, List<Placed> row, List<Shape> signs, List<Aside> asides) {
    Ink ink = label.word.ink();
    Certainty certainty = certaintyOf(label.word.readings());
    Sign figure = FIGURES.get(asFigure(label, row));
    if (label.isAll(DYNAMICS) && !isName(label, row)) {
      label.characters.forEach(letter -> signs.add(letter.shape()));
    } else if (figure != null && isTuplet(label, row)) {
      Certainty sure = figure == Sign.THREE ? leastSure(label, certainty) : certainty;
      signs.add(new SignShape(figure, label.box.centre(), false, ink, sure));
    } else if (label.text().equalsIgnoreCase("tr")) {
      signs.add(new SignShape(Sign.TRILL, label.box.centre(), false, ink, certainty));
    } else if (label.box.centre().beyondStave() > 0 || namesAHead(label, certainty)) {
      String text = label.word.readings().text();
      asides.add(text.isEmpty() ? Aside.doodle(ink, certainty) : Aside.text(text, ink, certainty));
    } else {
      Certainty asWriting = leastSure(label, certainty);
      signs.add(
          Doodles.unknown(new SignShape(Sign.UNKNOWN, label.box.centre(), false, ink, asWriting)));
    }
  }

  /** Alone at the middle of a beam or bracket, a g is a 9 and an S is a 5. */
  private String asFigure(Placed label, List<Placed> row) {
    String figure = LIKE_FIGURES.get(label.text().toLowerCase(Locale.ROOT));
    boolean alone = row.stream().allMatch(other -> other.text().matches("(?i)[0-9gqsz]"));
    return figure != null && alone && isOverMusic(label.box) ? figure : label.text();
  }

  private static boolean isName(Placed label, List<Placed> row) {
    return label.characters.size() == 1
        && label.characters.get(0).label() == Label.LETTER_F
        && row.stream().anyMatch(other -> !other.isAll(DYNAMICS) && isNoteName(other.text()));
  }

  private static boolean isNoteName(String text) {
    return text.matches("[A-Ha-h][#b]*");
  }

  private boolean isTuplet(Placed figure, List<Placed> row) {
    if (isBracketed(figure.box)) {
      return true;
    }
    boolean counting =
        row.stream()
            .filter(other -> other.text().matches("[0-9+&]+") && !other.text().equals("3"))
            .anyMatch(other -> !FIGURES.containsKey(other.text()) || !isOverMusic(other.box));
    boolean naming =
        row.stream().filter(it -> !it.isAll(DYNAMICS) && isNoteName(it.text())).count() > 1;
    return !counting && ((figure.text().equals("3") && !naming) || isOverMusic(figure.box));
  }

  private boolean isBracketed(Box figure) {
    return findings.within(figure, TO_BRACKET).stream().anyMatch(it -> it.label() == Label.BRACKET);
  }

  /** Whether a figure stands at the middle of a bracket, a curve or a beam. */
  private boolean isOverMusic(Box figure) {
    return isBracketed(figure)
        || findings.within(figure, TO_BEAM).stream()
            .filter(it -> it.label() == Label.BEAM || it.label() == Label.ARC)
            .map(it -> it.shape().ink().box())
            .anyMatch(
                box -> Math.abs(box.centre().x() - figure.centre().x()) < 0.3 + 0.2 * box.width());
  }

  /** On the stave only a plain letter name beside a note is passed over. */
  private boolean namesAHead(Placed label, Certainty certainty) {
    return isNoteName(label.text())
        && !certainty.isUnsure()
        && leastSure(label, certainty).confidence() >= Doodles.PLAIN
        && findings.within(label.box, TO_NAMED_HEAD).stream()
            .anyMatch(it -> it.shape() instanceof NoteShape);
  }

  private static void sortBracket(
      Shape bracket, List<Shape> signs, List<Shape> shapes, List<Aside> asides) {
    Box box = bracket.ink().box();
    boolean hasFigure =
        signs.stream()
            .anyMatch(
                it ->
                    it instanceof SignShape sign
                        && sign.sign().figure() > 0
                        && sign.ink().box().distanceTo(box) < TO_BRACKET);
    if (hasFigure) {
      shapes.add(new SignShape(Sign.LINE, box.centre(), false, bracket.ink(), bracket.certainty()));
    } else if (Doodles.isOffStave(box) || bracket.certainty().confidence() >= Doodles.PLAIN) {
      asides.add(Aside.doodle(bracket.ink(), bracket.certainty()));
    } else {
      shapes.add(Doodles.unknown(bracket));
    }
  }

  private static Certainty leastSure(Placed label, Certainty otherwise) {
    return label.characters.stream()
        .map(it -> it.shape().certainty())
        .reduce((one, other) -> one.confidence() < other.confidence() ? one : other)
        .orElse(otherwise);
  }

  private static Certainty certaintyOf(Ranking readings) {
    return new Certainty(
        readings.confidence(),
        readings.guesses().stream()
            .skip(1)
            .limit(3)
            .map(guess -> new Certainty.Rival(guess.text(), guess.chance()))
            .toList());
  }
}
