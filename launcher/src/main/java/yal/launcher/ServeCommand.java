package yal.launcher;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import yal.launcher.workbench.Workbench;
import yal.launcher.workbench.WorkbenchOptions;
import yal.launcher.workbench.lisp.RunLimits;

/** {@code yal --serve}: checks that the rest of the command line suits it, and starts it. */
final class ServeCommand {
  private static final Set<String> OPTIONS =
      Set.of("serve", "time-limit", "heap", "max-depth", "dialect", "mexpr", "encoding");
  private static final int LAST_PORT = 65_535;
  private static final int LONGEST_TIME = 86_400;

  private ServeCommand() {}

  static void start(CommandLine commandLine) {
    refuseTheRest(commandLine);
    Map<String, String> given = commandLine.languageOptions;
    String port = given.getOrDefault("serve", "true");
    RunLimits usual = RunLimits.DEFAULT;
    String seconds = given.getOrDefault("time-limit", Integer.toString(usual.seconds()));
    WorkbenchOptions options =
        new WorkbenchOptions(
            port.equals("true")
                ? OptionalInt.empty()
                : OptionalInt.of(number("the port", port, 0, LAST_PORT)),
            new RunLimits(
                given.getOrDefault("heap", usual.heap()),
                given.getOrDefault("max-depth", usual.maxDepth()),
                number("time-limit", seconds, 1, LONGEST_TIME)),
            Optional.of(commandLine.dialect)
                .filter(_ -> given.containsKey("dialect") || given.containsKey("mexpr")),
            commandLine.files,
            commandLine.encoding());
    try {
      Workbench.start(options);
    } catch (IOException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static void refuseTheRest(CommandLine commandLine) {
    for (String name : commandLine.languageOptions.keySet()) {
      refuseIf(!OPTIONS.contains(name), "--" + name);
    }
    // The first is the launcher's own.
    refuseIf(commandLine.graalVmArguments.size() > 1, commandLine.graalVmArguments.getLast());
    refuseIf(!commandLine.forms.isEmpty(), "-e");
    refuseIf(commandLine.interactive, "-i");
    refuseIf(commandLine.check, "--check");
    refuseIf(!commandLine.scriptArguments.isEmpty(), "a script's arguments");
    for (Path file : commandLine.files) {
      refuseIf(Run.otherLanguageOf(file).isPresent(), file + ", which is not Lisp");
    }
    String encoding = commandLine.encoding();
    refuseIf(!encoding.isEmpty() && commandLine.files.isEmpty(), "--encoding without a file");
    if (!encoding.isEmpty() && Charset.forName(encoding, null) == null) {
      throw new UsageException("there is no encoding '" + encoding + "'");
    }
  }

  private static void refuseIf(boolean isGiven, String what) {
    if (isGiven) {
      throw new UsageException("--serve does not go with " + what);
    }
  }

  private static int number(String what, String text, int least, int most) {
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new UsageException(
          what + " must be a number from " + least + " to " + most + ", not '" + text + "'");
    }
    return number;
  }
}
