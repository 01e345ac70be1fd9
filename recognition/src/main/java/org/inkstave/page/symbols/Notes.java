package org.inkstave.page.symbols;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.inkstave.page.symbols.Candidate.Option;
import org.inkstave.shape.Certainty;
import org.inkstave.shape.Head;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.inkstave.shape.Shape;
import org.inkstave.shape.Sign;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.Stem;
import org.inkstave.shape.Vec;
import org.jspecify.annotations.Nullable;

/** Gathers heads on their stems, and counts tails from what both the heads and the tip say. */
final class Notes {
  /** A fainter head may be a note of its own, but is not added to a chord. */
  private static final double CHORD_PRESENCE = 0.38;

  private static final double LONGEST_BEAM_SPAN = 12;

  /** Heads that share a stem, the surest first. */
  private static final class Chord {
    final List<Detection> heads = new ArrayList<>();
    final boolean up;
    final @Nullable Detection tip;

    Chord(Detection head, @Nullable Detection tip) {
      heads.add(head);
      up = isUp(head);
      this.tip = tip;
    }

    Detection surest() {
      return heads.get(0);
    }

    Vec tipPlace() {
      return tip == null ? surest().far() : tip.at();
    }

    double mean(ToDoubleFunction<Detection> trait) {
      double ofHeads = heads.stream().mapToDouble(trait).average().orElseThrow();
      double trust = tip == null ? 0 : 0.6 * Math.sqrt(tip.presence());
      return (1 - trust) * ofHeads + (tip == null ? 0 : trust * trait.applyAsDouble(tip));
    }

    /** The chance of this many tails, by whichever of its heads and tip is the least sure. */
    double leastChanceOf(int tails) {
      double least = heads.stream().mapToDouble(h -> h.tailScore(tails)).min().orElseThrow();
      return Math.exp(
          tip == null || tip.presence() < 0.5 ? least : Math.min(least, tip.tailScore(tails)));
    }

    boolean hasStem() {
      return Notes.hasStem(surest().symbol());
    }
  }

  private Notes() {}

