package org.inkstave.exchange;

/** A score cannot be read or written. The message names the cause, for the user. */
public final class ScoreException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ScoreException(String message) {
    super(message);
  }

  ScoreException(String message, Throwable cause) {
    super(message, cause);
  }
}
