package yal;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SourceElement;
import com.oracle.truffle.api.debug.SuspendAnchor;
import com.oracle.truffle.api.debug.SuspendedCallback;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A debugger that collects garbage at every stop changes nothing that a program does. */
class DebuggingTest {
  private int stopsAfterForms;

  @ParameterizedTest
  @ValueSource(strings = {"control", "functions", "lists"})
  void steppingThroughAGoldenFileGivesItsOutput(String name) throws IOException {
    Path golden = Lisp.ROOT.resolve("language/src/test/resources/golden");
    assertThat(stepped(Files.readString(golden.resolve(name + ".yal"))))
        .isEqualTo(Files.readString(golden.resolve(name + ".out")));
  }

  @Test
  void valuesOnTheirWayOutSurviveAStop() {
    String program =
        """
        (DE OUT (X) (RETURN (LIST X)))
        (PROG () (LIST (OUT 1)))
        (PROG () (COND (((LAMBDA () T)) (RETURN (LIST 2)))))
        (DE PING (N L) (IF (ZEROP N) (LENGTH L) (PING (SUB1 N) (CONS N L))))
        (PING 80 NIL)
        """;
    assertThat(stepped(program)).isEqualTo("OUT\n(1)\n(2)\nPING\n80\n");
    assertThat(stopsAfterForms).isPositive();
  }

  @Test
  void lexicalVariablesAndMultipleValuesSurviveAStop() {
    String program =
        """
        (defun halves (n &aux (kept (list n)))
          (block out
            (mapc (lambda (x y) (setq n x) (return-from out (values kept (list n y)))) '(1) '(2))))
        (multiple-value-list (unwind-protect (halves 7) (floor 7 2)))
        """;
    assertThat(stepped(program, "common")).isEqualTo("HALVES\n((7) (1 2))\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void settingALexicalVariableReachesTheProgramAndItsClosures(boolean byForm) {
    String program =
        """
        (defun run (plain shared)
          (let ((reader (lambda () shared)))
            (identity 0)
            (list plain shared (funcall reader))))
        (run 1 2)
        (let* ((top 1) (reader (lambda () top)))
          (identity 0)
          (funcall reader))
        """;
    SuspendedCallback setAll =
        atMark(
            frame -> {
              for (DebugValue variable : frame.getScope().getDeclaredValues()) {
                if (variable.isNumber() && byForm) {
                  frame.eval("(setq " + variable.getName() + " (list 9))");
                } else if (variable.isNumber()) {
                  variable.set(frame.eval("(list 9)"));
                }
              }
            });
    assertThat(debugged(program, "common", setAll)).isEqualTo("RUN\n((9) (9) (9))\n(9)\n");
  }

  @Test
  void aFormAndTheClosuresThatItCallsShareTheirVariables() {
    String program =
        """
        (defun run (n)
          (let ((bump (lambda () (incf n))))
            (identity 0)
            n))
        (run 0)
        """;
    List<String> shown = new ArrayList<>();
    SuspendedCallback evaluate =
        atMark(
            frame -> {
              shown.add(frame.eval("(list (funcall bump) n)").toDisplayString());
              shown.add(frame.eval("(list (setq n 10) (funcall bump) n)").toDisplayString());
            });
    assertThat(debugged(program, "common", evaluate)).isEqualTo("RUN\n11\n");
    assertThat(shown).containsExactly("(1 1)", "(10 11 11)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2", "2.5", "2.5d0", "#\\a", "9007199254740993", "(1/2)", "NIL", "A"})
  void aVariableGetsTheVeryValueThatItIsSetTo(String value) {
    List<String> shown = new ArrayList<>();
    SuspendedCallback set =
        atMark(
            frame -> {
              frame.getScope().getDeclaredValue("X").set(frame.eval("'" + value));
              shown.add(frame.getScope().getDeclaredValue("X").toDisplayString());
            });
    assertThat(debugged("(let ((x 0)) (identity 0) x)", "common", set)).isEqualTo(value + "\n");
    assertThat(shown).containsExactly(value);
  }

  @Test
  void aCircularListShowsItsCarAndCdr() {
    List<String> shown = new ArrayList<>();
    SuspendedCallback expand =
        stop -> {
          DebugValue ring = stop.getTopStackFrame().eval("(LET ((L (LIST 1))) (RPLACD L L))");
          shown.add(
              ring.isArray()
                  + " "
                  + ring.getProperties().stream().map(DebugValue::getName).toList());
        };
    debugged("(CAR NIL)", "yal", expand);
    assertThat(shown).containsExactly("false [car, cdr]");
  }

  /** Steps through the program, and acts wherever it says {@code (identity 0)}. */
  private static SuspendedCallback atMark(Consumer<DebugStackFrame> action) {
    return stop -> {
      if (stop.getSourceSection().getCharacters().toString().equals("(identity 0)")) {
        action.accept(stop.getTopStackFrame());
      }
      stop.prepareStepInto(1);
    };
  }

  private String stepped(String program) {
    return stepped(program, "yal");
  }

  private String stepped(String program, String dialect) {
    return debugged(program, dialect, this::collectAndStep);
  }

  private static String debugged(String program, String dialect, SuspendedCallback atStop) {
    try (Lisp lisp =
            new Lisp(
                program,
                List.of("dialect=" + dialect, "gc-stress=true", "engine.Compilation=false"));
        DebuggerSession session =
            Debugger.find(lisp.engine())
                .startSession(atStop, SourceElement.STATEMENT, SourceElement.ROOT)) {
      session.suspendNextExecution();
      return lisp.listen();
    }
  }

  private void collectAndStep(SuspendedEvent stop) {
    stopsAfterForms += stop.getSuspendAnchor() == SuspendAnchor.AFTER ? 1 : 0;
    if (stop.getTopStackFrame().getScope() != null && stop.getSourceSection() != null) {
      stop.getTopStackFrame().eval("(CONS 1 2)");
    }
    stop.prepareStepInto(1);
  }
}
