package org.inkstave.exchange;

import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.music.Score;

/** How large a score and its file may be. */
public final class ScoreLimits {
  /** The size of a file, and of what a compressed file unpacks to. */
  public static final int FILE_BYTES = LimitChecks.FILE_BYTES;

  private ScoreLimits() {}

  /** Returns the score, or throws a {@link ScoreException} that names the limit it is past. */
  public static Score check(Score score) {
    return LimitChecks.check(score);
  }
}
