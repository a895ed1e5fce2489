package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --script}, as a shell runs it. */
class ScriptTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"s.lisp", "s.yal"})
  void allThatFollowsTheFileIsTheScripts(String name) throws Exception {
    Path script = Files.writeString(folder.resolve(name), "(prin1 *args*) (terpri)");
    assertThat(
            Command.yal(
                "--gc-stress",
                "--script",
                script.toString(),
                "a b",
                "",
                "--help",
                "-e",
                "x.py",
                "--vm.Xnone",
                "--",
                "@f",
                "日本"))
        .isEqualTo(
            new Command(
                "(\"a b\" \"\" \"--help\" \"-e\" \"x.py\" \"--vm.Xnone\" \"--\" \"@f\" \"日本\")\n",
                0));
    assertThat(Command.yal(script.toString())).isEqualTo(new Command("NIL\n", 0));
    assertThat(Command.yal(script.toString(), "one").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!", "#!/usr/bin/env -S "})
  void aScriptRunsFromItsFirstLineAndInAPipe(String start) throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("greet"),
            start
                + Command.YAL.toRealPath()
                + " --dialect=common --script\n"
                + "(format t \"~a, ~a~%\" (first *args*) (read-line)) (exit 3)");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    assertThat(
            Command.run(
                folder, "", List.of("bash", "-c", "set -o pipefail; echo you | ./greet -i | cat")))
        .isEqualTo(new Command("-i, you\n", 3));
  }

  @Test
  void theScriptItselfMayComeFromAPipe() throws Exception {
    assertThat(Command.piped("(PRINT *ARGS*)", "--script", "-", "1"))
        .isEqualTo(new Command("(\"1\")\n", 0));
  }

  @Test
  void aProgramMayStillDefineTheVariable() throws Exception {
    String program = "(defvar *args* '(none)) (princ *args*)";
    assertThat(Command.piped(program, "--dialect=common", "--script", "-").output())
        .isEqualTo("(NONE)\n");
    assertThat(Command.piped(program, "--dialect=common", "--script", "-", "x").output())
        .isEqualTo("(x)\n");
  }

  @Test
  void argumentsThatCouldNotBeSeenAreRefused() throws Exception {
    assertThat(Command.yal("--script", "examples/sets.deck", "x"))
        .isEqualTo(
            new Command(
                "yal: only a script in the dialect yal or common can be given arguments\n", 2));
    assertThat(Command.yal("--script")).isEqualTo(new Command("yal: --script needs a value\n", 2));
  }
}
