package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import yal.dialect.Yal;
import yal.dialect.common.Common;
import yal.dialect.lisp15.Lisp15;
import yal.registry.Registry;

/**
 * Each golden/NAME.yal, piped through the top level, prints NAME.out. {@code -Dyal.regenerate}
 * writes the expected files anew; read the difference before committing it.
 */
class GoldenTest {
  private static final boolean REGENERATE = Boolean.getBoolean("yal.regenerate");
  private static final Path GOLDEN = Lisp.ROOT.resolve("language/src/test/resources/golden");
  private static final String OPTIONS = "; options: ";

  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(GOLDEN)) {
      return files.map(f -> f.getFileName().toString()).filter(f -> f.endsWith(".yal")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatIsExpected(String name) throws IOException {
    String transcript = transcript(name, "curtail=on");
    check(GOLDEN.resolve(name.replace(".yal", ".out")), transcript);
    assertThat(transcript(name, "gc-stress=true")).isEqualTo(transcript);
    for (String collector : List.of("mark-sweep", "compacting", "refcount", "realtime")) {
      assertThat(transcript(name, "gc=" + collector, "gc-stress=true"))
          .as(collector)
          .isEqualTo(transcript);
    }
    // The stepper shows the a-list, which curtailment shortens.
    if (!name.equals("watching.yal") && !name.startsWith("steps-")) {
      assertThat(transcript(name, "curtail=off")).isEqualTo(transcript);
    }
  }

  @Test
  void referencePagesListTheBuiltins() throws IOException {
    checkPage("docs/builtins.md", Yal.BUILTINS);
    checkPage("docs/lisp15-builtins.md", Lisp15.BUILTINS);
    checkPage("docs/common-builtins.md", Common.BUILTINS);
  }

  private static void checkPage(String name, Registry builtins) throws IOException {
    Path page = Lisp.ROOT.resolve(name);
    check(page, Files.readString(page).split("\n## ", 2)[0] + builtins.referenceTables());
  }

  private static String transcript(String name, String... more) throws IOException {
    String program = Files.readString(GOLDEN.resolve(name));
    List<String> options = new ArrayList<>(List.of(more));
    options.add("engine.Compilation=false");
    if (program.startsWith(OPTIONS)) {
      options.addAll(
          List.of(program.substring(OPTIONS.length(), program.indexOf('\n')).split(" ")));
    }
    return Lisp.transcript(program, options);
  }

  private static void check(Path expected, String actual) throws IOException {
    if (REGENERATE) {
      Files.writeString(expected, actual);
    }
    assertThat(actual).isEqualTo(Files.readString(expected));
  }
}
