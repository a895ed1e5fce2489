package yal.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import yal.launcher.language.DialectChoice;

/** The arguments of the {@code yal} command, sorted by whom they are for. */
final class CommandLine {
  static final String USAGE =
      """
      Usage: yal [OPTION...] [FILE...]
             yal [OPTION...] --script FILE [ARG...]
             yal --serve[=PORT] [FILE...]

      Runs the files in order. With no file and no -e, reads forms from standard input
      and prints their values. (HELP) lists the builtins. A .js or .py file runs in that
      language, with Lisp at hand.

        --serve[=PORT]     open the workbench in a browser, with the files among its examples
        --time-limit=N     the seconds that a run in the workbench may take (default: 30)
        -e FORM            evaluate FORM after the files and print its value; may be repeated
        -i                 read forms from standard input afterwards
        --script FILE      run FILE with all that follows it, as strings, in *ARGS*
        --check            run nothing: list malformed forms, undefined functions and wrong
                           argument counts as FILE:LINE:COLUMN; the status is 1 if there are any
        --heap=CELLS       the most cells a program may keep: 400, 64k, 50m (the default)
        --max-depth=N      the most calls that may be nested (default: 200k)
        --gc=NAME          copying (the default), mark-sweep, compacting, refcount or realtime
        --gc-stress        collect at every allocation, and poison what was freed
        --curtail=on|off   branching calls and a-list curtailment (default: on)
        --alist=lazy|eager build the a-list in cells when asked for (default), or at every call
        --kernel-only      leave out LAMBDA, LABEL, FUNCTION and FUNARG
        --dialect=NAME      yal, lisp15 (the default for .job, .deck and .mexpr files),
                            common (.lisp, .lsp, .cl) or hyper (.hl)
        --encoding=NAME     of the files and standard input, such as Shift_JIS (default: detected)
        --literal           hyper: evaluate by substitution, to the letter of the paper
        --listing, --mexpr lisp15: print the batch listing; read M-expressions
        --step             print each step of the evaluation, with its rule
        --explain=F.html   write the evaluation and the heap as a page to play
        --stats            report on cells, collections and depth at exit
        --polyglot         let Lisp evaluate JavaScript and Python
        --cpusampler, --cputracer, --memtracer, --coverage
                           profile the run; --help:tools lists the tools' options
        --dap, --inspect   wait for a debugger on this machine: an editor, or Chrome
        --version          the version, and whether Graal is compiling
        --vm.OPTION        pass -OPTION to the Java VM, as in --vm.Xmx2g
        --help:engine      the options of Truffle's engine
      """;

  private static final Set<String> SWITCHES =
      Set.of("gc-stress", "kernel-only", "stats", "listing", "mexpr", "step", "literal", "serve");
  private static final Set<String> SETTINGS =
      Set.of(
          "dialect",
          "heap",
          "max-depth",
          "gc",
          "curtail",
          "alist",
          "explain",
          "encoding",
          "time-limit");

  private static final Set<String> OF_HYPERLISP =
      Set.of("heap", "max-depth", "gc-stress", "stats", "literal", "encoding", "step", "explain");

  final List<Path> files = new ArrayList<>();
  final List<String> scriptArguments = new ArrayList<>();
  final List<String> forms = new ArrayList<>();
  final Map<String, String> languageOptions = new LinkedHashMap<>();
  // The launcher of GraalVM would refuse the compiler's own diagnostics without this.
  final List<String> graalVmArguments = new ArrayList<>(List.of("--experimental-options"));

  final DialectChoice dialect;
  boolean interactive;
  boolean check;
  boolean help;
  boolean version;

