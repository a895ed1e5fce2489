package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yal.dialect.Yal;
import yal.dialect.common.Common;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.lisp15.Lisp15;
import yal.registry.Registry;

/**
 * Whatever a builtin is given, the outcome is a value, a Lisp error or a loop that can be
 * interrupted, and the heap is intact. {@code -Dyal.rounds} and {@code -Dyal.seed} make it try
 * more.
 */
class MisuseTest {
  private static final int ROUNDS = Integer.getInteger("yal.rounds", 12);
  private static final Set<String> UNSAFE = Set.of("EXIT", "QUIT", "BYE", "%EXIT");
  private static final Duration PATIENCE = Duration.ofMillis(50);
  private static final String SHARED =
      """
      NIL
      T
      0
      2
      -3
      2.5
      1.0E30
      99999999999999999999
      X
      'X
      'CAR
      (X)
      (X Y)
      (X . 1)
      ((X 1) Y)
      '(A B)
      '(A . B)
      '((X . 1) (Y 2))
      '((X . 1) Y (2) . Z)
      '(LAMBDA (X) (LIST X))
      (FUNCTION LIST)
      (LIST 1 (LIST 2))
      ((LAMBDA (C) (RPLACA C C)) (LIST 1))
      ((LAMBDA (C) (NCONC C C)) (LIST (LIST 3)))
      (GENSYM)
      """;
  private static final String OF_YAL =
      """
      1.0E300
      "text"
      'EXPR
      '((G (LAMBDA (X) X)))
      (LAMBDA (X) X)
      '(FUNARG CAR (1 . 2))
      """;
  private static final String OF_COMMON =
      """
      1d300
      -2/3
      4000000000
      #\\a
      (copy-seq "te xt")
      ""
      "~a~{~a~}~5,2f~v@*"
      #p"no/such.file"
      :test
      :start
      :key
      'string
      '(vector t 2)
      (vector 1 'a)
      (make-array '(2 2))
      (make-array 3 :fill-pointer 1 :adjustable t)
      (make-hash-table :test 'equalp)
      (%structure 'thing 1)
      (make-condition 'error)
      (make-string-output-stream)
      (make-string-input-stream "a (")
      (lambda (&rest all) (values all x))
      (values)
      (&optional (a 1) &key)
      """;

  private final Random random = new Random(Long.getLong("yal.seed", 1962));
  private final List<String> failures = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"yal", "lisp15", "common"})
  void everyBuiltinSurvivesAnyArguments(String dialect) {
    Registry builtins =
        Map.of("yal", Yal.BUILTINS, "lisp15", Lisp15.BUILTINS, "common", Common.BUILTINS)
            .get(dialect);
    List<String> names = new ArrayList<>(builtins.names());
    names.removeIf(name -> UNSAFE.contains(name) || name.matches("C[AD]{3,}R"));
    assertThat(names).hasSizeGreaterThan(100);
    List<String> arguments =
        (SHARED + (dialect.equals("common") ? OF_COMMON : OF_YAL)).lines().toList();
    // What is written in Lisp cannot lose hold of a cell, and would take most of the time under
    // stress.
    Map<Boolean, List<String>> byLanguage =
        names.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> builtins.find(name).definer().apply(name) instanceof GlobalFunction));
    byLanguage.forEach(
        (isLisp, some) -> {
          int batch = dialect.equals("common") ? 40 : 1;
          for (int i = 0; i < some.size(); i += batch) {
            try (Lisp lisp =
                Lisp.withoutFiles(
                    "dialect=" + dialect,
                    "gc-stress=" + !isLisp,
                    "heap=1500",
                    "max-depth=300",
                    "engine.Compilation=false")) {
              misuse(lisp, dialect, some.subList(i, Math.min(i + batch, some.size())), arguments);
            }
          }
        });
    assertThat(String.join("\n", failures)).isEmpty();
  }

  private void misuse(Lisp lisp, String dialect, List<String> names, List<String> arguments) {
    lisp.run(
        switch (dialect) {
          case "lisp15" -> "CSET (X (1 2)) CSET (KEPT (A 100000000000000000000))";
          case "common" ->
              "(%define-structure 'thing '(part) nil nil) (setq *print-pretty* nil x (list 1 2) kept '(a 100000000000000000000))";
          default -> "(SETQ X (LIST 1 2) KEPT '(A 100000000000000000000))";
        });
    for (String name : names) {
      for (int round = 0; round < ROUNDS; round++) {
        StringBuilder form = new StringBuilder("(").append(name);
        for (int count = List.of(0, 1, 1, 2, 2, 2, 3, 3, 4, 5).get(random.nextInt(10));
            count > 0;
            count--) {
          String argument = arguments.get(random.nextInt(arguments.size()));
          form.append(' ')
              .append(
                  argument.startsWith("'") ? "(QUOTE " + argument.substring(1) + ")" : argument);
        }
        String text = form + ")";
        try {
          lisp.runFor(PATIENCE, dialect.equals("lisp15") ? "EVAL (" + text + " NIL)" : text);
        } catch (RuntimeException e) {
          failures.add(
              text
                  + ": "
                  + e
                  + " "
                  + Arrays.stream(e.getStackTrace())
                      .filter(at -> at.getClassName().startsWith("yal."))
                      .limit(2)
                      .toList());
        }
      }
      assertThat(lisp.value(dialect.equals("lisp15") ? "EVAL (KEPT NIL)" : "KEPT"))
          .as(name)
          .isEqualTo("(A 100000000000000000000)");
    }
  }
}
