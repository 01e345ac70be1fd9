package org.inkstave.marking;

import org.inkstave.music.Key;
import org.jspecify.annotations.Nullable;

/**
 * What the marker must know of the class and the exercise. To leave out rules that an exercise does
 * not ask for, use {@link MarkingStyle#without}.
 *
 * @param americanNames whether to say quarter note, staff and measure
 * @param upbeat whether the first bar may be short
 * @param key the key signature that was asked for, if one was
 */
public record Brief(boolean americanNames, boolean upbeat, @Nullable Key key) {
  public static final Brief FREE_WRITING = new Brief(false, false, null);
}
