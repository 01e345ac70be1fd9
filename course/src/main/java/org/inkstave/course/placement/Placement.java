package org.inkstave.course.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.inkstave.course.Course;
import org.inkstave.course.ExerciseId;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.course.syllabus.Syllabus;

/**
 * An adaptive test of tapped questions, each from a lesson. A level runs from 0, before the first
 * lesson of grade 1, to 5, after the last of grade 5. Every answer changes the odds of each level,
 * and the next question comes from the lessons at the middle of those odds.
 *
 * @param replies those so far, in order
 */
public record Placement(List<Reply> replies) {
  /** At 25 seconds each, these take ten minutes. */
  public static final int QUESTIONS = 24;

  private static final int LEVELS = 100;
  private static final long SEEDS = 1_000_000_000_000L;

  /** How far, in grades, a pupil's knowledge blurs on either side of their level. */
  private static final double BLUR = 0.15;

  /** The chance of a wrong answer on what is known, and of a right one on what is not. */
  private static final double SLIP = 0.15;

  private static final double LUCK = 0.3;

  /** The chance of giving up on what is known, and on what is not. */
  private static final double FORGOTTEN = 0.03;

  private static final double ADMITTED = 0.25;

  /** What a pupil made of a question. */
  public enum Outcome {
    RIGHT,
    WRONG,
    NOT_LEARNED
  }

  /** {@code exercise} is an id that {@link #next} gave. */
  public record Reply(String exercise, Outcome outcome) {}

  private record Probe(Lesson lesson, int step, double level) {
    Probe(Lesson lesson, int step) {
      this(lesson, step, levelOf(lesson));
    }
  }

  private static final List<Probe> PROBES = probes();

  public Placement {
    replies = List.copyOf(replies);
  }

  /** Revision asks about a whole grade, so it says little about any one place in it. */
  private static List<Probe> probes() {
    return Course.lessons().stream()
        .filter(lesson -> !lesson.id().endsWith("-revision"))
        .flatMap(
            lesson ->
                IntStream.range(0, lesson.steps().size())
                    .filter(step -> !lesson.exercise(step, 0).isWritten())
                    .mapToObj(step -> new Probe(lesson, step)))
        .toList();
  }

  public Placement with(Reply reply) {
    List<Reply> more = new ArrayList<>(replies);
    more.add(reply);
    return new Placement(more);
  }

  /** A beginner is spared the rest once it is plain that the first lesson is the place. */
  public boolean isFinished() {
    return replies.size() >= QUESTIONS || levelBelowWhich(0.97) < 0.5;
  }

  /** A lesson or kind that has been asked already must be nearer to be asked again. */
  public Exercise next(RandomGenerator chance) {
    // The first few are easy, so that nobody starts by failing.
    double aim = Math.min(level(), 0.1 + 0.8 * replies.size());
    List<Probe> asked = replies.stream().map(Placement::probeOf).toList();
    Probe nearest =
        PROBES.stream()
            .min(
                Comparator.comparingDouble(
                    probe -> Math.abs(probe.level() - aim) + staleness(probe, asked)))
            .orElseThrow();
    return nearest.lesson().exercise(nearest.step(), chance.nextLong(SEEDS));
  }

  private static double staleness(Probe probe, List<Probe> asked) {
    return asked.stream()
        .mapToDouble(
            other ->
                (other.lesson().id().equals(probe.lesson().id()) ? 0.12 : 0)
                    + (kindOf(other).equals(kindOf(probe)) ? 0.04 : 0))
        .sum();
  }

  private static String kindOf(Probe probe) {
    return probe.lesson().steps().get(probe.step()).kind().id();
  }

  private double level() {
    return levelBelowWhich(0.5);
  }

  /** The lesson to start from. */
  public Lesson lesson() {
    double level = level();
    return level < 0.25
        ? Course.lessons().get(0)
        : Course.lessons().stream()
            .filter(lesson -> levelOf(lesson) <= level)
            .reduce((earlier, later) -> later)
            .orElseThrow();
  }

  /** Each grade's lessons are spread evenly over its length. */
  static double levelOf(Lesson lesson) {
    List<String> ofGrade =
        Course.lessons().stream()
            .filter(it -> it.grade() == lesson.grade())
            .map(Lesson::id)
            .toList();
    return lesson.grade() - 1 + (ofGrade.indexOf(lesson.id()) + 0.5) / ofGrade.size();
  }

  private double levelBelowWhich(double share) {
    double[] odds = new double[LEVELS + 1];
    Arrays.fill(odds, 1);
    for (Reply reply : replies) {
      double asked = probeOf(reply).level();
      for (int at = 0; at <= LEVELS; at++) {
        double known = 1 / (1 + Math.exp((asked - levelAt(at)) / BLUR));
        odds[at] *= known * ifKnown(reply.outcome()) + (1 - known) * ifUnknown(reply.outcome());
      }
    }
    double left = share * Arrays.stream(odds).sum();
    int at = 0;
    while (at < LEVELS && left > odds[at]) {
      left -= odds[at++];
    }
    return levelAt(at);
  }

  private static double levelAt(int at) {
    return Syllabus.GRADES * at / (double) LEVELS;
  }

  private static double ifKnown(Outcome outcome) {
    return switch (outcome) {
      case RIGHT -> 1 - SLIP - FORGOTTEN;
      case WRONG -> SLIP;
      case NOT_LEARNED -> FORGOTTEN;
    };
  }

  private static double ifUnknown(Outcome outcome) {
    return switch (outcome) {
      case RIGHT -> LUCK;
      case WRONG -> 1 - LUCK - ADMITTED;
      case NOT_LEARNED -> ADMITTED;
    };
  }

  private static Probe probeOf(Reply reply) {
    ExerciseId.InLesson at = ExerciseId.inLesson(reply.exercise()).orElseThrow();
    return new Probe(at.lesson(), at.step());
  }
}
