package org.inkstave.backend.attempts;

import java.util.UUID;

/** Published before a new drawing is stored. A listener refuses it by throwing a problem. */
public record AttemptArriving(UUID authorId, Task task) {}
