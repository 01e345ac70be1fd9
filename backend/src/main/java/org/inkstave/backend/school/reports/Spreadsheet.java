package org.inkstave.backend.school.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.inkstave.text.Message;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A CSV file in which no cell can be taken for a formula. */
final class Spreadsheet {
  /** Where a formula could start, also for a spreadsheet that splits cells at semicolons. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

  /** The byte order mark tells Excel that the accents are UTF-8. */
  private final StringBuilder text = new StringBuilder("\uFEFF");

  private final Message name;
  private final Locale locale;

  /** Where a language has one, its Excel parts cells at semicolons. */
  private final boolean decimalComma;

  /** The same few messages fill thousands of cells. */
  private final Map<Message, String> worded = new HashMap<>();

  Spreadsheet(Message name, Locale locale) {
    this.name = name;
    this.locale = locale;
    decimalComma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
  }

  String words(Message message) {
    return worded.computeIfAbsent(message, it -> it.in(locale));
  }

  /** Each cell is a number, a message, or text that is the same in every language. */
  void add(List<?> row) {
    text.append(
        row.stream().map(this::cell).collect(joining(decimalComma ? ";" : ",", "", "\r\n")));
  }

  private String cell(Object value) {
    if (value instanceof Number) {
      return decimalComma ? value.toString().replace('.', ',') : value.toString();
    }
    String shown = value instanceof Message message ? words(message) : value.toString();
    return '"' + FORMULA.matcher(shown).replaceAll("$1'").replace("\"", "\"\"") + '"';
  }

  ResponseEntity<byte[]> download() {
    String file = words(name).replaceAll("[\\\\/:*?\"<>|]", "-") + ".csv";
    return ResponseEntity.ok()
        .contentType(new MediaType("text", "csv", UTF_8))
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(file, UTF_8).build().toString())
        .body(text.toString().getBytes(UTF_8));
  }
}
