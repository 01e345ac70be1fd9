package org.inkstave.exchange.internal.musicxml;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.exchange.internal.audio.Dynamics;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Note;
import org.inkstave.music.Pitch;
import org.inkstave.music.Value;
import org.inkstave.text.Message;

/** Reads the pitch, value and marks of one {@code note} element. */
final class MusicXmlNoteReader {
  private static final Set<String> KEPT =
      Set.of(
          "pitch",
          "unpitched",
          "rest",
          "chord",
          "duration",
          "tie",
          "type",
          "dot",
          "time-modification",
          "tied",
          "instrument");
  private static final Set<String> SFORZANDOS = Set.of("sf", "sfz", "sffz", "fz");

  private final MusicXmlSigns signs;
  private final Consumer<Message> warn;

  /** The numbers of the open slurs that start on a grace note, which the model has no place for. */
  private final Set<String> graceSlurs = new HashSet<>();

  MusicXmlNoteReader(MusicXmlSigns signs, Consumer<Message> warn) {
    this.signs = signs;
    this.warn = warn;
  }

  /** The note that sounds; none for a rest. */
  Optional<Note> noteOf(XmlNode note) {
    if (note.has("rest")) {
      return Optional.empty();
    }
    boolean tied =
        Stream.concat(note.all("tie").stream(), notations(note, "tied"))
            .anyMatch(tie -> tie.attribute("type").equals("start"));
    return Optional.of(new Note(signs.sounding(pitchOf(note)), tied, fingeringOf(note)));
  }

  /** The figure of a tuplet that starts here, where its ratio in lowest terms does not tell it. */
  static int figureOf(XmlNode note) {
    Optional<XmlNode> modification = note.child("time-modification");
    if (modification.isEmpty() || notations(note, "tuplet").noneMatch(MusicXmlNoteReader::starts)) {
      return 0;
    }
    long figure = (long) modification.get().numberOf("actual-notes", 1);
    return figure == ratioOf(modification.get()).denominator()
            || figure > LimitChecks.LARGEST_FIGURE
        ? 0
        : (int) figure;
  }

  void passOverSlursOf(XmlNode grace) {
    notations(grace, "slur")
        .forEach(
            slur -> {
              if (starts(slur)) {
                graceSlurs.add(slur.attribute("number"));
              } else {
                graceSlurs.remove(slur.attribute("number"));
              }
            });
  }

  /** The written value, where it is one that the model has. */
  Optional<Value> valueOf(XmlNode note) {
    Fraction tuplet =
        note.child("time-modification").map(MusicXmlNoteReader::ratioOf).orElse(Value.PLAIN);
    int dots = note.all("dot").size();
    Optional<Fraction> type = MusicXmlNames.lengthOf(note.textOf("type"));
    Optional<Value> value =
        type.filter(
                length ->
                    length.numerator() <= 2
                        && length.denominator() <= 64
                        && dots <= Value.MOST_DOTS)
            .map(
                length ->
                    new Value(
                        length.numerator() == 2 ? Value.BREVE : (int) length.denominator(),
                        dots,
                        tuplet));
    if (type.isPresent() && value.isEmpty()) {
      warn.accept(Message.of("exchange.values-above-semibreve-below"));
    }
    return value;
  }

