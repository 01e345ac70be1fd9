package org.inkstave.training.page;

import org.inkstave.training.Dice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.inkstave.page.symbols.Symbol;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;

/** HOMUS writers' signs, figures, heads and notes, each with its anchor at the origin. */
final class StrokeBank {
  private static final Map<String, Symbol> SIGNS =
      Map.ofEntries(
          Map.entry("G-Clef", Symbol.TREBLE_CLEF),
          Map.entry("F-Clef", Symbol.BASS_CLEF),
          Map.entry("C-Clef", Symbol.C_CLEF),
          Map.entry("Common-Time", Symbol.COMMON_TIME),
          Map.entry("Cut-Time", Symbol.CUT_TIME),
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

  /** A stemmed note whose first stroke is its head. */
  record Note(Symbol head, int tails, List<List<Vec>> strokes, Vec tip) {}

  final List<Note> notes = new ArrayList<>();
  private final Map<Symbol, List<List<List<Vec>>>> bySymbol = new EnumMap<>(Symbol.class);

  StrokeBank(Path homus) throws IOException {
    try (Stream<Path> files = Files.walk(homus)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
        List<String> lines = Files.readAllLines(file);
        add(
            lines.get(0).strip(),
            lines.stream()
                .skip(1)
                .filter(l -> !l.isBlank())
                .map(
                    l ->
                        Stream.of(l.strip().split(";", 0))
                            .map(p -> p.split(",", 0))
                            .map(
                                p ->
                                    new Vec(
                                        Double.parseDouble(p[0]) / 18,
                                        (Double.parseDouble(p[1]) - 114) / 18))
                            .toList())
                .toList());
      }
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

  /** Only a note drawn head first, then stem, shows where its head is. */
  private void addNote(String label, List<List<Vec>> strokes) {
    if (strokes.size() < 2) {
      return;
    }
    Box head = Box.around(strokes.get(0));
    Box stem = Box.around(strokes.get(1));
    boolean compact = head.width() < 1.8 && head.height() < 1.5 && head.width() > 0.35;
    double rise = head.centre().y() - stem.centre().y();
    if (!compact || stem.height() < 1.6 || Math.abs(rise) < 0.9 || head.gapX(stem) > 0.5) {
      return;
    }
    Vec tip =
        strokes.get(1).stream()
            .filter(p -> p.y() == (rise > 0 ? stem.top() : stem.bottom()))
            .findFirst()
            .orElseThrow();
    Symbol kind = label.equals("Half-Note") ? Symbol.MINIM_HEAD : Symbol.FILLED_HEAD;
    int tails = Math.max(0, BY_TAILS.indexOf(label));
    keep(kind, strokes.subList(0, 1), head.centre());
    Note note = new Note(kind, tails, from(head.centre(), strokes), tip.minus(head.centre()));
    // HOMUS has as many of each value; music has few of the shortest.
    for (int copies = tails < 2 ? 4 : tails == 2 ? 2 : 1; copies > 0; copies--) {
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
