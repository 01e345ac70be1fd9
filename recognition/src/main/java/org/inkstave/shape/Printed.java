package org.inkstave.shape;

import org.inkstave.music.Clef;
import org.inkstave.music.Key;
import org.inkstave.music.Time;
import org.jspecify.annotations.Nullable;

/** The signs that stood on a stave before anyone wrote on it. */
public record Printed(@Nullable Clef clef, @Nullable Key key, @Nullable Time time) {
  public static final Printed NOTHING = new Printed(null, null, null);
}
