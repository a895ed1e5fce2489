package yal.tools;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes strings, integers, lists and maps as JSON that is safe inside a script element. */
final class Json {
  private Json() {}

  static String of(Object value) {
    StringBuilder json = new StringBuilder();
    write(value, json);
    return json.toString();
  }

  private static void write(Object value, StringBuilder json) {
    switch (value) {
      case String text -> writeString(text, json);
      case List<?> list -> {
        json.append('[');
        for (int i = 0; i < list.size(); i++) {
          write(list.get(i), json.append(i == 0 ? "" : ","));
        }
        json.append(']');
      }
      case Map<?, ?> map -> {
        String before = "{";
        for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
          write(entry.getKey(), json.append(before));
          write(entry.getValue(), json.append(':'));
          before = ",";
        }
        json.append('}');
      }
      default -> json.append(value);
    }
  }

  private static void writeString(String text, StringBuilder json) {
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '<' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }
}
