package org.inkstave.marking;

import java.util.Locale;
import java.util.ResourceBundle;

/** The marker's message bundle. Its texts are format strings, in British English. */
final class Phrases {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.inkstave.marking.messages", Locale.ROOT);

  private Phrases() {}

  static String text(String key, Object... values) {
    String text = BUNDLE.getString(key);
    return text.indexOf('%') < 0 ? text : String.format(Locale.ROOT, text, values);
  }

  static boolean has(String key) {
    return BUNDLE.containsKey(key);
  }
}
