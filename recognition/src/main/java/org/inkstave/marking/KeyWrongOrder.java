package org.inkstave.marking;

import java.util.Set;
import org.inkstave.assemble.KeyEntity;

/** Sharps run F C G D A E B, and flats the other way. */
final class KeyWrongOrder extends Rule {
  KeyWrongOrder() {
    super("key-wrong-order");
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("key-incorrect");
  }

  @Override
  void check(Sheet sheet) {
    for (KeyEntity key : sheet.stave().all(KeyEntity.class)) {
      KeyLayout layout = KeyLayout.of(key);
      if (!layout.outOfOrder().isEmpty()) {
        sheet
            .fault(this, key, () -> Inks.ofShapes(layout.outOfOrder()))
            .major()
            .quoting(Names.of(layout.signs().get(0).sign()), Names.lettersOf(key.key()))
            .report(layout::arrange);
      }
    }
  }
}