  Set<Mark> marksOf(XmlNode note) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (note.attribute("print-object").equals("no") && note.has("rest")) {
      marks.add(Mark.HIDDEN);
    }
    boolean small =
        note.child("type").filter(type -> type.attribute("size").equals("cue")).isPresent();
    if (small && !note.has("cue")) {
      marks.add(Mark.SMALL);
    }
    gather(note, marks);
    return marks;
  }

  /** The nearest dynamic that the model has, for each one in a {@code dynamics} element. */
  List<Mark> dynamicsOf(XmlNode dynamics) {
    List<Mark> marks = new ArrayList<>();
    for (XmlNode dynamic : dynamics.children()) {
      String name = dynamic.name();
      Optional<Mark> same =
          Dynamics.LEVELS.keySet().stream()
              .filter(mark -> MusicXmlNames.nameOf(mark).equals(name))
              .findFirst();
      if (same.isPresent()) {
        marks.add(same.get());
      } else if (SFORZANDOS.contains(name)) {
        marks.add(Mark.SFORZANDO);
      } else if (name.matches("p+|f+")) {
        warn.accept(Message.of("exchange.dynamics-beyond-pp-ff"));
        marks.add(name.startsWith("p") ? Mark.PP : Mark.FF);
      } else {
        warn.accept(Warnings.leftOut(Message.of("exchange.omitted.dynamics-other-pp-ff")));
      }
    }
    return marks;
  }

  private void gather(XmlNode parent, Set<Mark> marks) {
    for (XmlNode node : parent.children()) {
      switch (node.name()) {
        case "notations", "articulations", "ornaments" -> gather(node, marks);
        case "cue" -> marks.add(Mark.CUE);
        case "notehead-text" -> marks.add(Mark.LETTERED);
        case "detached-legato" -> marks.addAll(List.of(Mark.STACCATO, Mark.TENUTO));
        case "delayed-turn", "vertical-turn", "haydn" -> marks.add(nearest(Mark.TURN));
        case "delayed-inverted-turn", "inverted-vertical-turn" ->
            marks.add(nearest(Mark.INVERTED_TURN));
        case "shake" -> marks.add(nearest(Mark.TRILL));
        case "fermata" -> marks.add(Mark.PAUSE);
        case "arpeggiate" ->
            marks.add(
                node.attribute("direction").equals("down") ? Mark.ARPEGGIO_DOWN : Mark.ARPEGGIO);
        case "dynamics" -> marks.addAll(dynamicsOf(node));
        case "slur" -> readSlur(node, marks);
        case "tuplet" -> {
          if (starts(node) && node.attribute("show-number").equals("none")) {
            marks.add(Mark.UNNUMBERED);
          }
        }
        case "technical" -> {
          if (node.children().size() > node.all("fingering").size()) {
            warn.accept(Omissions.of(node));
          }
        }
        default -> {
          if (!KEPT.contains(node.name()) && Omissions.matters(node)) {
            MusicXmlNames.markOf(node.name())
                .ifPresentOrElse(marks::add, () -> warn.accept(Omissions.of(node)));
          }
        }
      }
    }
  }

  private Mark nearest(Mark ornament) {
    warn.accept(Message.of("exchange.ornaments-become-nearest"));
    return ornament;
  }

  private void readSlur(XmlNode slur, Set<Mark> marks) {
    boolean fromGrace = graceSlurs.remove(slur.attribute("number")) && !starts(slur);
    if (!fromGrace
        && !slur.attribute("type").equals("continue")
        && !marks.add(starts(slur) ? Mark.SLUR_START : Mark.SLUR_END)) {
      warn.accept(Warnings.leftOut(Message.of("exchange.omitted.second-slur-one-note")));
    }
  }

  /** A change of finger on one key is written 4-5; other fingerings have spaces between them. */
  private static String fingeringOf(XmlNode note) {
    String all =
        notations(note, "technical")
            .flatMap(technical -> technical.all("fingering").stream())
            .map(
                finger ->
                    (finger.attribute("substitution").equals("yes") ? "-" : " ") + finger.text())
            .collect(Collectors.joining());
    String tidy = Texts.name(all);
    return tidy.substring(0, Math.min(tidy.length(), LimitChecks.FINGERING));
  }

  private static Stream<XmlNode> notations(XmlNode note, String name) {
    return note.all("notations").stream().flatMap(node -> node.all(name).stream());
  }

  private static boolean starts(XmlNode span) {
    return span.attribute("type").equals("start");
  }

  private Pitch pitchOf(XmlNode note) {
    Optional<XmlNode> unpitched = note.child("unpitched");
    if (unpitched.isPresent()) {
      warn.accept(Message.of("exchange.percussion-notes-take-pitch"));
      return unpitched.get().has("display-step")
          ? pitchOf(unpitched.get(), "display-")
          : Pitch.parse("B4");
    }
    return pitchOf(
        note.child("pitch")
            .orElseThrow(() -> note.error(Message.of("exchange.neither-pitch-nor-rest"))),
        "");
  }

  private Pitch pitchOf(XmlNode pitch, String prefix) {
    String step = pitch.textOf(prefix + "step").toUpperCase(Locale.ROOT);
    double octave = pitch.numberOf(prefix + "octave", -1);
    double alter = pitch.numberOf("alter", 0);
    if (!step.matches("[A-G]") || octave < 0 || octave > 9 || Math.abs(alter) > 12) {
      throw pitch.error(Message.of("exchange.needs-step-from-g"));
    }
    if (alter != Math.rint(alter)) {
      warn.accept(Message.of("exchange.microtones-rounded-semitones"));
    }
    Pitch natural = Pitch.of(step.charAt(0), 0, (int) octave);
    return Pitch.near(natural.diatonic(), natural.midi() + (int) Math.rint(alter));
  }

  private static Fraction ratioOf(XmlNode modification) {
    double actual = modification.numberOf("actual-notes", 1);
    double normal = modification.numberOf("normal-notes", 1);
    if (actual < 1 || normal < 1) {
      throw modification.error(Message.of("exchange.needs-numbers-notes-above"));
    }
    return Fraction.of((long) normal, (long) actual);
  }
}
