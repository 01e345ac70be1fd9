package org.inkstave.backend.models;

import org.jspecify.annotations.Nullable;

/**
 * How a new model did.
 *
 * @param against the version that was live
 * @param editedOut how many samples Wilson editing dropped
 * @param pupils absent until there are enough labels
 */
record Trial(
    int against, int labels, int editedOut, TestResult generated, @Nullable TestResult pupils) {
  boolean passed() {
    return generated.isNoWorse() && (pupils == null || pupils.isNoWorse());
  }
}
