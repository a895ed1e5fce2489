package yal.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graalvm.shadowed.org.json.JSONArray;
import org.graalvm.shadowed.org.json.JSONObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks each debugger's protocol to the command, on loopback. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DebuggersTest {
  private static final String PROGRAM =
      """
      (DE FACT (N)
        (IF (ZEROP N)
            1
            (TIMES N (FACT (SUB1 N)))))
      (DE OUTER (L)
        (PLUS (FACT 2) (LENGTH L)))
      (PRINT (OUTER '(A B)))
      """;

  /** Line 3 is the place to stop. RUN has been called once before the program waits for a line. */
  private static final String LEXICAL_PROGRAM =
      """
      (defun run (plain shared)
        (let ((reader (lambda () shared)) (ring (let ((l (list 1 2))) (nconc l l))))
          (identity ring)
          (list plain shared (funcall reader))))
      (format t "first ~S~%" (run 0 0))
      (read-line)
      (format t "second ~S~%" (run 1 2))
      """;

  private final Inbox inbox = new Inbox();
  private int sent;

  @TempDir Path directory;
  private Path file;
  private Process process;
  private BufferedReader output;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void anEditorDebugsOverDap() throws Exception {
    int port = freePort();
    launch(
        "p.yal", PROGRAM, "--dap=127.0.0.1:" + port, "--dap.Suspend=false", "--dap.WaitAttached");
    lineWith("Starting server");
    try (Socket socket = dapAttach(port)) {
      dap(
          socket,
          "setBreakpoints",
          "{source: {path: '" + file + "'}, breakpoints: [{line: 4, condition: '(EQ N 1)'}]}");
      dap(socket, "configurationDone", "{}");

      JSONArray frames = dapStop(socket);
      assertThat(dapPlaces(frames))
          .containsExactly("FACT:4", "FACT:4", "OUTER:6", "the top level:7");
      int scope = dapScope(socket, frames);
      assertThat(each(dapVariables(socket, scope), DebuggersTest::dapBinding))
          .containsExactly("N=1", "L=(A B)");
      assertThat(dapEvaluate(socket, frames, 1, "(CONS N L)")).isEqualTo("(2 A B)");
      dapEvaluate(socket, frames, 2, "(SETQ L NIL)");
      dap(socket, "setVariable", "{variablesReference: " + scope + ", name: N, value: '2'}");
      dap(socket, "setBreakpoints", "{source: {path: '" + file + "'}, breakpoints: []}");

      dap(socket, "stepIn", "{threadId: 1}");
      assertThat(dapPlaces(dapStop(socket))).hasSize(5).startsWith("FACT:2");
      dap(socket, "stepOut", "{threadId: 1}");
      assertThat(dapPlaces(dapStop(socket))).hasSize(4).startsWith("FACT:4");
      dap(socket, "continue", "{threadId: 1}");
      assertThat(
              inbox
                  .next(
                      m ->
                          "output".equals(m.opt("event"))
                              && "stdout".equals(m.optQuery("/body/category")))
                  .query("/body/output"))
          .isEqualTo("4\n");
    }
  }

  @Test
  void chromeDebugsOverItsProtocol() throws Exception {
    launch("p.yal", PROGRAM, "--inspect=127.0.0.1:" + freePort(), "--inspect.Path=test");
    DevTools tools = chromeAttach();

    assertThat(chromePlace(chromeStop(tools))).isEqualTo("the top level:1");
    tools.call("Debugger.setBreakpointByUrl", "{lineNumber: 2, urlRegex: '.*p.yal'}");
    tools.call("Debugger.resume", "{}");

    JSONObject frame = chromeStop(tools);
    assertThat(chromePlace(frame)).isEqualTo("FACT:3");
    JSONArray variables = chromeProperties(tools, frame.query("/scopeChain/0/object/objectId"));
    assertThat(each(variables, v -> v.getString("name"))).containsExactly("N", "L");
    assertThat(chromeEvaluate(tools, frame, "(PLUS N (LENGTH L))").get("value")).isEqualTo(2);
    tools.call("Debugger.stepOut", "{}");
    assertThat(chromePlace(chromeStop(tools))).isEqualTo("FACT:4");
    tools.call("Debugger.resume", "{}");
    assertThat(output.lines().anyMatch("4"::equals)).isTrue();
    tools.close();
  }

  @Test
  void anEditorThatAttachesLateOpensARingAndSetsACapturedVariable() throws Exception {
    int port = freePort();
    launch(
        "p.lisp",
        LEXICAL_PROGRAM,
        "--dap=127.0.0.1:" + port,
        "--dap.Suspend=false",
        "--dap.WaitAttached=false");
    lineWith("first");
    try (Socket socket = dapAttach(port)) {
      dap(socket, "setBreakpoints", "{source: {path: '" + file + "'}, breakpoints: [{line: 3}]}");
      dap(socket, "configurationDone", "{}");
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();

      int scope = dapScope(socket, dapStop(socket));
      int ring = dapVariables(socket, scope).getJSONObject(0).getInt("variablesReference");
      assertThat(each(dapVariables(socket, ring), DebuggersTest::dapBinding))
          .containsExactly("car=1", "cdr=#1=(2 1 . #1#)");
      dap(socket, "setVariable", "{variablesReference: " + scope + ", name: PLAIN, value: '10'}");
      dap(socket, "setVariable", "{variablesReference: " + scope + ", name: SHARED, value: '1/2'}");
      dap(socket, "continue", "{threadId: 1}");
      assertThat(lineWith("second")).isEqualTo("second (10 1/2 1/2)");
    }
  }

  @Test
  void chromeThatAttachesLateOpensARingAndSetsACapturedVariable() throws Exception {
    launch(
        "p.lisp", LEXICAL_PROGRAM, "--inspect=127.0.0.1:" + freePort(), "--inspect.Suspend=false");
    try (DevTools tools = chromeAttach("first")) {
      tools.call("Debugger.setBreakpointByUrl", "{lineNumber: 2, urlRegex: '.*p.lisp'}");
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();

      JSONObject frame = chromeStop(tools);
      Object ring = chromeEvaluate(tools, frame, "ring").get("objectId");
      assertThat(each(chromeProperties(tools, ring), v -> v.getString("name")))
          .containsExactly("car", "cdr");
      chromeSet(tools, frame, "PLAIN", "nil");
      chromeSet(tools, frame, "SHARED", "2.5");
      tools.call("Debugger.resume", "{}");
      assertThat(lineWith("second")).isEqualTo("second (NIL 2.5 2.5)");
    }
  }

  private void launch(String name, String program, String... options) throws IOException {
    file = Files.writeString(directory.toRealPath().resolve(name), program);
    List<String> command = new ArrayList<>(List.of(Command.YAL.toString(), file.toString()));
    command.addAll(List.of(options));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
  }

  private String lineWith(String text) {
    return output.lines().filter(line -> line.contains(text)).findFirst().orElseThrow();
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  private static List<String> each(JSONArray array, Function<JSONObject, String> text) {
    return IntStream.range(0, array.length()).mapToObj(array::getJSONObject).map(text).toList();
  }

  private JSONObject dap(Socket socket, String command, String arguments) throws Exception {
    int number = ++sent;
    String request =
        new JSONObject(Map.of("seq", number, "type", "request", "command", command))
            .put("arguments", new JSONObject(arguments))
            .toString();
    socket
        .getOutputStream()
        .write(("Content-Length: " + request.length() + "\r\n\r\n" + request).getBytes(UTF_8));
    JSONObject response = inbox.next(message -> message.optInt("request_seq") == number);
    assertThat(response.getBoolean("success")).as(response.toString()).isTrue();
    return response.optJSONObject("body");
  }

  private Socket dapAttach(int port) throws Exception {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    Thread.ofVirtual().start(() -> receive(socket));
    dap(
        socket,
        "initialize",
        "{adapterID: test, pathFormat: path, linesStartAt1: true, columnsStartAt1: true}");
    dap(socket, "attach", "{}");
    return socket;
  }

  private int dapScope(Socket socket, JSONArray frames) throws Exception {
    String request = "{frameId: " + frames.query("/0/id") + "}";
    return (int) dap(socket, "scopes", request).query("/scopes/0/variablesReference");
  }

  private JSONArray dapVariables(Socket socket, int owner) throws Exception {
    return dap(socket, "variables", "{variablesReference: " + owner + "}")
        .getJSONArray("variables");
  }

  private static String dapBinding(JSONObject variable) {
    return variable.get("name") + "=" + variable.get("value");
  }

  private JSONArray dapStop(Socket socket) throws Exception {
    Object thread =
        inbox.next(message -> "stopped".equals(message.opt("event"))).query("/body/threadId");
    return dap(socket, "stackTrace", "{threadId: " + thread + "}").getJSONArray("stackFrames");
  }

  private String dapEvaluate(Socket socket, JSONArray frames, int frame, String form)
      throws Exception {
    String request =
        "{context: repl, frameId: "
            + frames.getJSONObject(frame).get("id")
            + ", expression: '"
            + form
            + "'}";
    return dap(socket, "evaluate", request).getString("result");
  }

  private static List<String> dapPlaces(JSONArray frames) {
    return each(frames, frame -> frame.get("name") + ":" + frame.get("line"));
  }

  private void receive(Socket socket) {
    try {
      DataInputStream in = new DataInputStream(socket.getInputStream());
      while (!socket.isClosed()) {
        String header = "";
        while (!header.endsWith("\r\n\r\n")) {
          header += (char) in.readUnsignedByte();
        }
        int length = Integer.parseInt(header.replaceAll("\\D", ""));
        inbox.add(new JSONObject(new String(in.readNBytes(length), UTF_8)));
      }
    } catch (IOException closed) {
      // The run is over.
    }
  }

  /** Attaches once the program has printed these texts. */
  private DevTools chromeAttach(String... awaited) throws InterruptedException {
    Matcher address = Pattern.compile("ws://\\S+").matcher(lineWith("ws://"));
    assertThat(address.find()).isTrue();
    List.of(awaited).forEach(this::lineWith);
    DevTools tools = new DevTools(URI.create(address.group()));
    tools.call("Runtime.enable", "{}");
    tools.call("Debugger.enable", "{}");
    tools.call("Runtime.runIfWaitingForDebugger", "{}");
    return tools;
  }

  private static JSONArray chromeProperties(DevTools tools, Object id) throws InterruptedException {
    String request = "{ownProperties: true, objectId: '" + id + "'}";
    return tools.call("Runtime.getProperties", request).getJSONArray("result");
  }

  private static JSONObject chromeEvaluate(DevTools tools, JSONObject frame, String form)
      throws InterruptedException {
    JSONObject request = new JSONObject(frame, "callFrameId").put("expression", form);
    return tools.call("Debugger.evaluateOnCallFrame", request).getJSONObject("result");
  }

  /** As the pane of scopes does it: the form's result goes back by its id, or else as a value. */
  private static void chromeSet(DevTools tools, JSONObject frame, String name, String form)
      throws InterruptedException {
    JSONObject result = chromeEvaluate(tools, frame, form);
    JSONObject value = new JSONObject(result, result.has("objectId") ? "objectId" : "value");
    JSONObject request =
        new JSONObject(frame, "callFrameId").put("scopeNumber", 0).put("variableName", name);
    tools.call("Debugger.setVariableValue", request.put("newValue", value));
  }

  private static JSONObject chromeStop(DevTools tools) throws InterruptedException {
    return (JSONObject) tools.event("Debugger.paused").query("/params/callFrames/0");
  }

  private static String chromePlace(JSONObject frame) {
    return frame.get("functionName") + ":" + ((int) frame.query("/location/lineNumber") + 1);
  }
}
