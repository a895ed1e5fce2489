package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static yal.launcher.WorkbenchTab.CONTROL;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Drives the workbench in Chromium, as a student would. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchPageTest {
  @TempDir static Path directory;
  private static Chromium browser;
  private static WorkbenchProcess workbench;
  private static WorkbenchTab page;

  @BeforeAll
  static void start() throws Exception {
    browser = new Chromium(directory.resolve("profile"));
    workbench = new WorkbenchProcess(directory.resolve("texts"));
    page = new WorkbenchTab(browser.newTab());
  }

  @AfterAll
  static void stop() {
    if (workbench != null) {
      workbench.close();
    }
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void startANewText() throws Exception {
    page.open(workbench.address);
    page.click("#new");
    page.choose("#dialect", "yal");
  }

  @Test
  void writeRunErrorFixStepAndStop() throws Exception {
    page.type("(DE FACT (N)\n(IF (ZEROP N)\n1\n(TIMES N (FACTT (SUB1 N)))))");
    assertThat(page.program())
        .endsWith("\n  (IF (ZEROP N)\n      1\n      (TIMES N (FACTT (SUB1 N)))))");
    page.awaitText(".CodeMirror-matchingbracket", "()");

    page.type("\n(FACT 3)");
    page.click("#run");
    page.awaitText(".remark", "Did you mean FACT?");
    assertThat(page.text(".mistake")).isEqualTo("(FACTT (SUB1 N))");
    assertThat(page.text("#transcript .error")).startsWith("program:4:16: error");

    page.click("#transcript a");
    for (int i = 0; i < "(FACT".length(); i++) {
      page.press("ArrowRight", 0);
    }
    page.press("Delete", 0);
    assertThat(page.text(".mistake, .remark")).isEmpty();
    page.press("Enter", CONTROL);
    page.awaitText("#transcript", "FACT\n6\n");

    page.click("#step");
    page.awaitSteps("(FACT 3)");
    page.await("document.activeElement.id", "timeline");
    page.awaitText(".stepped", "(FACT 3)");
    page.press("ArrowRight", 0);
    page.press("ArrowRight", 0);
    page.awaitText(".stepped", "(ZEROP N)");
    page.press("End", 0);
    page.awaitSteps("(TIMES 3 2)");

    page.press("Escape", 0);
    page.await("entry.contains(document.activeElement)", "true");
    page.type("(LOOP\n(FACT 5))\n");
    page.awaitText("#activity", "Running");
    page.click("#stop");
    page.awaitText("#transcript .stopped", "Stopped.");
    page.awaitIdle();
    page.click("#entry");
    page.type("(FACT 20)\n");
    page.awaitText("#transcript", "2432902008176640000");
  }

  @Test
  void aMissingBracketIsMarkedWhereItProbablyBelongs() throws Exception {
    page.choose("#dialect", "common");
    page.tab()
        .call("Input.insertText", "{text: '(defun f (x)\\n  (let ((y (* x 2))\\n    (+ y 1)))'}");
    page.click("#run");
    page.awaitText(
        ".remark",
        "never closedBy the indentation, a closing bracket is probably missing on line 2.");
  }

  @Test
  void aProgramReadsFromThePromptWhichHasAHistory() throws Exception {
    page.click("#entry");
    page.type("(LIST (READ) 'B)\n");
    page.awaitText("#activity", "waits for a line");
    page.type("A\n");
    page.awaitText("#transcript", "(A B)");
    page.awaitIdle();
    page.press("ArrowUp", 0);
    page.type("\n");
    page.awaitText("#activity", "waits for a line");
    page.press("Escape", 0);
    page.awaitText("#transcript", "(A B)\nyal> (LIST (READ) 'B)Stopped.");
  }

  @Test
  void lispTextStaysTextAndNothingComesFromElsewhere() throws Exception {
    String markup = "</script><b id=x>";
    page.type("(LIST '|" + markup + "|) (ERROR \"" + markup + "\")");
    page.click("#step");
    page.awaitSteps(markup);
    page.click("#show-texts");
    for (String place :
        new String[] {"#transcript .output", "#transcript .error", ".remark", "#choices"}) {
      page.awaitText(place, markup);
    }
    assertThat(page.value("document.getElementById('x') === null")).isEqualTo(true);
    assertThat(
            page.value("performance.getEntriesByType('resource').map(each => each.name).join(' ')")
                .toString()
                .split(" ", -1))
        .allMatch(address -> address.startsWith(workbench.address.toString()));
  }

  static Stream<Arguments> indented() {
    return Stream.of(
        Arguments.of(
            "yal",
            """
            (DE F (X)
              (COND ((EQ X '|(|) "(") ; (
                    (T [G (H X]
                     X]
            (F 1)
            """),
        Arguments.of(
            "common",
            """
            (flet ((g (x)
                     (list #\\( #| ( |#
                           x)))
              (do ((i 0))
                  (t)
                '(a b
                  c)))
            """),
        Arguments.of(
            "lisp15",
            """
            DEFINE ((
                     (F (LAMBDA (X)
                          $$/(/))))
            F (A)
            """),
        Arguments.of(
            "mexpr",
            """
            f[x] = [atom[x] → x;
                    T → f[car[x]]]
            f[A]
            """),
        Arguments.of(
            "hyper",
            """
            #f[X] = cond[eq[X] : 0; % [
                         "1 : f[0]];
            f[1];
            """));
  }

  @ParameterizedTest
  @MethodSource("indented")
  void eachDialectIsIndentedAsItIsTyped(String dialect, String text) throws Exception {
    page.choose("#dialect", dialect);
    page.type(text.replaceAll("\n +", "\n"));
    assertThat(page.program()).isEqualTo(text);
  }

  @Test
  void aTextSurvivesAnExampleAReloadAndARestartOnAnotherPort() throws Exception {
    Path texts = directory.resolve("restarted");
    int port;
    try (WorkbenchProcess first = new WorkbenchProcess(texts)) {
      port = first.address.getPort();
      page.open(first.address);
      assertThat(page.program()).contains("(DE FACT");
      page.choose("#dialect", "common");
      page.choose("#collector", "refcount");
      page.write("(mine λ)");
      page.click("#show-examples");
      page.click("#choices button");
      page.press("z", CONTROL);
      assertThat(page.program()).contains("(DE FACT");

      page.click("#show-texts");
      page.awaitText("#choices", "(mine λ)");
      page.click("#choices button");
      page.type("(new) ");
      page.open(first.address);
      assertThat(page.program()).isEqualTo("(new) (mine λ)");
    }
    try (var _ = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        WorkbenchProcess restarted = new WorkbenchProcess(texts)) {
      page.open(restarted.address);
      assertThat(page.program()).isEqualTo("(new) (mine λ)");
      assertThat(page.value("dialect.value + ' ' + collector.value")).isEqualTo("common refcount");
    }
  }

  @Test
  void aTextThatCannotBeSavedIsReportedAndSavedLater() throws Exception {
    Path blocked = Files.writeString(directory.resolve("blocked"), "");
    try (WorkbenchProcess server = new WorkbenchProcess(blocked)) {
      page.open(server.address);
      page.write("(precious)");
      page.awaitText("#unsaved:not([hidden])", blocked + " cannot be written");
      Files.delete(blocked);
      page.await("document.querySelector('#unsaved').hidden", "true");
      assertThat(server.texts("draft").getFirst()).containsEntry("text", "(precious)");
    }
  }

  @Test
  void whatIsTypedWhileTheServerIsDownIsSavedAtItsNextStart() throws Exception {
    Path texts = directory.resolve("down");
    WorkbenchTab orphan = new WorkbenchTab(browser.newTab());
    int port;
    try (WorkbenchProcess first = new WorkbenchProcess(texts)) {
      port = first.address.getPort();
      orphan.open(first.address);
    }
    orphan.write("(late)");
    orphan.awaitText("#unsaved:not([hidden])", "the server does not answer");
    page.tab().call("Page.bringToFront", "{}");
    try (WorkbenchProcess second = new WorkbenchProcess(texts, "--serve=" + port)) {
      page.open(second.address);
      assertThat(page.program()).isEqualTo("(late)");
      assertThat(second.texts("draft")).singleElement().extracting("text").isEqualTo("(late)");
    }
  }
}
