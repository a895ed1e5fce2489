package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The common dialect prints what CLISP does. {@code -Dyal.regenerate} has CLISP write the expected
 * files anew.
 */
class ClispTest {
  private static final Path FILES = Lisp.ROOT.resolve("language/src/test/resources/clisp");

  @TempDir Path scratch;

  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.walk(FILES)) {
      return files
          .map(file -> FILES.relativize(file).toString())
          .filter(name -> name.matches(".*/.*\\.lisp"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatClispPrints(String name) throws Exception {
    boolean isForms = name.startsWith("forms");
    Path program = FILES.resolve(isForms ? "driver.lisp" : name);
    Path input = FILES.resolve(isForms ? name : name.replace(".lisp", ".in"));
    Path expected = FILES.resolve(name.replace(".lisp", ".out"));
    if (Boolean.getBoolean("yal.regenerate")) {
      ProcessBuilder clisp =
          new ProcessBuilder("clisp", "-q", "-norc", program.toString())
              .directory(scratch.toFile())
              .redirectOutput(expected.toFile());
      assertThat(
              (Files.exists(input) ? clisp.redirectInput(input.toFile()) : clisp).start().waitFor())
          .isZero();
    }
    String typed =
        Files.exists(input)
            ? Files.readString(input)
                .replace("golden.tmp", scratch.resolve("golden.tmp").toString())
            : "";
    for (String option :
        List.of(
            "gc=copying",
            "gc-stress=true",
            "curtail=off",
            "gc=mark-sweep",
            "gc=compacting",
            "gc=refcount",
            "gc=realtime")) {
      Lisp lisp =
          new Lisp(
              typed, List.of("dialect=common", "heap=30k", "engine.Compilation=false", option));
      lisp.load(program);
      lisp.close();
      assertThat(lisp.takeOutput()).as(option).isEqualTo(Files.readString(expected));
    }
  }
}
