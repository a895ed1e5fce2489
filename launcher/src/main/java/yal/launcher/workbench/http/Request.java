package yal.launcher.workbench.http;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Objects;

/** A request that has passed the {@link Guard}, and the ways to answer it. */
public final class Request {
  /** The workbench's page loads nothing but its own files, and no other page may frame it. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; frame-src 'self'; frame-ancestors 'none'; base-uri 'none';"
          + " form-action 'none'";

  /** A page that shows a run has an origin of its own, and can send nothing anywhere. */
  private static final String FRAME_POLICY =
      "sandbox allow-scripts; default-src 'none'; script-src 'unsafe-inline';"
          + " style-src 'unsafe-inline'; frame-ancestors 'self'";

  private final HttpExchange exchange;
  private final String route;

  Request(HttpExchange exchange, String path) {
    this.exchange = exchange;
    route = exchange.getRequestMethod() + " " + path;
  }

  /** The method and the path after the token, as in {@code POST run}. */
  public String route() {
    return route;
  }

  public String parameter(String name) {
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    for (String pair : query.split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        return URLDecoder.decode(pair.substring(name.length() + 1), UTF_8);
      }
    }
    throw new Refusal(HTTP_BAD_REQUEST, "the parameter " + name + " is missing");
  }

  public String body() throws IOException {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(exchange.getRequestBody().readAllBytes()))
          .toString();
    } catch (CharacterCodingException e) {
      throw new Refusal(HTTP_BAD_REQUEST, "the text is not UTF-8");
    }
  }

  public void answerWithFile(String type, byte[] content) throws IOException {
    send(exchange, HTTP_OK, type, POLICY, content);
  }

  public void answerWithFrame(String page) throws IOException {
    send(exchange, HTTP_OK, "text/html", FRAME_POLICY, page.getBytes(UTF_8));
  }

  /** May be called again and again, and each time reaches the browser at once. */
  public void answer(List<Message> messages) throws IOException {
    if (exchange.getResponseCode() < 0) {
      describe(exchange, "text/plain", POLICY);
      exchange.sendResponseHeaders(HTTP_OK, 0);
    }
    StringBuilder lines = new StringBuilder();
    messages.forEach(message -> lines.append(message.line()).append('\n'));
    OutputStream out = exchange.getResponseBody();
    out.write(lines.toString().getBytes(UTF_8));
    out.flush();
  }

  static void refuse(HttpExchange exchange, Refusal refusal) throws IOException {
    // The body may be unread, so the connection cannot carry a further request.
    exchange.getResponseHeaders().set("Connection", "close");
    byte[] reason = String.valueOf(refusal.getMessage()).getBytes(UTF_8);
    send(exchange, refusal.status, "text/plain", POLICY, reason);
  }

  private static void send(
      HttpExchange exchange, int status, String type, String policy, byte[] content)
      throws IOException {
    describe(exchange, type, policy);
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, hasBody ? content.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(content);
      exchange.getResponseBody().flush();
    }
  }

  private static void describe(HttpExchange exchange, String type, String policy) {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", policy);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
  }
}
