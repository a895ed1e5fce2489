package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 40, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplTest {
  private static final String COLOUR = "\033\\[[0-9;]*[349][0-7](;[0-9]+)*m";

  @TempDir Path home;

  @Test
  void aRunningProgramTakesCommands() throws Exception {
    try (Session session = new Session(home, "", "")) {
      session.type("", "yal> ");
      session.type("(DE SPIN (N) (SPIN (SETQ TURNS (ADD1 N))))\r", "SPIN\r\n", "yal> ");
      session.type("(PROGN (PRINT (* 6 7)) (ERRORSET '(SPIN 0)))\r", "42\r\n");
      session.type(Session.CONTROL_C, "q(uit)? ");
      session.type("t\r", "ARGUMENTS OF SPIN");
      session.type(Session.CONTROL_C, "q(uit)? ");
      session.type("u\r", "\n");
      Thread.sleep(300);
      assertThat(session.type(Session.CONTROL_C, "q(uit)? "))
          .contains("Paused in SPIN")
          .doesNotContain("ARGUMENTS");
      session.type("\r", "the run was stopped", "yal> ");
      session.type("(LIST (PLUSP TURNS) 'KEPT)\r", "(T KEPT)", "yal> ");
      session.type("(HALF-TYPED" + Session.CONTROL_C, "yal> ");
      session.type("(EXIT 3)\r");
      assertThat(session.status()).isEqualTo(3);
    }
  }

  @Test
  void anErrorOpensABreakLevel() throws Exception {
    try (Session session = new Session(home, "", "--dialect=common")) {
      session.type("", "[1]> ");
      session.type(
          "(defun inner (x) (car x)) (defun outer (y) (list (inner (* y 2))))\r",
          "OUTER\r\n",
          "> ");
      assertThat(session.type("(outer 21)\r", "has no CAR", "Break 1 [")).containsPattern(COLOUR);
      session.type(":bt\r", "0 in INNER", "1 in OUTER", "Break 1 [");
      session.type("(+ x 1000)\r", "1042\r\n", "Break 1 [");
      session.type(":u\r", "in OUTER", "Break 1 [");
      session.type("(list y z)\r", "unbound variable Z", "Break 2 [");
      session.type(":R3\r", "Break 1 [");
      session.type(":q\r", "\n", "]> ");
      assertThat(session.type("(floor 7 2)\r", "3 ;\r\n1\r\n", "]> ")).doesNotContain("Break");
      session.type("(bye)\r", "Bye.");
      assertThat(session.status()).isZero();
    }
  }

  @Test
  void aBreakLevelListsTheRestartsAndInvokesThem() throws Exception {
    try (Session session = new Session(home, "", "--dialect=common")) {
      session.type("", "[1]> ");
      session.type("(+ 100 missing)\r", "USE-VALUE      :R1", "ABORT          :R3", "Break 1 [");
      session.type(":r1\r", "Use instead of MISSING> ");
      session.type("(* 2 21)\r", "142\r\n", "]> ");
      session.type("(list (cerror \"Go on.\" \"stop\") 'after)\r", "Go on.", "Break 1 [");
      session.type(":c\r", "(NIL AFTER)", "]> ");
      session.type("(restart-case (car 1) (double (n) (* 2 n)))\r", "DOUBLE", "Break 1 [");
      session.type("(cdr 2)\r", "Return to break level 1.", "Break 2 [");
      assertThat(session.type("(invoke-restart 'double 404)\r", "808\r\n", "]> "))
          .doesNotContain("Break");
      session.type("\4");
      assertThat(session.status()).isZero();
    }
  }

  @Test
  void entriesAreEditedCompletedAndRemembered() throws Exception {
    try (Session session = new Session(home, "", "--dialect=common")) {
      session.type("", "[1]> ");
      assertThat(session.type("(list #\\( \")\"\r(multiple-value-li\t 5)", "m)"))
          .containsPattern(COLOUR);
      // Up goes to the end of the entry's first line, where a 7 adds an argument.
      session.type(")\033OA 7\r", "(#\\( \")\" 7 (5))\r\n", "]> ");
      String shown = session.type("(make-list 30 :initial-element 'word)\r", "WORD)\r\n", "]> ");
      assertThat(shown.lines().filter(line -> line.startsWith(" WORD")))
          .hasSize(2)
          .allMatch(line -> line.length() < 60);
      session.type("\4");
      assertThat(session.status()).isZero();
    }
    try (Session session = new Session(home, "NO_COLOR=1", "--dialect=common")) {
      String shown =
          session.type("", "[1]> ")
              + session.type("\033OA\033OA\r", "7 (5))\r\n", "]> ")
              + session.type("(string-up\t\t", "case")
              + session.type("\25(help 'lenght)\r", "Did you mean LENGTH?", "Break 1");
      assertThat(shown).doesNotContainPattern(COLOUR);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --dialect=lisp15 | CONS (A@(B))             | (A B)
          --mexpr          | cons[A;@(B)]             | (A B)
          --dialect=hyper  | Lambda([X];@"(X, X))[a]  | (a, a)
          """)
  void everyDialectTakesEntriesOfSeveralLines(String option, String entry, String value)
      throws Exception {
    try (Session session = new Session(home, "", option)) {
      session.type("", "> ");
      session.type(entry.replace('@', '\r') + "\r", value + "\r\n", "> ");
      session.type("\4");
      assertThat(session.status()).isZero();
    }
  }
}
