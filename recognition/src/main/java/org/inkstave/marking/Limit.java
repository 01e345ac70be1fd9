package org.inkstave.marking;

/**
 * A named setting that a marking style can move, with its value in each built-in style.
 *
 * @param name the rule's code, a full stop and a word or two: {@code stem-too-short.length}
 * @param upper whether a figure must stay at or under it, rather than at or over it
 * @param gross whether breaking it only makes a mistake major; another limit finds the mistake
 */
public record Limit(
    String name, boolean upper, boolean gross, double gentle, double standard, double exam) {
  static Limit atMost(String name, double gentle, double standard, double exam) {
    return new Limit(name, true, false, gentle, standard, exam);
  }

  static Limit atLeast(String name, double gentle, double standard, double exam) {
    return new Limit(name, false, false, gentle, standard, exam);
  }

  /** The limit on the same figure past which the mistake is major. */
  Limit major(double gentle, double standard, double exam) {
    return new Limit(name + "-major", upper, true, gentle, standard, exam);
  }

  public String code() {
    return name.substring(0, name.indexOf('.'));
  }

  /** What is measured and in what unit, for a teacher. */
  public String description() {
    String figure = Phrases.text(gross ? name.substring(0, name.lastIndexOf('-')) : name);
    return gross ? Phrases.text("limit.major", figure) : figure;
  }

  public boolean isBrokenBy(double figure, MarkingStyle style) {
    double bound = style.valueOf(this);
    return upper ? figure > bound : figure < bound;
  }
}
