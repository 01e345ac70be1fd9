package org.inkstave.exchange.internal.musicxml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Mark;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;

/** Reads the measures of one part into the bars of its staves. */
final class MusicXmlPartReader {
  private final Warnings warnings;
  private final IntConsumer countNotes;
  private final MusicXmlSigns signs = new MusicXmlSigns(this::warn);
  private final MusicXmlNoteReader notes = new MusicXmlNoteReader(signs, this::warn);
  private final MusicXmlFlow flow = new MusicXmlFlow(this::warn);
  private final List<List<Bar>> staves = new ArrayList<>();
  private final List<MeasureDraft> drafts = new ArrayList<>();
  private final WaitingGraces graces = new WaitingGraces(notes, this::warn);

  MusicXmlPartReader(Warnings warnings, IntConsumer countNotes) {
    this.warnings = warnings;
    this.countNotes = countNotes;
  }

  List<List<Bar>> read(List<XmlNode> measures) {
    LimitChecks.require(measures.size(), LimitChecks.BARS, "exchange.limit.bars");
    int count = staveCount(measures);
    IntStream.range(0, count).forEach(stave -> staves.add(new ArrayList<>()));
    List<List<Bar>> frames = new ArrayList<>();
    findDivisions(measures);
    for (XmlNode measure : measures) {
      countNotes.accept(count);
      frames.add(readMeasure(drafts.isEmpty() ? withSignsFirst(measure) : measure.children()));
    }
    Displacements.markOctaves(drafts);
    Displacements.markCrossings(drafts);
    MeasureDraft.attachMarks(drafts, warnings);
    for (int bar = 0; bar < drafts.size(); bar++) {
      for (int stave = 0; stave < count; stave++) {
        Bar frame = frames.get(bar).get(stave);
        Bar read = frame.withVoices(drafts.get(bar).voices(stave, frame.time(), countNotes));
        staves.get(stave).add(withRepeatedNotes(read, staves.get(stave)));
      }
    }
    return staves;
  }

  /**
   * Notes that come before the first divisions are measured in those, or with none, by their
   * values.
   */
  private void findDivisions(List<XmlNode> measures) {
    List<XmlNode> nodes =
        measures.stream().flatMap(measure -> measure.children().stream()).toList();
    Optional<XmlNode> given =
        nodes.stream().flatMap(node -> node.child("divisions").stream()).findFirst();
    if (given.isPresent()) {
      signs.read(given.get());
      return;
    }
    nodes.stream()
        .filter(node -> node.has("pitch") && node.has("duration") && node.has("type"))
        .findFirst()
        .ifPresent(
            note -> notes.valueOf(note).ifPresent(value -> signs.measureBy(note, value.length())));
  }

  /**
   * A part's opening signs, which come with its divisions, hold from its start even if they come
   * late.
   */
  private static List<XmlNode> withSignsFirst(XmlNode measure) {
    List<XmlNode> nodes = new ArrayList<>(measure.children());
    measure
        .child("attributes")
        .filter(first -> first.has("divisions"))
        .ifPresent(
            first -> {
              nodes.remove(first);
              nodes.add(0, first);
            });
    return nodes;
  }

  /** Some programs leave the bar under a bar-repeat sign empty. */
  private Bar withRepeatedNotes(Bar bar, List<Bar> before) {
    boolean empty =
        bar.voices().stream().flatMap(voice -> voice.events().stream()).allMatch(Event::isRest);
    if (bar.repeatOf() == 0 || bar.repeatOf() > before.size() || !empty) {
      return bar;
    }
    List<Voice> repeated = before.get(before.size() - bar.repeatOf()).voices();
    repeated.forEach(voice -> countNotes.accept(voice.events().size()));
    return bar.withVoices(repeated);
  }

  /** Drafts a measure's notes, and returns its bars with their signs alone. */
  private List<Bar> readMeasure(List<XmlNode> measure) {
    MeasureDraft draft = new MeasureDraft();
    drafts.add(draft);
    Bar[] opening = new Bar[staves.size()];
    Arrays.setAll(opening, signs::barOf);
    for (XmlNode node : measure) {
      switch (node.name()) {
        case "attributes" -> readAttributes(node, draft, opening);
        case "note" -> readNote(node, draft);
        case "backup" -> {
          graces.giveBack(draft);
          draft.move(Fraction.ZERO.minus(signs.durationOf(node)));
        }
        case "forward" -> draft.move(signs.durationOf(node));
        case "direction" -> readDirection(node, draft);
        case "sound" -> flow.readSound(node, draft.isAtStart());
        case "print" -> flow.readSignpost(node, true);
        case "barline" -> flow.readBarline(node);
        default -> warn(Omissions.of(node));
      }
    }
    graces.giveBack(draft);
    return flow.endBar(Arrays.asList(opening));
  }

  private void readAttributes(XmlNode attributes, MeasureDraft draft, Bar[] opening) {
    attributes.children().forEach(signs::read);
    if (draft.isAtStart()) {
      Arrays.setAll(
          opening,
          stave ->
              draft.isEmpty(stave) || isNamed(attributes, stave)
                  ? signs.barOf(stave)
                  : opening[stave]);
    } else if (Stream.of("clef", "key", "time").anyMatch(attributes::has)) {
      warn(Message.of("exchange.change-clef-key-time"));
    }
  }

