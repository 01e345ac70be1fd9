package org.inkstave.backend.jobs;

import java.time.Duration;
import java.util.Optional;

/**
 * A kind of background work; each bean of this type is picked up. Work is queued in the database
 * and runs on any one server, at least once, so {@link #run} must bear being repeated.
 */
public interface Job {
  /** The permanent name under which work is queued. */
  String name();

  /**
   * Does the work. If it throws, it is run again after a growing wait.
   *
   * @param subject what was given to {@link Jobs#enqueue}, or empty on a scheduled run
   */
  void run(String subject) throws Exception;

  /** Whether it keeps a core busy for seconds. Each server runs one such job at a time. */
  default boolean heavy() {
    return false;
  }

  /** How often it runs without being asked. */
  default Optional<Duration> every() {
    return Optional.empty();
  }

  /** Called after the last of three failures. An outage of database or storage does not count. */
  default void giveUp(String subject) {}
}
