package org.inkstave.training.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inkstave.ink.StemRemoval;
import org.inkstave.page.symbols.Symbol;
import org.inkstave.shape.Box;
import org.inkstave.shape.Ink;
import org.inkstave.shape.Trace;
import org.inkstave.shape.Vec;
import org.inkstave.training.Dice;
import org.inkstave.training.HomusFile;

/** HOMUS writers' signs, figures, heads and notes, each with its anchor at the origin. */
final class StrokeBank {
  private static final Map<String, Symbol> SIGNS =
      Map.ofEntries(
          Map.entry("G-Clef", Symbol.TREBLE_CLEF),
          Map.entry("F-Clef", Symbol.BASS_CLEF),
          Map.entry("C-Clef", Symbol.C_CLEF),
          Map.entry("Common-Time", Symbol.COMMON_TIME),
          Map.entry("Cut-Time", Symbol.CUT_TIME),
          Map.entry("Barline", Symbol.BARLINE),
          Map.entry("Dot", Symbol.LENGTH_DOT),
          Map.entry("Sharp", Symbol.SHARP),
          Map.entry("Flat", Symbol.FLAT),
          Map.entry("Natural", Symbol.NATURAL),
          Map.entry("Double-Sharp", Symbol.DOUBLE_SHARP),
          Map.entry("Whole-Note", Symbol.SEMIBREVE),
          Map.entry("Whole-Half-Rest", Symbol.BLOCK_REST),
          Map.entry("Quarter-Rest", Symbol.CROTCHET_REST),
          Map.entry("Eighth-Rest", Symbol.QUAVER_REST),
          Map.entry("Sixteenth-Rest", Symbol.SEMIQUAVER_REST),
          Map.entry("Thirty-Two-Rest", Symbol.DEMISEMIQUAVER_REST),
          Map.entry("Sixty-Four-Rest", Symbol.HEMIDEMISEMIQUAVER_REST));
  private static final List<String> BY_TAILS =
      List.of(
          "Quarter-Note", "Eighth-Note", "Sixteenth-Note", "Thirty-Two-Note", "Sixty-Four-Note");

  /** A stemmed note and the part of it that is the head. */
  record Note(
      Symbol head, int tails, List<List<Vec>> strokes, List<List<Vec>> headStrokes, Vec tip) {}

  final List<Note> notes = new ArrayList<>();
  private final Map<Symbol, List<List<List<Vec>>>> bySymbol = new EnumMap<>(Symbol.class);

  StrokeBank(Path homus) throws IOException {
    try (Stream<Path> files = Files.walk(homus)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
        HomusFile symbol = HomusFile.read(file);
        add(symbol.name(), symbol.strokes());
      }
    }
    if (notes.isEmpty()) {
      throw new IOException(homus + " holds no HOMUS notes");
    }
  }

  boolean has(Symbol symbol) {
    return bySymbol.containsKey(symbol);
  }

  List<List<Vec>> strokesOf(Symbol symbol, Dice dice) {
    return dice.pick(Objects.requireNonNull(bySymbol.get(symbol)));
  }

  private void add(String label, List<List<Vec>> strokes) {
    Symbol sign = SIGNS.get(label);
    if (sign != null) {
      keep(sign, strokes, anchorOf(sign, boxOf(strokes)));
    } else if (label.endsWith("-Note")) {
      addNote(label, strokes);
    } else if (label.matches("\\d-\\d-Time")) {
      addFigures(label.charAt(0) - '0', label.charAt(2) - '0', strokes);
    }
  }

  /** HOMUS gives no anchors, so each is put where it usually lies in the sign's box. */
  private static Vec anchorOf(Symbol sign, Box box) {
    double y =
        switch (sign) {
          case TREBLE_CLEF -> Math.max(box.centre().y(), Math.min(3, box.bottom() - 1));
          case BASS_CLEF -> box.top() + 0.3 * box.height();
          case FLAT -> box.bottom() - Math.min(0.5, 0.22 * box.height());
          default -> box.centre().y();
        };
    return new Vec(box.centre().x(), y);
  }

  private void addFigures(int upper, int lower, List<List<Vec>> strokes) {
    double middle = boxOf(strokes).centre().y();
    for (boolean above : List.of(true, false)) {
      var half =
          strokes.stream().filter(s -> (Box.around(s).centre().y() < middle) == above).toList();
      if (!half.isEmpty() && boxOf(half).height() > 1.2 && boxOf(half).height() < 2.6) {
        keep(Symbol.figure(above ? upper : lower), half, boxOf(half).centre());
      }
    }
  }

  /** Nearly everybody starts at the head; a note that does not come apart that way is left out. */
  private void addNote(String label, List<List<Vec>> strokes) {
    Vec start = strokes.get(0).get(0);
    boolean up = start.y() > boxOf(strokes).centre().y();
    int tails = Math.max(0, BY_TAILS.indexOf(label));
    Ink ink =
        new Ink(
            IntStream.range(0, strokes.size())
                .mapToObj(i -> new Trace(i, 0, strokes.get(i)))
                .toList());
    StemRemoval.Parts parts = StemRemoval.split(ink, up, tails > 0);
    Box head = parts.head().box();
    Vec tip = parts.stem().tip();
    boolean compact = head.width() > 0.35 && head.width() < 1.9 && head.height() < 1.5;
    if (!compact
        || head.centre().distanceTo(start) > 1
        || Math.abs(tip.y() - head.centre().y()) < 1.8) {
      return;
    }
    Symbol kind = label.equals("Half-Note") ? Symbol.MINIM_HEAD : Symbol.FILLED_HEAD;
    List<List<Vec>> headStrokes = parts.head().traces().stream().map(Trace::points).toList();
    if (head.height() > 0.55 || kind == Symbol.FILLED_HEAD) {
      keep(kind, headStrokes, head.centre());
    }
    Vec centre = head.centre();
    Note note =
        new Note(kind, tails, from(centre, strokes), from(centre, headStrokes), tip.minus(centre));
    // HOMUS has as many of each value; music has few of the shortest.
    for (int copies = tails < 2 ? 5 : tails == 2 ? 2 : 1; copies > 0; copies--) {
      notes.add(note);
    }
  }

  private void keep(Symbol symbol, List<List<Vec>> strokes, Vec anchor) {
    if (symbol.family() != Symbol.Family.HEAD || boxOf(strokes).height() > 0.3) {
      bySymbol.computeIfAbsent(symbol, first -> new ArrayList<>()).add(from(anchor, strokes));
    }
  }

  private static List<List<Vec>> from(Vec origin, List<List<Vec>> strokes) {
    return strokes.stream().map(s -> s.stream().map(p -> p.minus(origin)).toList()).toList();
  }

  private static Box boxOf(List<List<Vec>> strokes) {
    return Box.around(strokes.stream().flatMap(List::stream).toList());
  }
}
