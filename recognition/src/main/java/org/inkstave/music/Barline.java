package org.inkstave.music;

/** How a bar ends. */
public enum Barline {
  NONE,
  SINGLE,
  DOUBLE,
  FINAL,
  REPEAT
}
