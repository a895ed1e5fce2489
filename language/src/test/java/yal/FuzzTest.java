package yal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A short seeded run of Jazzer on every reader. {@code -Dyal.runs} and {@code -Dyal.seed} make it
 * try more.
 */
class FuzzTest {
  private static final List<List<String>> SEEDS =
      List.of(
          List.of(
              "(de f (x) `(a ,x ,@'(1.5e3 . |b c|))) [f \"s\\\"\"] ; note",
              "(cond ((atom 'a) (prog () l (go l))))"),
          List.of(
              "* ID\n       TEST\nDEFINE (((F (LAMBDA (X) (CONS X $$/A B/))))) F (777Q2) PLUS (1.0E2, 3)\nSTOP)))\n       FIN"),
          List.of(
              "f[x; y] = [atom[x] → λ[[z]; z][y]; T -> prog[[u]; A u := (B . 1); return[u]]]\nf[(A); 2]"),
          List.of(
              "#| c |# '(#\\Space #(1 2/3 1d0) #2a((1)) #xff #*10 #:g cl:car :k #+(or a (not b)) 1 #'f `(,@a) #s(p :x 1) #.(car 1) #p\"a\")",
              "(format nil \"~5,2f~:d~r~{~a~^,~}~[a~:;b~]~10<a~;b~>~(~e~)~$~vt\" 1.5 2 3 '(1) 0 2.0 1 4)",
              "(loop for (a) in '((1)) when a collect it)"),
          List.of(
              "#f[X = [A . B], 0] = cond[eq[X] : \"(A, 'B); \"1 : Label(G; Lambda(Y; \"Y))(f[B])]; f[3] % note\nDraw(\"a)"));

  @Test
  void noInputEndsInAJavaException(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (int reader = 0; reader < SEEDS.size(); reader++) {
      for (String seed : SEEDS.get(reader)) {
        Files.writeString(Files.createTempFile(corpus, "seed", ""), (char) reader + seed);
      }
    }
    int runs = Integer.getInteger("yal.runs", 3000);
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:+EnableDynamicAgentLoading",
                "--enable-native-access=ALL-UNNAMED",
                "-Dtruffle.UseFallbackRuntime=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=yal.ReaderFuzzer",
                "--instrumentation_includes=yal.syntax.**:yal.encoding.**:yal.dialect.lisp15.**:yal.dialect.common.text.**:yal.dialect.hyper.**",
                "--custom_hook_includes=yal.syntax.**",
                "-seed=" + Long.getLong("yal.seed", 1985),
                "-runs=" + runs,
                "-max_len=400",
                "-timeout=30",
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(jazzer.getInputStream().readAllBytes(), UTF_8);
    assertThat(log.substring(Math.max(0, log.length() - 6000))).contains("Done " + runs + " runs");
    assertThat(jazzer.waitFor()).isZero();
  }
}
