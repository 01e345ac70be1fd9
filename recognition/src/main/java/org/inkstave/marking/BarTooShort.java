package org.inkstave.marking;

/** A bar is full, unless it is unfinished, an upbeat, or the bar that completes an upbeat. */
final class BarTooShort extends BarSumRule {
  BarTooShort() {
    super("bar-too-short", -1);
  }
}
