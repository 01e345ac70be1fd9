package org.inkstave.assemble;

import java.util.List;
import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.shape.SignShape;

/**
 * A written key signature. Its key comes from counting its signs, wherever they stand.
 *
 * @param clef the clef in force where it stands
 * @param shapes its signs from left to right, with any naturals that cancel the last key
 */
public record KeyEntity(Key key, Clef clef, List<SignShape> shapes) implements Entity {
  public KeyEntity {
    shapes = List.copyOf(shapes);
  }
}
