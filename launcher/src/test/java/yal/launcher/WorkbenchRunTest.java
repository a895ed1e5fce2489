package yal.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs can do in the workbench, and what they cannot. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchRunTest {
  @TempDir static Path directory;
  private static WorkbenchProcess workbench;

  @BeforeAll
  static void start() throws IOException {
    workbench = new WorkbenchProcess(directory.resolve("texts"), "--heap=300k", "--max-depth=50k");
  }

  @AfterAll
  static void stop() {
    workbench.close();
  }

  @Test
  void thePromptHasTheDefinitionsOfTheLatestRun() throws Exception {
    assertThat(shown("run", "yal", "(DE F (X) (LIST X 'λ)) (F 1)")).isEqualTo("F\n(1 Λ)\n");
    assertThat(shown("enter", "yal", "(F 2)")).isEqualTo("(2 Λ)\n");
    assertThat(shown("step", "yal", "(DE G () 3) (G)")).isEqualTo("G\n3\n[timeline]");
    assertThat(shown("enter", "yal", "(G) (F 2)")).startsWith("3\n[error]").contains("function F");
    assertThat(shown("enter", "common", "(/ 2 4)")).isEqualTo("[fresh]1/2\n");
    assertThat(shown("enter", "common", "(exit 3)")).endsWith("exited with status 3.");
  }

  @Test
  void everyExampleRunsAndSteps() throws Exception {
    List<Map<String, String>> examples = workbench.texts("example");
    assertThat(examples)
        .extracting(example -> example.get("dialect"))
        .contains("yal", "lisp15", "mexpr", "common", "hyper");
    for (Map<String, String> example : examples) {
      String output = shown("run", example.get("dialect"), example.get("text"));
      assertThat(output)
          .as(example.get("name"))
          .isNotEmpty()
          .doesNotContain("[error]", "[stopped]", "[warning]");
      if (example.get("group").equals("Lessons")) {
        assertThat(shown("step", example.get("dialect"), example.get("text")))
            .isEqualTo(output + "[timeline]");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '~',
      textBlock =
          """
          yal    ! (DE F (X) (LIST "😀" (PLUS X 'A))) (F 1) ! (PLUS X 'A)
          yal    ! (LIST 1 NOWHERE)                         ! NOWHERE
          common ! (defun f (x) (list (car x))) (f 1)       ! (car x)
          common ! (list (remove-duplicates 5))             ! (remove-duplicates 5)
          common ! (list (subtypep))                        ! (subtypep)
          common ! (list 1))                                ! )
          lisp15 ! CONS (A B) NOWHERE (A)                   ! NOWHERE (A)
          mexpr  ! cons[A; nowhere[B]]                      ! nowhere[B]
          hyper  ! eq[a, ?];                                ! ?
          """)
  void anErrorComesWithItsPlace(String dialect, String program, String culprit) throws Exception {
    Map<String, String> error = next(ask("run", dialect, program).iterator(), "error");
    assertThat(
            program.substring(
                Integer.parseInt(error.get("from")), Integer.parseInt(error.get("to"))))
        .isEqualTo(culprit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '~',
      textBlock =
          """
          yal    ! (LOAD "OLD")                                   ! access is not allowed
          yal    ! (DRAW '(A) "NEW")                              ! access is not allowed
          common ! (with-open-file (s "OLD") (read-line s))       ! access is not allowed
          common ! (open "NEW" :direction :output)                ! access is not allowed
          common ! (delete-file "OLD")                            ! access is not allowed
          hyper  ! Draw("a; NEW);                                 ! access is not allowed
          yal    ! (JAVA-CLASS "java.lang.StringBuilder")         ! not allowed
          yal    ! (POLYGLOT-EVAL "hyperlisp" "0")                ! is not available
          yal    ! (SETQ L NIL) (LOOP (SETQ L (CONS L L)) NIL)    ! the limit is 300000 cells
          common ! (defun f (n) (1+ (f n))) (f 1)                 ! error G2
          """)
  void aProgramIsConfined(String dialect, String program, String message) throws Exception {
    Path old = Files.writeString(directory.resolve("old.yal"), "(PRINT 'SECRET)");
    Path fresh = directory.resolve("new.svg");
    String text = program.replace("OLD", old.toString()).replace("NEW", fresh.toString());
    assertThat(shown("run", dialect, text)).contains("[error]", message).doesNotContain("SECRET");
    assertThat(old).exists();
    assertThat(fresh).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '~',
      textBlock =
          """
          run  ! yal    ! (DE F () 7) (LOOP (ERRORSET '(LOOP NIL) NIL)) ! (F)  ! 7
          step ! yal    ! (DE F () 7) (LOOP (CONS 1 2))                 ! (F)  ! 7
          run  ! common ! (defun f () 7) (loop (ignore-errors (read)))  ! (f)  ! 7
          run  ! common ! (defun f () 7) (sleep 1000)                   ! (f)  ! 7
          run  ! hyper  ! #f[] = "7; #spin[] = spin[]; spin[];          ! f[]  ! 7
          run  ! common ! (defun f () 7) (unwind-protect (loop) (loop)) ! 7    ! 7
          """)
  void stopEndsAnyProgramAndThePromptGoesOn(
      String route, String dialect, String program, String entry, String value) throws Exception {
    Iterator<Map<String, String>> messages = ask(route, dialect, program).iterator();
    next(messages, "running");
    assertThat(workbench.answerTo(routeOf("enter", dialect), entry))
        .isEqualTo("409 a program is still running");
    assertThat(workbench.answerTo("stop?tab=a", "")).isEqualTo("200 ");
    assertThat(next(messages, "stopped").get("text")).startsWith("Stopped.");
    next(messages, route.equals("step") ? "timeline" : "done");
    messages.forEachRemaining(_ -> {});
    assertThat(shown("enter", dialect, entry)).endsWith(value + "\n");
  }

  @Test
  void aRunReplacesOneThatIsEndlessAndOtherTabsGoOn() throws Exception {
    Iterator<Map<String, String>> endless = ask("run", "yal", "(LOOP NIL)").iterator();
    assertThat(workbench.answerTo("run?tab=other&dialect=yal&collector=refcount", "(+ 20 22)"))
        .contains("text=42");
    assertThat(shown("run", "yal", "(+ 1 2)")).isEqualTo("3\n");
    next(endless, "stopped");
  }

  @Test
  void outputIsCutAtItsLimit() throws Exception {
    assertThat(shown("run", "common", "(loop (princ 'abcd))"))
        .isEqualTo(
            "ABCD".repeat(25_000) + "[stopped]Stopped at the limit of 100,000 bytes of output.");
    assertThat(shown("enter", "common", "1")).endsWith("1\n");
    assertThat(shown("enter", "common", "(error (make-string 500000 :initial-element #\\x))"))
        .hasSizeBetween(10_000, 11_000);
  }

  @Test
  void aProgramReadsFromThePrompt() throws Exception {
    String program = "(loop for line = (read-line nil nil) while line collect line)";
    Iterator<Map<String, String>> messages = ask("run", "common", program).iterator();
    for (String line : List.of("één", "", "two")) {
      next(messages, "reading");
      assertThat(workbench.answerTo("type?tab=a", line)).isEqualTo("200 ");
    }
    next(messages, "reading");
    assertThat(workbench.answerTo("end-input?tab=a", "")).isEqualTo("200 ");
    assertThat(next(messages, "output").get("text")).startsWith("(\"één\" \"\" \"two\")");
    assertThat(workbench.answerTo("type?tab=a", "late")).startsWith("409 no program is waiting");
  }

  @Test
  void theTimeLimitEndsALoopButNotAWaitForInput() throws Exception {
    try (WorkbenchProcess hasty =
        new WorkbenchProcess(directory.resolve("texts"), "--time-limit=2")) {
      Iterator<Map<String, String>> messages =
          hasty.ask(routeOf("run", "yal"), "(READ) (LOOP NIL)").iterator();
      next(messages, "reading");
      for (int seconds = 0; seconds < 3; seconds++) {
        next(messages, "running");
      }
      assertThat(hasty.answerTo("type?tab=a", "go")).isEqualTo("200 ");
      assertThat(next(messages, "stopped"))
          .containsEntry("text", "Stopped at the time limit of 2 s.");
    }
  }

  private static String routeOf(String action, String dialect) {
    return action + "?tab=a&collector=mark-sweep&dialect=" + dialect;
  }

  private static Stream<Map<String, String>> ask(String action, String dialect, String text)
      throws Exception {
    return workbench.ask(routeOf(action, dialect), text);
  }

  /** The output, with the kind of each other message in brackets before its text. */
  private static String shown(String action, String dialect, String text) throws Exception {
    return ask(action, dialect, text)
        .filter(message -> !message.get("kind").matches("running|done"))
        .map(
            message ->
                ("[" + message.get("kind") + "]").replace("[output]", "")
                    + message.getOrDefault("text", ""))
        .collect(joining());
  }

  private static Map<String, String> next(Iterator<Map<String, String>> messages, String kind) {
    StringBuilder passed = new StringBuilder();
    while (messages.hasNext()) {
      Map<String, String> message = messages.next();
      if (message.get("kind").equals(kind)) {
        return message;
      }
      passed.append(message);
    }
    throw new AssertionError("no " + kind + " among " + passed);
  }
}
