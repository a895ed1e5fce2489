package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import yal.library.Registry;

/** Whatever a builtin is given, the outcome is a value or a Lisp error, and the heap is intact. */
class MisuseTest {
  private static final List<String> ENDLESS = List.of("LOOP", "WHILE", "EXIT");
  private static final String[] ARGUMENTS =
      """
      NIL
      T
      0
      -3
      2.5
      1E300
      99999999999999999999
      "text"
      X
      'X
      'CAR
      'EXPR
      (X)
      (X Y)
      (X . 1)
      ((X 1) Y)
      '(A B)
      '(A . B)
      '((X . 1) (Y 2))
      '((G (LAMBDA (X) X)))
      '(LAMBDA (X) (LIST X))
      (LAMBDA (X) X)
      (FUNCTION LIST)
      (LIST 1 (LIST 2))
      (LET ((C (LIST 1))) (RPLACA C C))
      (GENSYM)
      """
          .split("\n", -1);

  @Test
  void everyBuiltinSurvivesAnyArguments() {
    List<String> names =
        Pattern.compile("\\| `\\(([^ )]+)")
            .matcher(Registry.referenceTables())
            .results()
            .map(match -> match.group(1))
            .filter(name -> !ENDLESS.contains(name))
            .toList();
    assertThat(names).hasSizeGreaterThan(100);
    Random random = new Random(1962);
    for (String name : names) {
      try (Lisp lisp = new Lisp("gc-stress=true", "heap=500", "engine.Compilation=false")) {
        lisp.run("(SETQ X (LIST 1 2) KEPT (LIST \"a\" (EXPT 10 20)))");
        for (int i = 0; i < 30; i++) {
          StringBuilder form = new StringBuilder("(").append(name);
          for (int count = random.nextInt(5); count > 0; count--) {
            form.append(' ').append(ARGUMENTS[random.nextInt(ARGUMENTS.length)]);
          }
          try {
            lisp.run(form + ")");
          } catch (RuntimeException e) {
            throw new AssertionError(form + ")", e);
          }
        }
        assertThat(lisp.run("KEPT")).as(name).isEqualTo("(\"a\" 100000000000000000000)");
      }
    }
  }
}
