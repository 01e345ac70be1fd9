package org.inkstave.backend.web;

import java.util.List;
import java.util.function.Function;

/** A part of a long list. Pages count from 0. */
public record Page<T>(List<T> items, boolean more) {
  public static final int SIZE = 30;

  /** The end of a query for this page. It asks for one row more, to learn if a page follows. */
  public static String clause(int page) {
    if (page < 0) {
      throw Problem.badRequest("Pages count from 0.");
    }
    return " limit " + (SIZE + 1) + " offset " + (long) page * SIZE;
  }

  /** The page in the rows of a query that ended with {@link #clause}. */
  public static <T> Page<T> of(List<T> rows) {
    return new Page<>(rows.stream().limit(SIZE).toList(), rows.size() > SIZE);
  }

  public <U> Page<U> map(Function<T, U> change) {
    return new Page<>(items.stream().map(change).toList(), more);
  }
}
