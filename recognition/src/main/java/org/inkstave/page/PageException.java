package org.inkstave.page;

/** A file or page that cannot be read. The message is meant for the person who gave it. */
public final class PageException extends Exception {
  private static final long serialVersionUID = 1;

  PageException(String message) {
    super(message);
  }

  PageException(String message, Throwable cause) {
    super(message, cause);
  }

  static PageException cutOff(Format format) {
    return new PageException("the " + format.title + " file is cut off: save or send it again");
  }

  static PageException damaged(Format format, Throwable cause) {
    return new PageException(
        "the " + format.title + " file is damaged or cut off: save or send it again", cause);
  }
}
