package org.inkstave.text;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a message's pattern in {@code org/inkstave/messages/}, and fills it in. */
final class Bundles {
  /** Without this, a reader would get the language of the computer that the server runs on. */
  private static final ResourceBundle.Control NO_FALLBACK =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  /** The bundles whose patterns make a form of any argument. */
  private static final List<String> FORM_MAKERS = List.of("forms.", "notes.");

  private static final Map<Entry, Parsed> PATTERNS = new ConcurrentHashMap<>();

  private record Entry(String key, Locale locale) {}

  private record Parsed(MessageFormat format, Map<String, Slot> slots) {}

  private Bundles() {}

  static boolean has(String key, Locale locale) {
    return bundleOf(key, locale).containsKey(nameOf(key));
  }

  static String format(Message message, Locale locale) {
    if (message.key().equals(Message.CAPITALISED)) {
      return worded(message, "", locale).toString();
    }
    Parsed parsed = PATTERNS.computeIfAbsent(new Entry(message.key(), locale), Bundles::parse);
    List<Object> given = message.arguments();
    Map<String, Object> values = new HashMap<>();
    parsed.slots.forEach(
        (name, slot) -> {
          if (slot instanceof Slot.Note note) {
            values.put(name, format(note.name(), locale));
          } else if (slot instanceof Slot.Naming) {
            values.put(name, NoteNaming.of(locale).id());
          } else if (slot instanceof Slot.Argument asked && asked.index() < given.size()) {
            values.put(name, worded(given.get(asked.index()), asked.form(), locale));
          }
        });
    synchronized (parsed.format) {
      return parsed.format.format(values);
    }
  }

  private static Parsed parse(Entry entry) {
    String pattern = bundleOf(entry.key, entry.locale).getString(nameOf(entry.key));
    return new Parsed(
        new MessageFormat(pattern, entry.locale.stripExtensions()), Slot.allIn(pattern));
  }

  private static Object worded(Object argument, String form, Locale locale) {
    if (argument instanceof List<?> items) {
      return ListFormatter.getInstance(locale.stripExtensions())
          .format(items.stream().map(item -> worded(item, form, locale)).toList());
    }
    if (argument instanceof Message message && message.key().equals(Message.CAPITALISED)) {
      String text = worded(message.arguments().get(0), form, locale).toString();
      return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(locale) + text.substring(1);
    }
    if (form.equals("lower")) {
      return worded(argument, "", locale).toString().toLowerCase(locale);
    }
    Object formed = form.isEmpty() ? argument : inForm(argument, form, locale);
    return formed instanceof Message message ? format(message, locale) : formed;
  }

  /** The argument's own pattern for this form, or the language's rule for it, or it unchanged. */
  private static Object inForm(Object argument, String form, Locale locale) {
    if (argument instanceof Message message && has(message.key() + "." + form, locale)) {
      return new Message(message.key() + "." + form, message.arguments());
    }
    for (String bundle : FORM_MAKERS) {
      if (has(bundle + form, locale)) {
        return Message.of(bundle + form, argument);
      }
    }
    return argument;
  }

  private static ResourceBundle bundleOf(String key, Locale locale) {
    String bundle = key.substring(0, key.indexOf('.'));
    return ResourceBundle.getBundle("org.inkstave.messages." + bundle, locale, NO_FALLBACK);
  }

  private static String nameOf(String key) {
    return key.substring(key.indexOf('.') + 1);
  }
}
