package yal.launcher.workbench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import yal.launcher.language.DialectChoice;
import yal.launcher.workbench.http.Guard;
import yal.launcher.workbench.lisp.ConfinedLisp;
import yal.launcher.workbench.lisp.Setup;
import yal.launcher.workbench.texts.DraftFolder;
import yal.launcher.workbench.texts.Example;

/** Starts the server, which then runs until the process is ended. */
public final class Workbench {
  private static final int USUAL_PORT = 1985;

  private Workbench() {}

  /** What it throws has a message for the user. */
  public static void start(WorkbenchOptions options) throws IOException {
    checkOptions(options);
    Path home = Path.of(System.getProperty("yal.home")).toRealPath();
    DraftFolder drafts = new DraftFolder();
    PageFiles files = new PageFiles(home.resolve("workbench/codemirror.jar"));
    Routes routes = new Routes(options, files, examples(options, home), drafts);
    HttpServer server = listen(options);
    Guard guard = new Guard(server.getAddress().getPort(), routes);
    server.createContext("/", guard);
    server.setExecutor(Executors.newCachedThreadPool());
    server.start();
    System.out.println("The workbench is at " + guard.address());
    System.out.println("Your texts are kept in " + drafts.path + ". Ctrl-C ends the server.");
    BrowserCommand.find().ifPresent(browser -> browser.open(guard.addressForOneVisit()));
  }

  /** The language is the judge of its own options. Asking it also spares the first run the wait. */
  private static void checkOptions(WorkbenchOptions options) throws IOException {
    try {
      new ConfinedLisp(new Setup(DialectChoice.YAL, "copying"), options.limits(), false).discard();
    } catch (IllegalArgumentException refused) {
      throw new IOException(
          String.valueOf(refused.getMessage()).lines().findFirst().orElse(""), refused);
    }
  }

  private static List<Example> examples(WorkbenchOptions options, Path home) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path file : options.files()) {
      if (Files.size(file) > Guard.MOST_REQUEST_BYTES) {
        throw new IOException(file + " is over the workbench's limit of 1 MB");
      }
      DialectChoice dialect = DialectChoice.of(file).or(options::dialect).orElse(DialectChoice.YAL);
      examples.add(Example.given(file, dialect, options.encoding()));
    }
    examples.addAll(Example.bundled(home.resolve("examples")));
    return examples;
  }

  private static HttpServer listen(WorkbenchOptions options) throws IOException {
    // A request that never ends must not keep its thread.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.ofLiteral("127.0.0.1");
    int port = options.port().orElse(USUAL_PORT);
    try {
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException taken) {
      if (options.port().isPresent()) {
        throw new IOException("cannot listen on port " + port + ": " + taken.getMessage(), taken);
      }
      return HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    }
  }
}
