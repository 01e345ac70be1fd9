package org.inkstave.marking;

/** How much a mistake matters. */
public enum Severity {
  /** Untidy, but a musician would play the right thing. */
  MINOR,
  /** Against the rules of notation, or grossly misshapen. */
  MAJOR
}
