package yal.stepper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yal.Lisp;

/**
 * Every step of a program without side effects, read and evaluated anew, has the program's value.
 */
class TrueStepsTest {
  private static final long SEED = Long.getLong("yal.seed", 1);
  private static final int PROGRAMS = Integer.getInteger("yal.programs", 40);

  @ParameterizedTest
  @CsvSource({
    "yal, gc=copying",
    "lisp15, gc=mark-sweep",
    "common, gc=compacting",
    "hyper, gc-stress=true"
  })
  void eachStepHasTheProgramsValue(String dialect, String option) {
    check(dialect, PROGRAMS, option);
  }

  @ParameterizedTest
  @CsvSource({
    "yal, copying",
    "yal, refcount",
    "lisp15, compacting",
    "common, copying",
    "common, realtime"
  })
  void theStepsSurviveACollectionAtEachAllocation(String dialect, String collector) {
    check(dialect, PROGRAMS / 8, "gc=" + collector, "gc-stress=true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "(defmethod initialize-instance :after ((p pair) &key) (setf (left p) (list (left p))))"
      })
  void anInstanceIsShownAsAFormThatMakesIt(String method) {
    try (Lisp lisp = new Lisp("dialect=common", "gc-stress=true")) {
      lisp.run(
          "(defclass pair () ((left :initarg :left :accessor left) (right :initarg :right :initform"
              + " 'r)))"
              + method);
      String program =
          "(let ((p (make-instance 'pair :left (+ 1 2)))) (cons (left (first (list p))) (slot-value"
              + " p 'right)))";
      List<String> steps =
          lisp.run("(step " + program + ")")
              .lines()
              .filter(line -> line.startsWith("=> "))
              .toList();
      assertThat(steps)
          .anyMatch(
              step ->
                  step.contains(
                      method.isEmpty()
                          ? "(MAKE-INSTANCE 'PAIR :LEFT 3 :RIGHT 'R)"
                          : "ALLOCATE-INSTANCE"));
      for (String step : steps) {
        assertThat(lisp.run(step.substring("=> ".length()))).as(step).isEqualTo(lisp.run(program));
      }
    }
  }

  @Test
  void aLocalFunctionThatAMacroCallsKeepsItsName() {
    try (Lisp lisp = start("common")) {
      // ADDER's closure calls the global H, and ONCE's expansion the local one.
      String program = "(flet ((h (y) 100)) (+ (funcall (adder 3) 1) (once 2)))";
      assertThat(lisp.run("(step " + program + ")").lines().filter(line -> line.startsWith("=> ")))
          .hasSizeGreaterThan(3)
          .allSatisfy(
              step -> assertThat(lisp.run(step.substring("=> ".length()))).isEqualTo("108"));
    }
  }

  /** Only the stepping is done with the options, since they may make it slow. */
  private static void check(String dialect, int count, String... options) {
    PureProgram programs = new PureProgram(dialect, new Random(SEED + List.of(options).hashCode()));
    int evaluated = 0;
    int elided = 0;
    try (Lisp stepper = start(dialect, options);
        Lisp judge = start(dialect)) {
      for (int i = 0; i < count; i++) {
        String program = programs.next();
        String value = judge.run(entry(dialect, program));
        assertThat(value).as(program).doesNotContain("error");
        String stepping = dialect.equals("hyper") ? "Step(%s)" : "(STEP %s)";
        List<String> lines =
            stepper.run(entry(dialect, stepping.formatted(program))).lines().toList();
        assertThat(lines).as(program).endsWith(value.lines().toArray(String[]::new));
        for (String line : lines.subList(0, lines.size() - (int) value.lines().count())) {
          String step = line.replaceFirst("^=> ", "").replaceFirst("  [;%] .*", "").strip();
          if (step.contains("…")) {
            elided++;
          } else {
            assertThat(judge.run(entry(dialect, step)))
                .as("%s%nof %s", line, program)
                .isEqualTo(value);
            evaluated++;
          }
        }
      }
    }
    assertThat(evaluated).isGreaterThan(3 * count).isGreaterThan(10 * elided);
    if (System.getProperty("yal.programs") != null) {
      System.out.printf("%s: %d steps evaluated, %d too long%n", dialect, evaluated, elided);
    }
  }

  private static Lisp start(String dialect, String... options) {
    Lisp lisp =
        dialect.equals("hyper")
            ? Lisp.hyperlisp("", options)
            : new Lisp(
                "",
                Stream.concat(
                        Stream.of("dialect=" + dialect, "engine.Compilation=false"),
                        Stream.of(options))
                    .toList());
    assertThat(lisp.run(PureProgram.definitions(dialect))).doesNotContain("error");
    return lisp;
  }

  private static String entry(String dialect, String form) {
    return dialect.equals("lisp15") ? "EVAL (" + form + " NIL)" : form;
  }
}
