package org.inkstave.page;

import org.inkstave.page.internal.files.FileKind;
import org.inkstave.text.Message;

/** A file or page that cannot be read. The message is meant for the person who gave it. */
public final class PageException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public PageException(Message reason) {
    super(reason.toString());
    this.reason = reason;
  }

  PageException(Message reason, Throwable cause) {
    this(reason);
    initCause(cause);
  }

  /** The message, not yet in any language. */
  public Message reason() {
    return reason == null ? Message.verbatim(String.valueOf(getMessage())) : reason;
  }

  static PageException cutOff(FileKind format) {
    return new PageException(Message.of("page.file-cut-off-save", format.title));
  }

  static PageException damaged(FileKind format, Throwable cause) {
    return new PageException(Message.of("page.file-damaged-cut-off", format.title), cause);
  }
}
