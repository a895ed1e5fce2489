package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import yal.launcher.language.DialectChoice;

/** {@code --check}, as an editor or a grader runs it. */
class CheckCommandTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Command.ROOT.resolve("examples"))) {
      return files.filter(file -> DialectChoice.of(file).isPresent()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theExamplesRaiseNoAlarm(Path example) throws Exception {
    assertThat(Command.yal("--check", example.toString())).isEqualTo(new Command("", 0));
  }

  @Test
  void theFilesOfAProgramAreCheckedTogether(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("a.lisp"), "(load \"lib\")\n(print (later (half 1 2)))");
    Files.writeString(folder.resolve("lib.lisp"), "(load \"a.lisp\")\n(defun half (x) (/ x 2))");
    Files.writeString(folder.resolve("b.lisp"), "(defun later (x) (if x))");
    assertThat(
            Command.run(
                folder,
                "",
                List.of(Command.YAL.toAbsolutePath().toString(), "--check", "a.lisp", "b.lisp")))
        .isEqualTo(
            new Command(
                """
                a.lisp:2:15: error F2: too many arguments: HALF takes 1 argument and got 2
                b.lisp:1:18: error F3: too few arguments: IF takes at least 2 arguments and got 1
                """,
                1));
  }

  @Test
  void aLoadThatCannotBeFollowedIsNoted() throws Exception {
    Command run = Command.piped("(LOAD (READ)) (FROM-THERE)", "--check");
    assertThat(run.output()).startsWith("<stdin>:1:1: note: ").hasLineCount(1);
    assertThat(run.status()).isZero();
  }

  @Test
  void whatAMacroPrintsIsNotAmongTheFindings() throws Exception {
    String command = "bin/yal --dialect=common --check 2>/dev/null";
    assertThat(
            Command.run(
                Command.ROOT, "(defmacro m () (print 1)) (m)", List.of("bash", "-c", command)))
        .isEqualTo(new Command("", 0));
  }
}
