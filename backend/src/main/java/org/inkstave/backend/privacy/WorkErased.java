package org.inkstave.backend.privacy;

/** Published after work was erased or has expired, so that whatever copied it can let go of it. */
public record WorkErased() {}