  CommandLine(List<String> arguments) {
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      switch (argument) {
        case "-e" -> forms.add(valueOf(argument, rest));
        case "--script" -> addScript(valueOf(argument, rest), rest);
        case "--check" -> check = true;
        case "-i" -> interactive = true;
        case "-h", "--help" -> help = true;
        case "--version" -> version = true;
        case "--" -> rest.forEachRemaining(this::addFile);
        default -> addOptionOrFile(argument, rest);
      }
    }
    dialect = chooseDialect();
    if (serves()) {
      return;
    }
    checkOptions();
    String page = languageOptions.get("explain");
    if (page != null && !Files.isDirectory(Path.of(page).toAbsolutePath().resolveSibling(""))) {
      throw new UsageException(page + ": there is no such folder");
    }
  }

  boolean serves() {
    return languageOptions.containsKey("serve");
  }

  boolean readsStandardInput() {
    return interactive || (files.isEmpty() && forms.isEmpty());
  }

  boolean awaitsDebugger() {
    return graalVmArguments.stream().anyMatch(each -> each.matches("--(dap|inspect)([=.].*)?"));
  }

  /** Empty if it is to be detected. */
  String encoding() {
    return languageOptions.getOrDefault("encoding", "");
  }

  /** Without --dialect, the files and the options that only one dialect has decide. */
  private DialectChoice chooseDialect() {
    Set<String> names = new TreeSet<>();
    // The workbench's files are not one run, and each may have a dialect of its own.
    if (!serves()) {
      files.forEach(file -> DialectChoice.of(file).ifPresent(each -> names.add(each.optionName())));
    }
    if (languageOptions.containsKey("listing") || languageOptions.containsKey("mexpr")) {
      names.add(DialectChoice.LISP15.optionName());
    }
    if (names.size() > 1 && !languageOptions.containsKey("dialect")) {
      throw new UsageException(
          "a run has one dialect, and this asks for " + String.join(" and ", names));
    }
    String name = languageOptions.getOrDefault("dialect", names.stream().findFirst().orElse("yal"));
    DialectChoice chosen =
        Arrays.stream(DialectChoice.values())
            .filter(each -> each.optionName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        "dialect must be yal, lisp15, common or hyper, not '" + name + "'"));
    return chosen == DialectChoice.LISP15 && languageOptions.containsKey("mexpr")
        ? DialectChoice.MEXPR
        : chosen;
  }

  private void checkOptions() {
    if (languageOptions.containsKey("time-limit")) {
      throw new UsageException("--time-limit is for --serve");
    }
    if (check
        && (interactive
            || files.stream().anyMatch(file -> Run.otherLanguageOf(file).isPresent()))) {
      throw new UsageException("--check takes only Lisp, and cannot be followed by the prompt");
    }
    if (!scriptArguments.isEmpty()
        && (Run.otherLanguageOf(files.getLast()).isPresent()
            || (dialect != DialectChoice.YAL && dialect != DialectChoice.COMMON))) {
      throw new UsageException("only a script in the dialect yal or common can be given arguments");
    }
    if (dialect == DialectChoice.HYPER) {
      languageOptions.remove("dialect");
      languageOptions.remove("gc", "mark-sweep");
    } else {
      languageOptions.put("dialect", dialect.optionName());
    }
    for (String name : languageOptions.keySet()) {
      if (dialect == DialectChoice.HYPER ? !OF_HYPERLISP.contains(name) : name.equals("literal")) {
        throw new UsageException(
            "the dialect " + dialect.optionName() + " has no option --" + name);
      }
    }
  }

  private void addOptionOrFile(String argument, Iterator<String> rest) {
    if (!argument.startsWith("-")) {
      addFile(argument);
      return;
    }
    if (!argument.startsWith("--")) {
      throw unknown(argument);
    }
    int equals = argument.indexOf('=');
    String name = argument.substring(2, equals < 0 ? argument.length() : equals);
    name = name.startsWith("yal.") ? name.substring("yal.".length()) : name;
    if (argument.startsWith("--script=")) {
      addScript(argument.substring(equals + 1), rest);
    } else if (SWITCHES.contains(name) || SETTINGS.contains(name)) {
      String value =
          equals >= 0
              ? argument.substring(equals + 1)
              : SWITCHES.contains(name) ? "true" : valueOf(argument, rest);
      languageOptions.put(name, value);
    } else if (!name.startsWith("vm.")) {
      // The script that starts the Java VM has applied those already.
      graalVmArguments.add(argument);
    }
  }

  private void addScript(String name, Iterator<String> rest) {
    addFile(name.equals("-") ? "/dev/stdin" : name);
    rest.forEachRemaining(scriptArguments::add);
  }

  private void addFile(String name) {
    Path file = Path.of(name);
    if (!Files.exists(file)) {
      throw new UsageException(
          name
              + ": there is no such file"
              + (files.isEmpty() || name.contains(".")
                  ? ""
                  : "; --script FILE ARG... passes arguments"));
    }
    if (Files.isDirectory(file)) {
      throw new UsageException(name + ": this is a directory");
    }
    if (!Files.isReadable(file)) {
      throw new UsageException(name + ": this file may not be read");
    }
    files.add(file);
  }

  private static String valueOf(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new UsageException(option + " needs a value");
    }
    return rest.next();
  }

  static UsageException unknown(String option) {
    return new UsageException("unknown option " + option + "; --help lists the options");
  }
}
