package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The prompt with histories and terminals that are out of the ordinary. */
@Timeout(value = 40, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalTest {
  @TempDir Path home;

  @Test
  void anotherFileIsLeftAsItWas() throws Exception {
    Path notes = Files.writeString(home.resolve("notes"), "Buy milk\n12:30 lunch\n");
    assertThat(complaints("YAL_HISTORY=" + notes))
        .singleElement()
        .asString()
        .contains("is not a history file");
    assertThat(notes).hasContent("Buy milk\n12:30 lunch\n");
  }

  @Test
  void aLongHistoryWithABadLineOpensWholeAndOnlyGrows() throws Exception {
    String old =
        "1700000000000:(LIST 'OLDEST\\n\"a\\\\\\\\b\")\nbad\n"
            + "1700000000001:'FILLER\n".repeat(12_000)
            + "1700000000002:'LAST";
    Path history = Files.writeString(home.resolve(".yal_history"), old);
    try (Session session = new Session(home, "", "")) {
      session.type("", "passed over: 1", "yal> ");
      session.type("\22OLDEST\r", "(OLDEST \"a\\\\b\")\r\n", "yal> ");
    }
    assertThat(Files.readString(history))
        .startsWith(old + "\n")
        .endsWith(":(LIST 'OLDEST\\n\"a\\\\\\\\b\")\n");
  }

  @ParameterizedTest
  @CsvSource({
    "YAL_HISTORY=/dev/null, 0",
    "YAL_HISTORY=/, 1",
    "YAL_HISTORY=/dev/null/below, 1",
    "TERM=xterm-of-the-future, 0",
    "TERM=, 0"
  })
  void anOddSettingGetsAtMostOneLine(String setting, int lines) throws Exception {
    assertThat(complaints(setting)).hasSize(lines);
  }

  @Test
  void aHistoryThatOthersMayReadIsUsedWithoutAWord() throws Exception {
    Path history = Files.writeString(home.resolve(".yal_history"), "1700000000000:1\n");
    Files.setPosixFilePermissions(history, PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(complaints("")).isEmpty();
    assertThat(Files.readAllLines(history)).hasSize(2);
  }

  @Test
  void controlCDropsTheEntryOnADumbTerminal() throws Exception {
    try (Session session = new Session(home, "TERM=dumb", "")) {
      session.type("", "yal> ");
      session.type("(LIST 1\r", "\n");
      Thread.sleep(300);
      session.type("2" + Session.CONTROL_C, "yal> ");
      session.type("(PLUS 40 2)\r", "42\r\n", "yal> ");
      session.type("(PROGN (PRINT (* 7 8)) (LOOP))\r", "56\r\n");
      session.type(Session.CONTROL_C, "q(uit)? ");
    }
  }

  @Test
  void nestedCommentsDoNotKeepThePromptWaiting() throws Exception {
    try (Session session = new Session(home, "", "--dialect=common")) {
      session.type("", "> ");
      assertThat(session.type("#| a #| b |# ( |# (* 6 7)\r", "42\r\n")).doesNotContain("error");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(LIST \"", "(LIST  \""})
  void aLineOfJapaneseThatWrapsIsDrawnWhole(String start) throws Exception {
    String words = "あいうえおかきくけこ".repeat(4);
    try (Session session = new Session(home, "NO_COLOR=1", "")) {
      session.type("", "yal> ");
      String sent = session.type(start + words + "\")\r", "(\"");
      String shown = new String(sent.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
      // The last drawing starts with an erasure, and has at most one blank at the end of its first
      // row.
      assertThat(shown.substring(shown.lastIndexOf("\033[J")))
          .containsPattern(
              Pattern.quote("yal> " + start + words.substring(0, 23)) + "[^\033]{17,18}\"\\)");
    }
  }

  /** The lines that a short session prints besides its greeting, its prompts and its value. */
  private List<String> complaints(String environment) throws Exception {
    try (Session session = new Session(home, environment, "")) {
      String shown = session.type("", "yal> ") + session.type("(PLUS 40 2)\r", "42\r\n", "yal> ");
      session.type("\4");
      assertThat(session.status()).isZero();
      return shown
          .lines()
          .skip(1)
          .filter(
              line ->
                  !line.contains("yal> ") && !line.endsWith("42") && line.matches(".*[a-z]{3}.*"))
          .toList();
    }
  }
}
