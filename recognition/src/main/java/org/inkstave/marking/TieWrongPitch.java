package org.inkstave.marking;

import java.util.List;
import org.inkstave.assemble.SpanEntity;
import org.inkstave.assemble.Timed;

/** A tie joins two heads of one pitch. Unless ties were asked for, any other curve is a slur. */
final class TieWrongPitch extends Rule {
  TieWrongPitch() {
    super("tie-wrong-pitch");
  }

  @Override
  void check(Sheet sheet) {
    if (!sheet.brief().tiesOnly()) {
      return;
    }
    for (SpanEntity span : sheet.stave().all(SpanEntity.class)) {
      List<Timed> over = span.over();
      if (span.kind() == SpanEntity.Kind.SLUR
          && over.size() > 1
          && over.stream().noneMatch(note -> isInDoubt(note, sheet))) {
        sheet.fault(this, span).major().report();
      }
    }
  }

  private static boolean isInDoubt(Timed note, Sheet sheet) {
    return note.certainty().isUnsure() || sheet.codesOn(note).contains("head-ambiguous");
  }
}
