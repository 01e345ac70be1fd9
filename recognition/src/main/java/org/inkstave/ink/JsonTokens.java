package org.inkstave.ink;

import static org.inkstave.ink.BadDrawingException.malformed;
import static org.inkstave.ink.BadDrawingException.overLimit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.inkstave.music.Time;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;

/** Takes values from a drawing's JSON, and says where one is not of its type. */
abstract class JsonTokens {
  final JsonParser in;

  JsonTokens(JsonParser in) {
    this.in = in;
  }

  final Time time() {
    String figures = text();
    try {
      return Time.parse(figures);
    } catch (IllegalArgumentException e) {
      throw wrong("ink.bad-time");
    }
  }

  /** Moves to the value of the object's next field that is not null, and gives its name. */
  final @Nullable String nextField() {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      if (in.nextToken() != JsonToken.VALUE_NULL) {
        return name;
      }
    }
    return null;
  }

  final <T> List<T> list(int limit, String tooMany, Supplier<T> item) {
    expect(JsonToken.START_ARRAY, "ink.not-a-list");
    List<T> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (items.size() == limit) {
        throw overLimit(tooMany, limit);
      }
      items.add(item.get());
    }
    return items;
  }

  final double number() {
    if (!in.currentToken().isNumeric()) {
      throw wrong("ink.not-a-number");
    }
    double number = in.getDoubleValue();
    if (!Double.isFinite(number)) {
      throw wrong("ink.not-finite");
    }
    return number;
  }

  final String text() {
    expect(JsonToken.VALUE_STRING, "ink.not-text");
    return in.getString();
  }

  final void expect(JsonToken token, String complaint) {
    if (in.currentToken() != token) {
      throw wrong(complaint);
    }
  }

  final BadDrawingException wrong(String complaint) {
    return malformed(complaint, here());
  }

  final BadDrawingException missing(String field) {
    return malformed("ink.no-field", here(), field);
  }

  final JsonPointer here() {
    return in.streamReadContext().pathAsPointer();
  }
}
