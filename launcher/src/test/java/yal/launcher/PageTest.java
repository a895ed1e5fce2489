package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static yal.launcher.Command.yal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.shadowed.org.json.JSONObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the page of {@code --explain} in Chromium. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageTest {
  @TempDir static Path directory;

  private static Chromium browser;
  private static DevTools tab;

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = new Chromium(directory.resolve("profile"));
    tab = browser.newTab();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theTimelineIsSteppedPlayedAndScrubbed() throws Exception {
    open("-e", "(DE FACT (X) (IF (= X 0) 1 (* X (FACT (- X 1))))) (LIST (FACT 3))");
    for (int i = 0; i < 4; i++) {
      press("ArrowRight");
    }
    assertThat(text("#reduction .current code")).isEqualTo("(LIST (* 3 (FACT 2)))");
    assertThat(text("#caption") + text("#source mark") + text("#alist"))
        .isEqualTo("SUBR -(- X 1)(X . 3)");
    assertThat(text("#reduction .redex") + " " + text("#reduction .result")).isEqualTo("(- 3 1) 2");
    press("ArrowLeft");
    assertThat(text("#count")).startsWith("4 of ");
    press("End");
    assertThat(text("#value").strip()).isEqualTo("6");
    value("scrub.value = 1; scrub.dispatchEvent(new Event('input'))");
    assertThat(text("#count")).startsWith("2 of ");
    press(" ");
    while (text("#count").startsWith("2 of ")) {
      Thread.sleep(50);
    }
    assertThat(text("#play")).isEqualTo("Pause");
  }

  @Test
  void aCallIsSteppedOver() throws Exception {
    open(
        "--dialect=common",
        "-e",
        "(defun fact (n) (if (= n 0) 1 (* n (fact (1- n))))) (+ (fact 3) (fact 2))");
    value("go(moments.findIndex((moment) => moment.caption === 'function FACT'))");
    assertThat(text("#reduction .redex") + text("#alist")).isEqualTo("(FACT 3)N = 3");
    press("o");
    assertThat(text("#reduction .current code")).isEqualTo("(+ 6 (FACT 2))");
    value("document.querySelector('#over').click()");
    assertThat(text("#reduction .current code")).isEqualTo("(+ 6 2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"examples/derivative.yal", "examples/queens.hl -e fill[1,0,0]"})
  void bothMarksAreInSightInANarrowFrame(String arguments) throws Exception {
    open(arguments.split(" "));
    assertThat(
            value("moments.slice(0, 60).filter((moment) => moment.sort === 'rewrite').length > 10"))
        .isEqualTo(true);
    tab.call(
        "Emulation.setDeviceMetricsOverride",
        "{width: 600, height: 700, deviceScaleFactor: 1, mobile: false}");
    String hidden =
        """
        moments.slice(0, 60).filter((moment, i) => {
          go(i);
          const pane = document.querySelector('#reduction').getBoundingClientRect();
          const marks = [...document.querySelectorAll('#reduction mark')];
          const isSeen = (box) => box.bottom > pane.top && box.top < pane.bottom;
          return moment.sort === 'rewrite' && (document.documentElement.scrollWidth > 600
              || marks.length !== 2 || !marks.every((mark) => isSeen(mark.getBoundingClientRect())));
        }).length
        """;
    try {
      assertThat(value(hidden)).isEqualTo(0);
    } finally {
      tab.call("Emulation.clearDeviceMetricsOverride", "{}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "copying, arrived",
    "mark-sweep, marked",
    "compacting, arrived",
    "refcount, marked",
    "realtime, marked"
  })
  void eachCollectorIsSeenAtWork(String collector, String look) throws Exception {
    open("--gc=" + collector, "examples/garbage.yal");
    press("g");
    assertThat(value("document.querySelector('#caption').className")).isEqualTo("collection");
    String everSeen =
        "moments.some((m, i) => m.events.length && (go(i), document.querySelector('#heap .%s') !=="
            + " null))";
    for (String each : List.of("new", look, "freed")) {
      assertThat(value(everSeen.formatted(each))).as(each).isEqualTo(true);
    }
  }

  @Test
  void lispTextStaysTextAndALongRunIsCut() throws Exception {
    String hostile = "</script><b id=x>/*RUN*/";
    open(
        "-e",
        "(DE SPIN (N) (IF (ZEROP N) 0 (SPIN (SUB1 N)))) (LIST \"<b id=x>\" '|"
            + hostile
            + "|) (SPIN 99999)");
    press("ArrowRight");
    assertThat(text("#source")).contains(hostile);
    assertThat(text("#value")).contains("\"<b id=x>\"");
    assertThat(
            value(
                "document.getElementById('x') === null &&"
                    + " performance.getEntriesByType('resource').length === 0"))
        .isEqualTo(true);
    assertThat(text("#cut:not([hidden])")).contains("cut after 2000");
  }

  private static void open(String... arguments) throws Exception {
    Path page = Files.createTempFile(directory, "run", ".html");
    Command done =
        yal(
            Stream.concat(Stream.of("--explain=" + page), Stream.of(arguments))
                .toArray(String[]::new));
    assertThat(done.status()).as(done.output()).isZero();
    tab.call("Page.navigate", new JSONObject(Map.of("url", page.toUri().toString())));
    while (!value("document.readyState + location.href").equals("complete" + page.toUri())) {
      Thread.sleep(20);
    }
  }

  private static void press(String key) throws InterruptedException {
    tab.call("Input.dispatchKeyEvent", new JSONObject(Map.of("type", "keyDown", "key", key)));
  }

  private static String text(String selector) throws InterruptedException {
    return (String) value("document.querySelector('" + selector + "').textContent");
  }

  private static Object value(String expression) throws InterruptedException {
    JSONObject result =
        tab.call("Runtime.evaluate", new JSONObject(Map.of("expression", expression)));
    assertThat(result.has("exceptionDetails")).as(result.toString()).isFalse();
    return result.optQuery("/result/value");
  }
}
