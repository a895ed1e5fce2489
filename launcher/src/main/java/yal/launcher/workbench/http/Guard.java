package yal.launcher.workbench.http;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_LENGTH_REQUIRED;
import static java.net.HttpURLConnection.HTTP_SEE_OTHER;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Lets only the workbench's own page through. Every path starts with the token: a cookie would also
 * go to every other server on this machine.
 */
public final class Guard implements HttpHandler {
  public static final int MOST_REQUEST_BYTES = 1_000_000;

  private static final int TOKEN_BYTES = 16;
  private static final int DEFAULT_HTTP_PORT = 80;

  /** What answers the requests that are let through. */
  public interface Handler {
    void handle(Request request) throws IOException;
  }

  private final String token = newToken();
  private final String ticket = newToken();
  private final AtomicBoolean isTicketValid = new AtomicBoolean();
  private final List<String> hosts;
  private final Handler handler;

  public Guard(int port, Handler handler) {
    String suffix = port == DEFAULT_HTTP_PORT ? "" : ":" + port;
    hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
    this.handler = handler;
  }

  public String address() {
    return addressWith(token);
  }

  /** Leads to {@link #address} once. It is for a command line, which other users can see. */
  public String addressForOneVisit() {
    isTicketValid.set(true);
    return addressWith(ticket);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        admit(exchange);
      } catch (Refusal refusal) {
        Request.refuse(exchange, refusal);
      } catch (RuntimeException fault) {
        System.err.println("yal: internal error: " + fault);
        Request.refuse(exchange, new Refusal(HTTP_INTERNAL_ERROR, "internal error: " + fault));
      }
    }
  }

  private void admit(HttpExchange exchange) throws IOException {
    checkSender(exchange.getRequestHeaders());
    String[] path =
        Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "").split("/", 3);
    String given = path.length > 1 ? path[1] : "";
    if (matches(given, ticket) && isTicketValid.getAndSet(false)) {
      leadToPage(exchange);
    } else if (!matches(given, token)) {
      throw new Refusal(
          HTTP_FORBIDDEN,
          "the workbench needs the whole address that yal --serve printed, which is new at each"
              + " start");
    } else if (path.length < 3) {
      leadToPage(exchange);
    } else {
      checkSize(exchange.getRequestHeaders());
      handler.handle(new Request(exchange, path[2]));
    }
  }

  /** Host tells of a foreign name that resolves to this machine, and Origin of a foreign page. */
  private void checkSender(Headers headers) {
    List<String> host = headers.getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.getFirst())) {
      throw new Refusal(HTTP_FORBIDDEN, "the workbench answers only as " + hosts.getFirst());
    }
    List<String> own = List.of("http://" + host.getFirst());
    if (!headers.getOrDefault("Origin", own).equals(own)) {
      throw new Refusal(HTTP_FORBIDDEN, "the workbench answers only its own page");
    }
  }

  /** Goes by the headers, so nothing of an oversized body is waited for. */
  private static void checkSize(Headers headers) {
    if (headers.containsKey("Transfer-Encoding")) {
      throw new Refusal(HTTP_LENGTH_REQUIRED, "a request must say how long it is");
    }
    // The server has refused a length that is no number.
    String length = Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0");
    if (Long.parseLong(length) > MOST_REQUEST_BYTES) {
      throw new Refusal(HTTP_ENTITY_TOO_LARGE, "the text is over the limit of 1 MB");
    }
  }

  private void leadToPage(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Location", "/" + token + "/");
    exchange.sendResponseHeaders(HTTP_SEE_OTHER, -1);
  }

  private String addressWith(String secret) {
    return "http://" + hosts.getFirst() + "/" + secret + "/";
  }

  private static boolean matches(String given, String secret) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
  }

  private static String newToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