  private static boolean isNamed(XmlNode attributes, int stave) {
    return attributes.children().stream()
        .anyMatch(sign -> sign.attribute("number").equals(String.valueOf(stave + 1)));
  }

  private void readNote(XmlNode node, MeasureDraft draft) {
    if (node.has("grace")) {
      graces.add(node, draft);
      return;
    }
    Optional<Value> written = notes.valueOf(node);
    Fraction given = signs.durationOf(node);
    if (given.equals(Fraction.ZERO)) {
      given =
          written
              .map(Value::length)
              .orElseThrow(() -> node.error(Message.of("exchange.no-duration")));
    }
    // A tuplet that the divisions cannot measure has a rounded duration; its value is exact.
    double slack = node.has("time-modification") ? signs.tick().toDouble() : Double.MIN_VALUE;
    Fraction duration = given;
    Optional<Value> value =
        written.filter(v -> Math.abs(v.length().minus(duration).toDouble()) < slack);
    if (written.isPresent() && value.isEmpty() && !node.has("rest")) {
      warn(Message.of("exchange.notes-whose-value-duration"));
    }
    MeasureDraft.Entry entry =
        new MeasureDraft.Entry(
            staveOf(node),
            node.textOf("voice"),
            value.map(Value::length).orElse(given),
            value.orElse(null),
            notes.noteOf(node).stream().toList(),
            notes.marksOf(node),
            graces.takeFor(node, draft),
            MusicXmlNoteReader.figureOf(node));
    if (node.has("chord")) {
      draft.addToChord(entry, given);
    } else {
      draft.add(entry, given);
    }
  }

  private void readDirection(XmlNode direction, MeasureDraft draft) {
    List<Mark> marks = new ArrayList<>();
    // What a direction is said to do counts for more than how it looks.
    boolean jumps =
        direction
            .child("sound")
            .filter(sound -> !MusicXmlFlow.signpostsOf(sound).isEmpty())
            .isPresent();
    for (XmlNode type : direction.all("direction-type")) {
      for (XmlNode node : type.children()) {
        switch (node.name()) {
          case "dynamics" -> marks.addAll(notes.dynamicsOf(node));
          case "metronome" -> flow.readMetronome(node, draft.isAtStart());
          case "wedge" -> wedgeOf(node.attribute("type")).ifPresent(marks::add);
          case "pedal" -> pedalOf(node).ifPresent(marks::add);
          case "octave-shift" -> readShift(node, staveOf(direction), draft);
          case "segno", "coda", "words" -> {
            if (!jumps) {
              flow.readSignpost(node, draft.isAtStart());
            }
          }
          default -> warn(Omissions.of(node));
        }
      }
    }
    direction.child("sound").ifPresent(sound -> flow.readSound(sound, draft.isAtStart()));
    marks.forEach(mark -> draft.addMark(mark, staveOf(direction), direction.textOf("voice")));
  }

  /** MusicXML says which way the printed notes are moved, so an 8va is "down". */
  private static void readShift(XmlNode shift, int stave, MeasureDraft draft) {
    boolean two = shift.number(shift.attribute("size"), 8) > 8;
    switch (shift.attribute("type")) {
      case "down" -> draft.addShift(stave, two ? Mark.TWO_OCTAVES_HIGHER : Mark.OCTAVE_HIGHER);
      case "up" -> draft.addShift(stave, two ? Mark.TWO_OCTAVES_LOWER : Mark.OCTAVE_LOWER);
      case "stop" -> draft.addShift(stave, null);
      default -> {}
    }
  }

  private Optional<Mark> pedalOf(XmlNode pedal) {
    return switch (pedal.attribute("type")) {
      case "start", "change", "resume" -> Optional.of(Mark.PEDAL_DOWN);
      case "stop", "discontinue" -> Optional.of(Mark.PEDAL_UP);
      case "continue" -> Optional.empty();
      default -> {
        warn(Omissions.of(pedal));
        yield Optional.empty();
      }
    };
  }

  private static Optional<Mark> wedgeOf(String type) {
    return switch (type) {
      case "crescendo" -> Optional.of(Mark.CRESCENDO_START);
      case "diminuendo" -> Optional.of(Mark.DIMINUENDO_START);
      case "stop" -> Optional.of(Mark.HAIRPIN_END);
      default -> Optional.empty();
    };
  }

  /** Files do not always declare the staves that they use. */
  private static int staveCount(List<XmlNode> measures) {
    return 1
        + measures.stream()
            .flatMap(measure -> measure.children().stream())
            .mapToInt(
                node ->
                    MusicXmlSigns.staveOf(
                        node, node.textOf(node.has("staves") ? "staves" : "staff")))
            .max()
            .orElse(0);
  }

  private static int staveOf(XmlNode node) {
    return MusicXmlSigns.staveOf(node, node.textOf("staff"));
  }

  private void warn(Message warning) {
    warnings.add(warning, drafts.size() - 1);
  }
}
