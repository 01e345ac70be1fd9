package org.inkstave.course.exercises;

import java.util.Comparator;
import java.util.List;
import org.inkstave.course.internal.entry.Itemiser;
import org.inkstave.handwriting.Manuscript;
import org.inkstave.handwriting.Symbol;
import org.inkstave.ink.EntryJson;
import tools.jackson.databind.JsonNode;

/**
 * What a tablet needs to tell a sheet's music in words, and to take an answer by tapping or by
 * keyboard. It holds no more of the answer than the question and the empty staves show.
 *
 * @param given the given ink, as an entry's items
 * @param stave the position of the stave on which the answer starts
 * @param from in that stave's spaces; 0 where the answer is added to the given music
 * @param tools the sort of symbol that the answer starts with
 */
record EntrySheet(JsonNode given, int stave, double from, String tools) {
  static EntrySheet of(Writing writing) {
    Manuscript given = writing.given();
    List<Symbol> model = writing.model().symbols();
    Symbol first =
        model.stream()
            .min(
                Comparator.<Symbol>comparingInt(symbol -> symbol.place().stave())
                    .thenComparingDouble(symbol -> symbol.anchor().x()))
            .orElse(null);
    JsonNode items = EntryJson.of(Itemiser.itemsOf(given));
    if (first == null) {
      return new EntrySheet(items, 0, 0, "notes");
    }
    boolean hasHeads = model.stream().anyMatch(Symbol::isHead);
    boolean addsEvents = hasHeads || first.role() == Symbol.Role.REST;
    boolean goesOn = addsEvents && !given.only(it -> isOnStaveOf(first, it)).symbols().isEmpty();
    return new EntrySheet(
        items,
        addsEvents ? first.place().stave() : 0,
        goesOn ? Math.rint(first.anchor().x()) : 0,
        toolsFor(first.role(), hasHeads));
  }

  private static boolean isOnStaveOf(Symbol one, Symbol other) {
    return one.place().stave() == other.place().stave();
  }

  private static String toolsFor(Symbol.Role first, boolean hasHeads) {
    return switch (first) {
      case CLEF, KEY -> "clefs";
      case TIME -> "time";
      case BARLINE -> hasHeads ? "notes" : "bars";
      case REST -> hasHeads ? "notes" : "rests";
      case ACCIDENTAL -> hasHeads ? "notes" : "accidentals";
      case STEM, TIE, SLUR -> hasHeads ? "notes" : "joins";
      case TRIPLET -> hasHeads ? "notes" : "tuplets";
      case ARTICULATION, ORNAMENT -> hasHeads ? "notes" : "marks";
      case DYNAMIC, HAIRPIN -> hasHeads ? "notes" : "dynamics";
      default -> "notes";
    };
  }
}
