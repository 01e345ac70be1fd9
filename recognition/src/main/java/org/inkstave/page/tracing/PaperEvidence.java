package org.inkstave.page.tracing;

/** What the paper says of a part of a note, beside what the detector said. */
enum PaperEvidence {
  CLEAR,
  NONE,
  DOUBTFUL
}
