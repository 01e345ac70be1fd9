package org.inkstave.marking;

/** A bar holds no more than its time signature says. */
final class BarTooLong extends BarSumRule {
  BarTooLong() {
    super("bar-too-long", 1);
  }
}
