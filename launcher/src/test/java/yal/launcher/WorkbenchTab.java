package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.graalvm.shadowed.org.json.JSONArray;
import org.graalvm.shadowed.org.json.JSONException;
import org.graalvm.shadowed.org.json.JSONObject;

/** The workbench's page in a browser, worked with the mouse and the keyboard. */
record WorkbenchTab(DevTools tab) {
  static final int CONTROL = 2;

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Map<String, Integer> KEY_CODES =
      Map.of(
          "Enter",
          13,
          "Escape",
          27,
          "End",
          35,
          "ArrowUp",
          38,
          "ArrowRight",
          39,
          "Delete",
          46,
          "z",
          90);

  private interface Reading {
    Object take() throws InterruptedException;
  }

  void open(URI address) throws InterruptedException {
    value("document.body.classList.remove('ready')");
    tab.call("Page.navigate", new JSONObject(Map.of("url", address.toString())));
    await("document.body?.className", "ready");
  }

  void click(String selector) throws InterruptedException {
    await(query(selector) + "?.checkVisibility()", "true");
    JSONArray middle =
        (JSONArray)
            value(
                "(box => [box.x + box.width / 2, box.y + box.height / 2])(%s.getBoundingClientRect())"
                    .formatted(query(selector)));
    for (String type : List.of("mousePressed", "mouseReleased")) {
      tab.call(
          "Input.dispatchMouseEvent",
          new JSONObject(
              Map.of(
                  "type",
                  type,
                  "button",
                  "left",
                  "clickCount",
                  1,
                  "x",
                  middle.get(0),
                  "y",
                  middle.get(1))));
    }
  }

  void choose(String selector, String option) throws InterruptedException {
    value(
        "(list => { list.value = '%s'; list.dispatchEvent(new Event('change')); })(%s)"
            .formatted(option, query(selector)));
  }

  /** A newline is a press of Enter. */
  void type(String text) throws InterruptedException {
    for (String piece : text.splitWithDelimiters("\n", -1)) {
      if (piece.equals("\n")) {
        press("Enter", 0);
      } else if (!piece.isEmpty()) {
        tab.call("Input.insertText", new JSONObject(Map.of("text", piece)));
      }
    }
  }

  void press(String key, int modifiers) throws InterruptedException {
    for (String type : List.of("rawKeyDown", "keyUp")) {
      tab.call(
          "Input.dispatchKeyEvent",
          new JSONObject(
              Map.of(
                  "type",
                  type,
                  "key",
                  key,
                  "windowsVirtualKeyCode",
                  KEY_CODES.get(key),
                  "modifiers",
                  modifiers)));
    }
  }

  /** Types over all of the program. */
  void write(String text) throws InterruptedException {
    click("#editor");
    value(query("#editor .CodeMirror") + ".CodeMirror.execCommand('selectAll')");
    type(text);
  }

  String program() throws InterruptedException {
    return (String) value(query("#editor .CodeMirror") + ".CodeMirror.getValue()");
  }

  /** That of all the elements that match. */
  String text(String selector) throws InterruptedException {
    return (String) value(textOf(selector));
  }

  void awaitText(String selector, String part) throws InterruptedException {
    await(textOf(selector), part);
  }

  void awaitIdle() throws InterruptedException {
    await(query("#stop") + ".disabled", "true");
  }

  /** Waits for the frame of the steps to show something. */
  void awaitSteps(String part) throws InterruptedException {
    awaitPart(
        () -> {
          Object frame =
              tab.call("Page.getFrameTree", "{}").optQuery("/frameTree/childFrames/0/frame/id");
          Object world =
              tab.call("Page.createIsolatedWorld", "{frameId: '" + frame + "'}")
                  .get("executionContextId");
          return evaluate(Map.of("expression", "document.body?.innerText", "contextId", world));
        },
        part);
  }

  void await(String expression, String part) throws InterruptedException {
    awaitPart(() -> value(expression), part);
  }

  Object value(String expression) throws InterruptedException {
    return evaluate(Map.of("expression", expression, "returnByValue", true));
  }

  private Object evaluate(Map<String, Object> parameters) throws InterruptedException {
    JSONObject result = tab.call("Runtime.evaluate", new JSONObject(parameters));
    assertThat(result.has("exceptionDetails")).as(result.toString()).isFalse();
    return result.optQuery("/result/value");
  }

  private static void awaitPart(Reading reading, String part) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    String seen = "";
    while (!seen.contains(part) && Instant.now().isBefore(deadline)) {
      Thread.sleep(20);
      try {
        seen = String.valueOf(reading.take());
      } catch (JSONException stillLoading) {
        seen = stillLoading.toString();
      }
    }
    assertThat(seen).contains(part);
  }

  private static String query(String selector) {
    return "document.querySelector('" + selector + "')";
  }

  private static String textOf(String selector) {
    return "[...document.querySelectorAll('" + selector + "')].map(e => e.textContent).join('')";
  }
}
