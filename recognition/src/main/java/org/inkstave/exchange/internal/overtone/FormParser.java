package org.inkstave.exchange.internal.overtone;

import java.util.ArrayList;
import java.util.List;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.text.Message;

/** Parses s-expressions as data. It has no reader macros, so nothing in the text can run. */
final class FormParser {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final List<Form.Kind> KINDS =
      List.of(Form.Kind.LIST, Form.Kind.VECTOR, Form.Kind.MAP);
  private static final int MOST_FORMS = 1_000_000;

  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;
  private int forms;

  private FormParser(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  static List<Form> parse(String text) {
    FormParser parser = new FormParser(text);
    List<Form> forms = parser.items(0);
    if (parser.at < parser.text.length()) {
      throw parser
          .here()
          .error(Message.of("exchange.closes-nothing", parser.text.charAt(parser.at)));
    }
    return forms;
  }

  /** Reads forms up to a closing bracket or the end. */
  private List<Form> items(int depth) {
    List<Form> items = new ArrayList<>();
    int discards = 0;
    while (skipSpace() && CLOSERS.indexOf(text.charAt(at)) < 0) {
      if (text.startsWith("#_", at)) {
        at += 2;
        discards++;
      } else if (discards > 0) {
        form(depth);
        discards--;
      } else {
        items.add(form(depth));
      }
    }
    return List.copyOf(items);
  }

  private Form form(int depth) {
    Form start = here();
    if (++forms > MOST_FORMS) {
      throw start.error(Message.of("exchange.text-more-million-forms"));
    }
    int bracket = OPENERS.indexOf(text.charAt(at));
    if (bracket >= 0) {
      return collection(start, bracket, depth);
    }
    if (text.charAt(at) == '"') {
      return string(start);
    }
    int from = at;
    while (at < text.length()
        && !isSpace(text.charAt(at))
        && "()[]{}\";".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return new Form(
        Form.Kind.ATOM, text.substring(from, at), List.of(), start.line(), start.column());
  }

  private Form collection(Form start, int bracket, int depth) {
    if (depth >= LimitChecks.NESTING) {
      throw start.error(Message.of("exchange.brackets-nested-more-deep", LimitChecks.NESTING));
    }
    at++;
    List<Form> items = items(depth + 1);
    if (at == text.length()) {
      throw start.error(Message.of("exchange.never-closed", OPENERS.charAt(bracket)));
    }
    if (text.charAt(at) != CLOSERS.charAt(bracket)) {
      throw here()
          .error(
              Message.of("exchange.expected-but-found", CLOSERS.charAt(bracket), text.charAt(at)));
    }
    at++;
    return new Form(KINDS.get(bracket), "", items, start.line(), start.column());
  }

  private Form string(Form start) {
    int from = ++at;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      step();
    }
    if (at >= text.length()) {
      throw start.error(Message.of("exchange.string-never-closed"));
    }
    return new Form(
        Form.Kind.STRING, text.substring(from, at++), List.of(), start.line(), start.column());
  }

  /** Passes spaces and comments, and tells whether any text is left. */
  private boolean skipSpace() {
    boolean inComment = false;
    while (at < text.length()) {
      char next = text.charAt(at);
      inComment = next == ';' || (inComment && next != '\n');
      if (!inComment && !isSpace(next)) {
        return true;
      }
      step();
    }
    return false;
  }

  private void step() {
    if (text.charAt(at++) == '\n') {
      line++;
      lineStart = at;
    }
  }

  private Form here() {
    return new Form(Form.Kind.ATOM, "", List.of(), line, at - lineStart + 1);
  }

  /** Commas are space in Clojure, and text from a web page brings spaces that cannot be seen. */
  private static boolean isSpace(char c) {
    return c == ','
        || Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\u200B'
        || c == '\uFEFF';
  }
}
