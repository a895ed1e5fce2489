package yal.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The real {@code yal --serve} on a free port, and a client that asks as its page does. */
final class WorkbenchProcess implements AutoCloseable {
  final URI address;
  private final Process process;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  WorkbenchProcess(Path texts, String... arguments) throws IOException {
    this(texts, "", List.of(arguments));
  }

  WorkbenchProcess(Path texts, String browser, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Command.YAL.toString(), "--serve=0"));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Command.ROOT.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(Map.of("YAL_WORKBENCH", texts.toString(), "BROWSER", browser));
    process = builder.start();
    String line = process.inputReader(UTF_8).readLine();
    assertThat(line).startsWith("The workbench is at http://127.0.0.1:");
    address = URI.create(line.substring(line.indexOf("http:")));
  }

  /** A GET without a body, and else a POST. Returns when the headers have come. */
  HttpResponse<Stream<String>> send(String route, String body) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(route));
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return client.send(request.build(), HttpResponse.BodyHandlers.ofLines());
  }

  /** The messages of an answer, as they come. */
  Stream<Map<String, String>> ask(String route, String body) throws Exception {
    HttpResponse<Stream<String>> response = send(route, body);
    if (response.statusCode() != 200) {
      throw new AssertionError(response.statusCode() + " " + response.body().toList());
    }
    return response.body().map(WorkbenchProcess::fieldsOf);
  }

  /** The status and the text of an answer. */
  String answerTo(String route, String body) throws Exception {
    HttpResponse<Stream<String>> response = send(route, body);
    return response.statusCode() + " " + response.body().collect(joining("\n"));
  }

  List<Map<String, String>> texts(String kind) throws Exception {
    return ask("texts", null).filter(message -> message.get("kind").equals(kind)).toList();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    client.shutdownNow();
  }

  private static Map<String, String> fieldsOf(String line) {
    return Stream.of(line.split("&", -1))
        .map(field -> field.split("=", 2))
        .collect(toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
  }
}
