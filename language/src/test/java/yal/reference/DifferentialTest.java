package yal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import yal.Lisp;

/** Random programs print the same in the product as in the plain interpreter. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class DifferentialTest {
  private static final String INTERPRETED = "engine.Compilation=false";

  @Property(tries = 400, seed = "1985")
  void interpreted(@ForAll long seed) {
    agree(seed, 12, List.of(INTERPRETED));
  }

  @Property(tries = 100, seed = "1976")
  void withoutCurtailment(@ForAll long seed) {
    agree(seed, 12, List.of(INTERPRETED, "curtail=off"));
  }

  @Property(tries = 30, seed = "1960")
  void collectingAtEveryAllocation(@ForAll long seed) {
    agree(seed, 4, List.of(INTERPRETED, "gc-stress=true"));
  }

  @Property(tries = 6, seed = "2013")
  void compiled(@ForAll long seed) {
    List<String> options = new ArrayList<>(Lisp.EAGERLY_COMPILED);
    options.addAll(
        List.of("engine.SingleTierCompilationThreshold=150", "engine.TraceCompilation=true"));
    options.add("heap=30k");
    assertThat(agree(seed, 20, options)).contains("opt done").doesNotContain("opt failed");
  }

  /** Returns the engine's log. */
  private static String agree(long seed, int rounds, List<String> options) {
    Reference reference = new Reference();
    List<String> program = new RandomProgram(seed).forms(rounds);
    try (Lisp lisp = new Lisp("", options)) {
      for (int i = 0; i < program.size(); i++) {
        String expected = outcome(reference, program.get(i));
        if (expected == null) {
          Statistics.collect("too long");
          break;
        }
        if (program.get(i).startsWith("(LIST")) {
          Statistics.collect(expected.contains("error") ? "error" : "value");
        }
        assertThat(lisp.run(program.get(i)).replaceAll("(error ?\\w*):.*", "$1"))
            .as("the last of%n%s", String.join("\n", program.subList(0, i + 1)))
            .isEqualTo(expected);
      }
      // Programs that merely fail alike would prove little.
      Statistics.coverage(coverage -> coverage.check("value").percentage(share -> share > 70));
      return lisp.log();
    }
  }

  private static String outcome(Reference reference, String form) {
    reference.printed.clear();
    try {
      reference.printed.add(Sexp.print(reference.evalAtTop(Sexp.read(form))));
    } catch (Reference.LispError e) {
      reference.printed.add(("error " + e.getMessage()).strip());
    } catch (Reference.TooLong e) {
      return null;
    }
    return String.join("\n", reference.printed);
  }
}
