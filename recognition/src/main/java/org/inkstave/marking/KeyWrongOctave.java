package org.inkstave.marking;

import java.util.List;
import java.util.Set;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.shape.SignShape;

/** Each sign of a key signature has one place on the stave, not any of its letter. */
final class KeyWrongOctave extends Rule {
  private static final double HALF_AN_OCTAVE = 3.5;

  KeyWrongOctave() {
    super("key-wrong-octave");
  }

  @Override
  Set<String> explainedBy() {
    return Set.of("key-incorrect", "key-wrong-order");
  }

  @Override
  void check(Sheet sheet) {
    for (KeyEntity key : sheet.stave().all(KeyEntity.class)) {
      KeyLayout layout = KeyLayout.of(key);
      List<SignShape> astray = layout.fartherThan(HALF_AN_OCTAVE);
      if (!astray.isEmpty()) {
        sheet
            .fault(this, key, () -> Inks.ofShapes(astray))
            .major()
            .quoting(Names.of(astray.get(0).sign()), key.clef().id())
            .report(layout::arrange);
      }
    }
  }
}
