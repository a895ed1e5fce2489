package yal.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the workbench starts, and whom it answers. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchGuardTest {
  private static final String RUN = "run?tab=a&dialect=yal&collector=copying";

  @TempDir static Path directory;
  private static WorkbenchProcess workbench;

  @BeforeAll
  static void start() throws IOException {
    Path browser = directory.resolve("browser");
    Files.writeString(
        browser, "#!/bin/sh\necho \"$1\" >\"$0.partial\" && mv \"$0.partial\" \"$0.address\"\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    workbench = new WorkbenchProcess(directory.resolve("texts"), browser.toString(), List.of());
  }

  @AfterAll
  static void stop() {
    workbench.close();
  }

  @ParameterizedTest
  @CsvSource({
    "GET /TOKEN/, Host: 127.0.0.1:PORT, 200",
    "GET /TOKEN/, Host: localhost:PORT, 200",
    "GET /TOKEN, Host: 127.0.0.1:PORT, 303",
    "GET /, Host: 127.0.0.1:PORT, 403",
    "GET /texts, Host: 127.0.0.1:PORT, 403",
    "GET /TOKEN0/texts, Host: 127.0.0.1:PORT, 403",
    "POST /0123456789abcdef0123456789abcdef/RUN, Host: 127.0.0.1:PORT, 403",
    "GET /TOKEN/, Host: other.invalid:PORT, 403",
    "GET /TOKEN/, Host: 127.0.0.1, 403",
    "GET /TOKEN/, Accept: text/html, 403",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:PORT, 200",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Origin: http://127.0.0.1, 403",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Origin: http://other.invalid, 403",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Origin: null, 403",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Content-Length: 1000001, 413",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Content-Length: 99999999999, 413",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Content-Length: many, 400",
    "POST /TOKEN/RUN, Host: 127.0.0.1:PORT|Transfer-Encoding: chunked, 411",
    "GET /TOKEN/RUN, Host: 127.0.0.1:PORT, 404",
    "GET /TOKEN/Routes.class, Host: 127.0.0.1:PORT, 404",
    "GET /TOKEN/codemirror/../../java.options, Host: 127.0.0.1:PORT, 404"
  })
  void aRequestIsJudgedByItsHeadersAlone(String request, String headers, int status)
      throws IOException {
    int port = workbench.address.getPort();
    String head =
        (request + " HTTP/1.1|" + headers + "||")
            .replace("|", "\r\n")
            .replace("/TOKEN", workbench.address.getPath().replaceFirst("/$", ""))
            .replace("PORT", Integer.toString(port))
            .replace("RUN", RUN);
    try (Socket socket = new Socket(workbench.address.getHost(), port)) {
      socket.getOutputStream().write(head.getBytes(UTF_8));
      BufferedReader answer =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      assertThat(answer.readLine()).startsWith("HTTP/1.1 " + status);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run?tab=a&dialect=scheme&collector=copying | 400 there is no dialect scheme
          run?tab=a&dialect=yal&collector=none       | 400 gc must be copying or
          run?tab=a&dialect=hyper&collector=copying  | 400 the only collector of Hyperlisp
          run?tab=a&dialect=yal                      | 400 the parameter collector is missing
          stop?tab=unknown                           | 409 this tab has no Lisp
          """)
  void aMalformedRequestIsToldWhatIsWrong(String route, String answer) throws Exception {
    assertThat(workbench.answerTo(route, "1")).startsWith(answer);
  }

  /** A server that listened on every address would be in the way. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void itsPortIsTakenOnOneAddressOnly() throws IOException {
    InetAddress neighbour = InetAddress.ofLiteral("127.0.0.2");
    try (ServerSocket beside = new ServerSocket(workbench.address.getPort(), 1, neighbour)) {
      assertThat(beside.isBound()).isTrue();
    }
  }

  @Test
  void theBrowserIsGivenAnAddressThatWorksOnce() throws Exception {
    Path given = directory.resolve("browser.address");
    while (!Files.exists(given)) {
      Thread.sleep(20);
    }
    String once = Files.readString(given).strip();
    assertThat(once).isNotEqualTo(workbench.address.toString());
    assertThat(workbench.send(once, null).headers().firstValue("Location"))
        .contains(workbench.address.getPath());
    assertThat(workbench.answerTo(once, null)).startsWith("403 the workbench needs the whole");
  }

  @Test
  void theTimelineIsServedInASandbox() throws Exception {
    assertThat(workbench.answerTo("step?tab=b&dialect=yal&collector=copying", "(CAR '(A))"))
        .contains("kind=timeline");
    HttpResponse<Stream<String>> page = workbench.send("timeline?tab=b", null);
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("sandbox allow-scripts; default-src 'none';");
    assertThat(page.body()).anyMatch(line -> line.contains("(CAR "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--serve=http",
        "--serve=65536",
        "--serve=PORT",
        "--serve=0 --heap=lots",
        "--serve=0 --time-limit=0",
        "--serve=0 --gc=refcount",
        "--serve=0 --dap",
        "--serve=0 -e 1",
        "--serve=0 examples/app.js",
        "--serve=0 --encoding=none examples/wang.yal",
        "--time-limit=5 -e 1"
      })
  void whatCannotBeServedIsOneLineAndStatusTwo(String arguments) throws Exception {
    String port = Integer.toString(workbench.address.getPort());
    Command done = Command.yal(arguments.replace("PORT", port).split(" ", -1)).withoutProgress();
    assertThat(done.output().lines()).singleElement().asString().startsWith("yal: ");
    assertThat(done.status()).isEqualTo(2);
  }
}
