package org.inkstave.marking;

import java.util.List;
import java.util.Set;
import org.inkstave.assemble.Ledgers;

/** No ledger line lies beyond the head, and there are no more than its step calls for. */
final class LedgerExtra extends NoteRule {
  LedgerExtra() {
    super("ledger-extra");
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("head-ambiguous", "head-too-big");
  }

  @Override
  void check(NoteView note, Sheet sheet) {
    for (Ladder ladder : Ladder.of(note)) {
      List<Ledgers.Rung> rungs = ladder.rungs();
      if (rungs.size() > ladder.needed() && !note.inTwoVoices()) {
        sheet
            .fault(this, note.entity(), () -> rungs.get(rungs.size() - 1).ink())
            .quoting(ladder.needed(), rungs.size())
            .report(edit -> ladder.rebuild(edit, note));
      }
    }
  }
}
