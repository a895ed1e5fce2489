package yal;

import com.oracle.truffle.api.Option;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import yal.heap.gc.CollectorKind;
import yal.nodes.Settings;

/**
 * Hyperlisp's options. With {@code --dialect=hyper}, the launcher's {@code --heap} is {@code
 * hyperlisp.heap}.
 */
@Option.Group("hyperlisp")
final class HyperOptions {
  @Option(
      name = "heap",
      help = "The most cells that a program may keep (default: 10m).",
      usageSyntax = "<cells>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Long> HEAP = OptionKeys.heap(10_000_000);

  @Option(
      name = "max-depth",
      help = "The most calls that may be nested (default: 200k).",
      usageSyntax = "<calls>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Long> MAX_DEPTH = OptionKeys.maxDepth();

  @Option(
      name = "gc-stress",
      help = "Collect at every allocation, and poison what was freed.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> GC_STRESS = new OptionKey<>(false);

  @Option(
      name = "stats",
      help = "Report on cells, collections and depth at exit.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> STATS = new OptionKey<>(false);

  @Option(
      name = "literal",
      help = "Evaluate by substitution, to the letter of the paper.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> LITERAL = new OptionKey<>(false);

  @Option(
      name = "encoding",
      help = "The encoding of standard input (default: detected).",
      usageSyntax = "<name>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> ENCODING = OptionKeys.encoding();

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

  private HyperOptions() {}

  /** A cell is known by its address, so the collector must be one that moves none. */
  static Settings settings(OptionValues options) {
    return new Settings(
        options.get(HEAP),
        Math.toIntExact(options.get(MAX_DEPTH)),
        CollectorKind.MARK_SWEEP,
        !options.get(EXPLAIN).isEmpty(),
        options.get(GC_STRESS),
        true,
        false,
        false,
        options.get(STATS));
  }
}