  static List<Candidate> among(List<Detection> detections, boolean exact) {
    List<Chord> chords = chords(detections);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < chords.size(); i++) {
      Chord chord = chords.get(i);
      double grace = chord.surest().probabilityOf(Symbol.GRACE_HEAD);
      double presence = chord.surest().presence() * (1 - grace);
      List<Option> readings =
          readings(chord, beamFrom(chord, chords.subList(i + 1, chords.size())), exact);
      candidates.add(Candidate.of(chord.surest().at().x(), presence, readings));
    }
    return candidates;
  }

  private static List<Chord> chords(List<Detection> detections) {
    List<Detection> tips = Decoder.of(Symbol.Family.TIP, detections);
    List<Detection> heads = new ArrayList<>(Decoder.of(Symbol.Family.HEAD, detections));
    heads.sort(Comparator.comparingDouble(head -> -head.presence()));
    List<Chord> chords = new ArrayList<>();
    for (Detection head : heads) {
      Chord alone = new Chord(head, hasStem(head.symbol()) ? tipOf(head, tips) : null);
      Chord shared =
          chords.stream().filter(chord -> shareStem(chord, alone)).findFirst().orElse(null);
      if (shared == null) {
        chords.add(alone);
      } else if (head.presence() > CHORD_PRESENCE
          && shared.heads.stream().noneMatch(other -> other.step() == head.step())) {
        shared.heads.add(head);
      }
    }
    chords.sort(Comparator.comparingDouble(chord -> chord.surest().at().x()));
    return chords;
  }

  private static boolean hasStem(Symbol head) {
    return head != Symbol.SEMIBREVE && head != Symbol.STEMLESS_HEAD;
  }

  private static boolean isUp(Detection head) {
    return head.logit(Grid.UP) > 0;
  }

  private static @Nullable Detection tipOf(Detection head, List<Detection> tips) {
    Detection best = null;
    double least = 1.6;
    for (Detection tip : tips) {
      Vec miss = tip.at().minus(head.far());
      double cost =
          1.3 * Math.abs(miss.x()) + 0.25 * Math.abs(miss.y()) + 0.7 * (1 - tip.presence());
      boolean beyond = (isUp(head) ? -1 : 1) * (tip.at().y() - head.at().y()) > 0.8;
      if (beyond && (tip.symbol() == Symbol.UP_TIP) == isUp(head) && cost < least) {
        best = tip;
        least = cost;
      }
    }
    return best;
  }

  private static boolean shareStem(Chord chord, Chord other) {
    Vec apart = other.surest().at().minus(chord.surest().at());
    if (!chord.hasStem() || !other.hasStem() || chord.up != other.up || Math.abs(apart.x()) > 1.7) {
      return false;
    }
    if (chord.tip != null && other.tip != null && Math.abs(apart.x()) > 0.4) {
      return chord.tip.equals(other.tip) && Math.abs(apart.y()) > 0.25;
    }
    return Math.abs(apart.x()) < 0.6 || Math.abs(chord.tipPlace().x() - other.tipPlace().x()) < 0.4;
  }

  /** The outer beam to the next stem. It only groups the notes: their tails are already counted. */
  private static List<Shape> beamFrom(Chord chord, List<Chord> later) {
    if (!chord.hasStem() || chord.mean(d -> d.logit(Grid.BEAMED)) < 0) {
      return List.of();
    }
    return later.stream()
        .filter(next -> next.hasStem() && next.up == chord.up && next.surest().presence() > 0.5)
        .limit(1)
        .filter(next -> next.tipPlace().x() - chord.tipPlace().x() < LONGEST_BEAM_SPAN)
        .filter(next -> next.mean(d -> d.tailScore(0)) < Math.log(0.3))
        .<Shape>map(
            next ->
                new SignShape(
                    Sign.LINE,
                    chord.tipPlace().towards(next.tipPlace(), 0.5),
                    false,
                    Outlines.line(chord.tipPlace(), next.tipPlace()),
                    Certainty.SURE))
        .toList();
  }

  private static List<Option> readings(Chord chord, List<Shape> beam, boolean exact) {
    double[] tails = new double[Grid.MOST_TAILS + 1];
    double total = 0;
    for (int count = 0; count < tails.length; count++) {
      int asked = count;
      tails[count] = Math.exp(chord.mean(detection -> detection.tailScore(asked)));
      total += tails[count];
    }
    List<Option> readings = new ArrayList<>();
    for (Symbol kind :
        List.of(Symbol.FILLED_HEAD, Symbol.MINIM_HEAD, Symbol.SEMIBREVE, Symbol.STEMLESS_HEAD)) {
      double ofKind =
          chord.heads.stream().mapToDouble(h -> h.probabilityOf(kind)).average().orElseThrow();
      for (int count = 0; count <= (hasStem(kind) ? Grid.MOST_TAILS : 0); count++) {
        double probability = ofKind * (hasStem(kind) ? tails[count] / total : 1);
        if (probability > 0.003 || readings.isEmpty()) {
          List<Shape> shapes = new ArrayList<>(count > 0 ? beam : List.of());
          shapes.add(note(chord, kind, count, probability, exact));
          readings.add(new Option(shapes, probability));
        }
      }
    }
    return readings;
  }

  /** The chance that nothing in it needs correcting. A pupil is instead told of a doubtful step. */
  private static double confidence(Chord chord, Symbol kind, int tails) {
    double heads =
        chord.heads.stream()
            .mapToDouble(head -> head.presence() * head.probabilityOf(kind) * head.stepChance())
            .min()
            .orElseThrow();
    return hasStem(kind) ? heads * chord.leastChanceOf(tails) : heads;
  }

  private static NoteShape note(
      Chord chord, Symbol kind, int tails, double probability, boolean exact) {
    boolean filled = kind == Symbol.FILLED_HEAD || kind == Symbol.STEMLESS_HEAD;
    List<Head> heads =
        chord.heads.stream()
            .map(
                head ->
                    new Head(
                        exact ? head.at() : Decoder.onItsStep(head),
                        filled,
                        Outlines.oval(head.box())))
            .sorted(Comparator.comparingDouble(head -> head.centre().step()))
            .toList();
    Stem stem = null;
    if (hasStem(kind)) {
      Head outer = heads.get(chord.up ? 0 : heads.size() - 1);
      Vec tip = chord.tipPlace();
      double x = Math.max(outer.ink().box().left(), Math.min(outer.ink().box().right(), tip.x()));
      Vec root = new Vec(x, outer.centre().y());
      double length = Math.max(1, Math.abs(tip.y() - root.y()));
      tip = new Vec(tip.x(), root.y() + (chord.up ? -length : length));
      stem = new Stem(root, tip, Outlines.line(root, tip));
    }
    // A printed line near a pale beam can pass for a second one. A pupil is not marked wrong on
    // such a close call, so a count of tails is only as sure as its lead over all its rivals.
    double lead = tails == 0 ? probability : Math.max(0, 2 * probability - 1);
    double confidence = exact ? chord.surest().presence() * lead : confidence(chord, kind, tails);
    return new NoteShape(
        heads, stem, tails, Ink.NONE, List.of(), new Certainty(confidence, List.of()));
  }
}
