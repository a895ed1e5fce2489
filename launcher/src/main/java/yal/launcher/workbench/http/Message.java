package yal.launcher.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** One line of an answer. It is encoded as a URL's query is, which a browser can read by itself. */
public record Message(String line) {
  public static Message of(String kind) {
    return new Message("kind=" + kind);
  }

  public static Message of(String kind, String text) {
    return of(kind).with("text", text);
  }

  public Message with(String name, Object value) {
    return new Message(line + "&" + name + "=" + URLEncoder.encode(value.toString(), UTF_8));
  }
}
