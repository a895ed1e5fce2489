package yal.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graalvm.launcher.AbstractLanguageLauncher;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;
import org.graalvm.polyglot.PolyglotException;
import yal.launcher.language.Reports;

/** The {@code yal} command. */
public final class Main extends AbstractLanguageLauncher {
  static final String LANGUAGE = "yal";

  /** Only address space: a page is used when a recursion reaches it. */
  private static final long STACK_BYTES = 2L << 30;

  private static final int USAGE_STATUS = 2;

  private final CommandLine commandLine;

  private Main(CommandLine commandLine) {
    this.commandLine = commandLine;
  }

  public static void main(String[] arguments) {
    CommandLine commandLine;
    try {
      commandLine = new CommandLine(List.of(arguments));
      if (commandLine.serves() && !commandLine.help && !commandLine.version) {
        ServeCommand.start(commandLine);
        new JavaHeapKeeper().start();
        return;
      }
    } catch (UsageException mistake) {
      System.err.println("yal: " + mistake.getMessage());
      System.exit(USAGE_STATUS);
      return;
    }
    new Thread(null, () -> start(commandLine, arguments), LANGUAGE, STACK_BYTES).start();
    HeadStart.prepare(commandLine.dialect);
    new JavaHeapKeeper().start();
  }

  private static void start(CommandLine commandLine, String[] arguments) {
    Training.runIfAsked();
    new Main(commandLine).launch(arguments);
  }

  @Override
  protected List<String> preprocessArguments(List<String> all, Map<String, String> options) {
    if (commandLine.help) {
      System.out.print(CommandLine.USAGE);
      throw exit();
    }
    if (commandLine.version) {
      printVersion();
      throw exit();
    }
    return commandLine.graalVmArguments;
  }

  @Override
  protected void launch(Context.Builder builder) {
    // Set here because the base class would build a second engine just to check them.
    commandLine.languageOptions.forEach(
        (name, value) -> builder.option(commandLine.dialect.language() + "." + name, value));
    if (commandLine.awaitsDebugger()) {
      builder.option(LANGUAGE + ".debuggable", "true");
    }
    builder.out(new StandardOutput());
    builder.arguments(LANGUAGE, commandLine.scriptArguments.toArray(String[]::new));
    for (Path file : commandLine.files) {
      if (Run.otherLanguageOf(file).equals(Optional.of("python"))) {
        // As under the python command, a script can import the modules beside it.
        builder.option("python.PythonPath", file.toAbsolutePath().resolveSibling("").toString());
      }
    }
    int status;
    try (Context context = open(builder)) {
      status = new Run(context, commandLine).toEnd();
    } catch (PolyglotException atExit) {
      System.err.println(Reports.of(atExit));
      status = 1;
    }
    throw exit(status);
  }

  @Override
  protected String getLanguageId() {
    return LANGUAGE;
  }

  /**
   * All that are installed. The script adds others to the module path only when they are wanted.
   */
  @Override
  protected String[] getDefaultLanguages() {
    return new String[0];
  }

  @Override
  protected void printHelp(OptionCategory category) {
    System.out.print(CommandLine.USAGE);
  }

  @Override
  protected void printVersion() {
    try (Engine engine =
        Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build()) {
      Language language = engine.getLanguages().get(LANGUAGE);
      // Only an optimizing runtime has this option, and only with a compiler is it found.
      boolean compiles =
          engine.getOptions().get("compiler.Inlining") != null
              && !commandLine.graalVmArguments.contains("--engine.Compilation=false");
      System.out.println("YAL " + (language == null ? "is missing" : language.getVersion()));
      System.out.println("Java " + Runtime.version());
      System.out.println(
          compiles ? "Graal is compiling" : "Graal is not compiling: programs are interpreted");
    }
  }

  /** Checks the value of a GraalVM option first, since the base class would exit with status 1. */
  @Override
  protected boolean parseCommonOption(
      String prefix, Map<String, String> options, boolean experimental, String argument) {

    int equals = argument.indexOf('=');
    if (equals > 0) {
      String name = argument.substring(2, equals);
      OptionDescriptor option = findOptionDescriptor(name.split("\\.", 2)[0], name);
      try {
        if (option != null) {
          option.getKey().getType().convert(argument.substring(equals + 1));
        }
      } catch (IllegalArgumentException wrongValue) {
        throw refuse(argument + ": " + wrongValue.getMessage());
      }
    }
    return super.parseCommonOption(prefix, options, experimental, argument);
  }

  @Override
  protected AbortException abortUnrecognizedArgument(String argument) {
    return refuse(String.valueOf(CommandLine.unknown(argument).getMessage()));
  }

  private Context open(Context.Builder builder) {
    try {
      return InliningBudget.buildWith(builder);
    } catch (IllegalArgumentException wrongOption) {
      throw refuse(String.valueOf(wrongOption.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private AbortException refuse(String message) {
    System.err.println("yal: " + message);
    return exit(USAGE_STATUS);
  }
}
