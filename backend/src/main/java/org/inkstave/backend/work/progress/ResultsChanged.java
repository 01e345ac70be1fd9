package org.inkstave.backend.work.progress;

import java.util.UUID;

/** Published inside the transaction that adds, changes or withdraws one of an account's results. */
public record ResultsChanged(UUID account) {}
