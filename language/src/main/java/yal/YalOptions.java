package yal;

import com.oracle.truffle.api.Option;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import yal.dialect.Dialect;
import yal.dialect.Yal;
import yal.dialect.common.Common;
import yal.dialect.lisp15.Lisp15;
import yal.heap.gc.CollectorKind;
import yal.nodes.Settings;

/** The language's options. The launcher's {@code --heap} is {@code yal.heap}, and so on. */
@Option.Group("yal")
final class YalOptions {

  @Option(
      name = "dialect",
      help = "The dialect (default: yal).",
      usageSyntax = "yal|lisp15|common",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> DIALECT = OptionKeys.oneOf("dialect", "yal", "lisp15", "common");

  @Option(
      name = "heap",
      help = "The most cells that a program may keep (default: 50m).",
      usageSyntax = "<cells>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Long> HEAP = OptionKeys.heap(50_000_000);

  @Option(
      name = "max-depth",
      help = "The most calls that may be nested (default: 200k).",
      usageSyntax = "<calls>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Long> MAX_DEPTH = OptionKeys.maxDepth();

  @Option(
      name = "gc",
      help = "The collector (default: copying).",
      usageSyntax = "copying|mark-sweep|compacting|refcount|realtime",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> GC =
      OptionKeys.oneOf(
          "gc",
          Arrays.stream(CollectorKind.values())
              .map(CollectorKind::optionName)
              .toArray(String[]::new));

  @Option(
      name = "gc-stress",
      help = "Collect at every allocation, and poison what was freed.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> GC_STRESS = new OptionKey<>(false);

  @Option(
      name = "debuggable",
      help = "Build all code for a debugger, which may attach later.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> DEBUGGABLE = new OptionKey<>(false);

  @Option(
      name = "curtail",
      help = "Branching calls and a-list curtailment (default: on).",
      usageSyntax = "on|off",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> CURTAIL = OptionKeys.oneOf("curtail", "on", "off");

  @Option(
      name = "kernel-only",
      help = "Leave out LAMBDA, LABEL, FUNCTION and FUNARG.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> KERNEL_ONLY = new OptionKey<>(false);

  @Option(
      name = "stats",
      help = "Report on cells, collections and depth at exit.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> STATS = new OptionKey<>(false);

  @Option(
      name = "alist",
      help = "When the a-list is built in cells (default: lazy).",
      usageSyntax = "lazy|eager",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> ALIST = OptionKeys.oneOf("alist", "lazy", "eager");

  @Option(
      name = "listing",
      help = "Print the batch listing of lisp15 (default: for a deck file).",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> LISTING = new OptionKey<>(false);

  @Option(
      name = "mexpr",
      help = "Read M-expressions in lisp15.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> MEXPR = new OptionKey<>(false);

  @Option(
      name = "step",
      help = "Print each step of the evaluation.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> STEP = new OptionKey<>(false);

  @Option(
      name = "explain",
      help = "Write the evaluation and the heap as a page, at exit.",
      usageSyntax = "<file.html>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<String> EXPLAIN =
      new OptionKey<>("", new OptionType<>("explain", OptionKeys::pageName));

  @Option(
      name = "encoding",
      help =
          "The encoding of standard input and of the files that a program reads (default:"
              + " detected).",
      usageSyntax = "<name>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> ENCODING = OptionKeys.encoding();

  private YalOptions() {}

  static Dialect dialect(OptionValues options) {
    if (options.get(DIALECT).equals("yal")) {
      return new Yal();
    }
    if (options.get(DIALECT).equals("common")) {
      return new Common();
    }
    Optional<Boolean> listing =
        options.hasBeenSet(LISTING) ? Optional.of(options.get(LISTING)) : Optional.empty();
    return new Lisp15(listing, options.get(MEXPR));
  }

  static Settings settings(OptionValues options) {
    return new Settings(
        options.get(HEAP),
        Math.toIntExact(options.get(MAX_DEPTH)),
        CollectorKind.valueOf(options.get(GC).toUpperCase(Locale.ROOT).replace('-', '_')),
        !options.get(EXPLAIN).isEmpty(),
        options.get(GC_STRESS),
        options.get(CURTAIL).equals("on"),
        options.get(ALIST).equals("eager") && !options.get(DIALECT).equals("common"),
        options.get(KERNEL_ONLY),
        options.get(STATS));
  }
}
