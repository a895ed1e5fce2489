package yal.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A headless browser. Where there is none, the test is skipped, except in CI. */
final class Chromium implements AutoCloseable {
  private final Process process;
  private final URI address;

  Chromium(Path profile) throws IOException {
    assumeTrue(
        System.getenv("YAL_REQUIRE_BROWSER") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium"))),
        "no page is tested, since chromium is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                // Keeps a sandboxed frame in its tab's process, where the tab's client can read it.
                "--disable-features=IsolateSandboxedIframes",
                "--window-size=1366,768",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    BufferedReader output = process.inputReader(UTF_8);
    String line = output.lines().filter(each -> each.contains("ws://")).findFirst().orElseThrow();
    address = URI.create(line.substring(line.indexOf("ws://")));
    // A full pipe would halt the browser.
    Thread.ofPlatform().daemon().start(() -> drain(output));
  }

  DevTools newTab() throws InterruptedException {
    try (DevTools whole = new DevTools(address)) {
      Object id = whole.call("Target.createTarget", "{url: 'about:blank'}").get("targetId");
      DevTools tab = new DevTools(address.resolve("/devtools/page/" + id));
      tab.call("Page.enable", "{}");
      return tab;
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }

  private static void drain(BufferedReader output) {
    try {
      output.transferTo(Writer.nullWriter());
    } catch (IOException closed) {
      // The browser has ended.
    }
  }
}
