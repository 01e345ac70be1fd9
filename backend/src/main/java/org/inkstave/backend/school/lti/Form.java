package org.inkstave.backend.school.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Names and values, encoded for a query or a posted form. A missing value is left out. */
final class Form {
  private final StringJoiner pairs = new StringJoiner("&");

  Form with(String name, @Nullable String value) {
    if (value != null) {
      pairs.add(name + "=" + URLEncoder.encode(value, UTF_8));
    }
    return this;
  }

  @Override
  public String toString() {
    return pairs.toString();
  }
}
