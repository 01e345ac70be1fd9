package org.inkstave.classify.internal.letters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.text.NoteNaming;

/** Parts working-out into labels and words, and reads each. */
final class WorkingReader {
  private static final double UNEXPECTED = 0.015;

  /** In {@link StrokeRows#gapUnit}s: the gap that is as likely between two labels as within one. */
  private static final double SPACE = 0.5;

  private static final int MOST_LETTERS = 24;

  /** Notes' names, counts and chords. A row mostly keeps to one, which tells b from 6, I from 1. */
  private static final List<Pattern> KINDS =
      List.of(
          Pattern.compile("[A-G][#b]*"),
          Pattern.compile("[0-9+&]+"),
          Pattern.compile("[IV]+[abc]?"));

  /** {@code chance} is that just this ink is one label. */
  private record Label(Ink ink, Box box, Evidence evidence, double chance) {}

  private record Stretch(int from, int to, Evidence evidence, double odds) {}

  private final GlyphReader reader;
  private final Lexicon lexicon;

  WorkingReader(GlyphReader reader, NoteNaming naming) {
    lexicon = Lexicons.working(naming);
    this.reader = reader;
  }

  List<Word> read(Ink writing) {
    List<Label> labels = new ArrayList<>();
    StrokeRows.of(writing).forEach(phrase -> labels.addAll(labels(phrase)));
    labels.sort(Comparator.comparingDouble(label -> label.box().left()));
    List<double[]> kinds = labels.stream().map(WorkingReader::kindChances).toList();
    return IntStream.range(0, labels.size()).mapToObj(i -> word(i, labels, kinds)).toList();
  }

  private List<Label> labels(Ink phrase) {
    Lattice lattice = new Lattice(Jotting.of(phrase, true), reader);
    List<Stretch> stretches = stretches(lattice);
    int end = lattice.size();
    double[] before = new double[end + 1];
    double[] after = new double[end + 1];
    double[] best = new double[end + 1];
    Stretch[] last = new Stretch[end + 1];
    before[0] = 1;
    best[0] = 1;
    after[end] = 1;
    for (int i = 0; i < stretches.size(); i++) {
      Stretch forwards = stretches.get(i);
      before[forwards.to()] += before[forwards.from()] * forwards.odds();
      if (best[forwards.from()] * forwards.odds() > best[forwards.to()]) {
        best[forwards.to()] = best[forwards.from()] * forwards.odds();
        last[forwards.to()] = forwards;
      }
      Stretch backwards = stretches.get(stretches.size() - 1 - i);
      after[backwards.from()] += after[backwards.to()] * backwards.odds();
    }
    if (last[end] == null) {
      return List.of(new Label(phrase, phrase.box(), Evidence.NONE, 1));
    }
    List<Stretch> chosen = new ArrayList<>();
    for (int place = end; place > 0; place = last[place].from()) {
      chosen.add(last[place]);
    }
    List<Ink> inks =
        sharedOut(phrase, chosen.stream().map(s -> lattice.ink(s.from(), s.to())).toList());
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      Stretch stretch = chosen.get(i);
      double chance = before[stretch.from()] * stretch.odds() * after[stretch.to()] / before[end];
      labels.add(
          new Label(inks.get(i), inks.get(i).box(), stretch.evidence(), Math.min(1, chance)));
    }
    return labels;
  }

  /** Every run of pieces that could be a label, in order of where they start. */
  private List<Stretch> stretches(Lattice lattice) {
    int end = lattice.size();
    int[] places =
        IntStream.rangeClosed(0, end)
            .filter(i -> i == 0 || i == end || lattice.gap(i) > 0)
            .toArray();
    double unit = StrokeRows.gapUnit(lattice.height());
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      double joined = 1;
      for (int j = i + 1; j < places.length && j <= i + MOST_LETTERS && joined > 1e-4; j++) {
        int to = places[j];
        double space = to == end ? 1 : Lattice.logistic(12 * (lattice.gap(to) / unit - SPACE));
        Evidence evidence = lattice.read(lexicon, places[i], to);
        stretches.add(
            new Stretch(places[i], to, evidence, joined * space * evidence.total(UNEXPECTED)));
        joined *= 1 - space;
      }
    }
    return stretches;
  }

  /** Gives each stroke, as it was drawn, to its label; and each stray speck to the nearest. */
  private static List<Ink> sharedOut(Ink phrase, List<Ink> read) {
    List<Box> boxes = read.stream().map(Ink::box).toList();
    List<Ink> inks = new ArrayList<>(read.stream().map(ink -> Ink.NONE).toList());
    for (Trace stroke : phrase.traces()) {
      double x = stroke.box().centre().x();
      Box middle = new Box(x, 0, x, 0);
      int owner =
          IntStream.range(0, read.size())
              .boxed()
              .min(
                  Comparator.comparing((Integer i) -> !holds(read.get(i), stroke))
                      .thenComparingDouble(i -> boxes.get(i).gapX(middle)))
              .orElseThrow();
      inks.set(owner, inks.get(owner).plus(Ink.of(stroke)));
    }
    return inks;
  }

  private static boolean holds(Ink thinned, Trace stroke) {
    return thinned.traces().stream()
        .anyMatch(t -> t.stroke() == stroke.stroke() && t.start().equals(stroke.start()));
  }

  private static int kindOf(String text) {
    int kind = 0;
    while (kind < KINDS.size() && !KINDS.get(kind).matcher(text).matches()) {
      kind++;
    }
    return kind;
  }

  private static double[] kindChances(Label label) {
    double[] chances = new double[KINDS.size() + 1];
    for (Ranking.Guess guess : label.evidence().ranking(UNEXPECTED).guesses()) {
      chances[kindOf(guess.text())] += guess.chance();
    }
    return chances;
  }

  /** Reads a label in the light of its neighbours in the row. */
  private static Word word(int position, List<Label> labels, List<double[]> kinds) {
    Label label = labels.get(position);
    double[] seen = {0.3, 0.3, 0.3, 0.3};
    for (int i = Math.max(0, position - 8); i < Math.min(labels.size(), position + 9); i++) {
      if (i != position && labels.get(i).box().gapY(label.box()) < 0) {
        for (int kind = 0; kind < seen.length; kind++) {
          seen[kind] += kinds.get(i)[kind];
        }
      }
    }
    double most = Math.max(Math.max(seen[0], seen[1]), Math.max(seen[2], seen[3]));
    Map<String, Double> fits = new HashMap<>(label.evidence().fits());
    // A term is long enough to speak for itself.
    fits.replaceAll((text, fit) -> text.length() > 3 ? fit : fit * seen[kindOf(text)] / most);
    Ranking readings = new Evidence(fits, label.evidence().anything()).ranking(UNEXPECTED);
    return new Word(label.ink(), readings.times(label.chance()));
  }
}
