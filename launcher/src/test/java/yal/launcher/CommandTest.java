package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static yal.launcher.Command.piped;
import static yal.launcher.Command.yal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  @TempDir Path directory;

  @Test
  void filesRunInOrderAndThenTheForms() throws Exception {
    Path first = Files.writeString(directory.resolve("a b.yal"), "(SETQ X 1) (PRINT 'ONE)");
    Path second = Files.writeString(directory.resolve("c.yal"), "(LOAD \"d.yal\")");
    Files.writeString(directory.resolve("d.yal"), "(SETQ X (ADD1 X))");
    assertThat(yal("-e", "X", first.toString(), second.toString(), "-e", "(LIST X)"))
        .isEqualTo(new Command("ONE\n2\n(2)\n", 0));
  }

  @Test
  void theFirstErrorEndsTheRunFromAnyDirectoryAndThroughALink() throws Exception {
    Files.writeString(
        directory.resolve("p.yal"), "(PRINT 1)\n(DE G ()\n  (LIST X))\n(G)\n(PRINT 2)");
    Path link = Files.createSymbolicLink(directory.resolve("yal"), Command.YAL.toAbsolutePath());
    String report =
        """
        1
        p.yal:3:9: error A8: unbound variable X
              (LIST X))
                    ^
          in G (p.yal:3:9)
          at the top level (p.yal:4:1)
        """;
    assertThat(Command.run(directory, "", List.of(link.toString(), "p.yal", "-e", "3")))
        .isEqualTo(new Command(report, 1));
  }

  @Test
  void pipedInputGoesOnAfterAnError() throws Exception {
    assertThat(piped("'λ\nX\n(+ 1\n 2)"))
        .isEqualTo(
            new Command("Λ\n<stdin>:2:1: error A8: unbound variable X\n    X\n    ^\n3\n", 1));
  }

  @Test
  void standardInputFollowsTheFilesOnRequest() throws Exception {
    assertThat(piped("(THEOREMP '(OR A (NOT A))) (EXIT 7) 'UNREACHED", "-i", "examples/wang.yal"))
        .satisfies(done -> assertThat(done.output()).endsWith(")\nT\n"))
        .extracting(Command::status)
        .isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--nonsense",
        "-x",
        "--heap=lots",
        "--heap=0",
        "--curtail=no",
        "--gc=none",
        "--stats=2",
        "--engine.Mode=x",
        "-e",
        "missing.yal",
        "docs"
      })
  void aWrongArgumentIsOneLineAndStatusTwo(String argument) throws Exception {
    Command done = yal(argument);
    assertThat(done.output().lines()).singleElement().asString().startsWith("yal: ");
    assertThat(done.status()).isEqualTo(2);
  }

  @Test
  void unreadableInputIsReportedOnce() throws Exception {
    Command done = Command.run(Command.ROOT, "", List.of("bash", "-c", "bin/yal < docs"));
    assertThat(done.output().lines()).singleElement().asString().contains("cannot read the input");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    List<String> pipeline = List.of("bash", "-c", "bin/yal -e '(LOOP (PRINT 1))' | head -n 1");
    assertThat(Command.run(Command.ROOT, "", pipeline)).isEqualTo(new Command("1\n", 0));
  }

  @Test
  void theVersionSaysWhetherGraalIsCompiling() throws Exception {
    assertThat(yal("--version").output()).contains("Graal is compiling");
    assertThat(yal("--version", "--vm.Dtruffle.UseFallbackRuntime=true").output())
        .contains("Graal is not compiling");
  }

  @Test
  void programsRunWithoutACompilerToo() throws Exception {
    assertThat(yal("--vm.Dtruffle.UseFallbackRuntime=true", "-e", "(+ 1 2)").output())
        .endsWith("\n3\n");
  }

  @Test
  void theLinkedRuntimeCompiles() throws Exception {
    Command done =
        yal(
            "--engine.TraceCompilation",
            "--engine.BackgroundCompilation=false",
            "--experimental-options",
            "-e",
            "(DE FIB (N) (IF (< N 2) N (+ (FIB (- N 1)) (FIB (- N 2))))) (FIB 25)");
    assertThat(done.output()).containsPattern("opt done.* FIB .*Tier 2").endsWith("75025\n");
  }

  @Test
  void compiledCodeOutlastsTheFirstDeepRecursionAndTheFirstThousandsOfCells() throws Exception {
    Command done =
        yal(
            "--engine.TraceCompilation",
            "--engine.TraceAssumptions",
            "--engine.BackgroundCompilation=false",
            "--experimental-options",
            "-e",
            """
            (DE DOWN (N) (IF (ZEROP N) NIL (CONS N (DOWN (SUB1 N)))))
            (LET ((I 0)) (WHILE (< I 150) (DOWN 4) (SETQ I (ADD1 I))))
            (LENGTH (DOWN 5000))
            """);
    assertThat(done.output())
        .containsPattern("opt done.* DOWN ")
        .doesNotContain("value stack", "cells in their first array")
        .endsWith("5000\n");
  }

  @Test
  void theExamplesPrintTheirResults() throws Exception {
    assertThat(yal("examples/wang.yal").output())
        .contains("(PROVED (IMPLIES (IMPLIES (IMPLIES P Q) P) P))\n")
        .contains("(REFUTED (IMPLIES (OR P Q) P) BY ((TRUE Q) (FALSE P)))\n");
    assertThat(yal("examples/derivative.yal").output())
        .contains("(D/DX (* X (SIN X)) = (+ (SIN X) (* X (COS X))))\n");
    assertThat(yal("examples/queens.yal").output()).endsWith("(92 SOLUTIONS)\n");
  }
}
