package org.inkstave.backend.school.classes;

import java.util.UUID;
import org.inkstave.backend.identity.accounts.Aids;
import org.jspecify.annotations.Nullable;

/**
 * A pupil, as their teacher sees them.
 *
 * @param pictures the picture password, separated by spaces
 * @param markingStyle absent where the class's style applies
 * @param aids absent where none are set
 * @param started whether they have ever signed in or handed in a worksheet
 */
public record Pupil(
    UUID id,
    UUID classId,
    String name,
    String pictures,
    @Nullable String markingStyle,
    double staveScale,
    boolean leftHanded,
    @Nullable Aids aids,
    boolean started) {}
