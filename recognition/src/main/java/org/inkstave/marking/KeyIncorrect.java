package org.inkstave.marking;

import org.inkstave.assemble.KeyEntity;
import org.inkstave.music.Key;

/** A key signature's signs make a real key, and the one that was asked for. */
final class KeyIncorrect extends Rule {
  /** The next letter is half a space away. */
  private static final Limit OFFSET = Limit.atMost("key-incorrect.offset", 0.48, 0.4, 0.33);

  KeyIncorrect() {
    super("key-incorrect", OFFSET);
  }

  @Override
  void check(Sheet sheet) {
    Key asked = sheet.brief().key();
    for (KeyEntity key : sheet.stave().all(KeyEntity.class)) {
      KeyLayout layout = KeyLayout.of(key);
      Fault fault = sheet.fault(this, key).major();
      if (!layout.strays().isEmpty()) {
        fault.worded("mixed").report(layout::arrange);
      } else if (asked != null && !asked.equals(key.key())) {
        fault.worded("other").quoting(Names.of(asked), Names.of(key.key())).report();
      } else if (fault.breaks(OFFSET, layout.worstOffset())) {
        fault.quoting(Names.of(key.key()), Names.lettersOf(key.key())).report(layout::arrange);
      }
    }
  }
}
