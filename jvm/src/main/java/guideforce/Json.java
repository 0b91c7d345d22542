package guideforce;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Writes JSON made of arrays and scalars, which is all that the Python side decodes. */
final class Json {
  private final StringBuilder text = new StringBuilder();
  private boolean needsComma;

  Json open() {
    separate().append('[');
    needsComma = false;
    return this;
  }

  Json close() {
    text.append(']');
    needsComma = true;
    return this;
  }

  <T> Json list(Iterable<T> items, Consumer<T> write) {
    open();
    if (items != null) {
      items.forEach(write);
    }
    return close();
  }

  Json add(long number) {
    separate().append(number);
    return this;
  }

  Json add(boolean flag) {
    separate().append(flag);
    return this;
  }

  Json add(String string) {
    if (string == null) {
      return nothing();
    }
    separate().append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c < ' ') {
        text.append(c < 16 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
    return this;
  }

  Json nothing() {
    separate().append("null");
    return this;
  }

  Json embed(Json other) {
    separate().append(other.text);
    return this;
  }

  byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private StringBuilder separate() {
    if (needsComma) {
      text.append(',');
    }
    needsComma = true;
    return text;
  }
}
