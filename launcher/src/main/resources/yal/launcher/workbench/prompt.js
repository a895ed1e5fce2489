// The line at which forms are typed, and the input of a program that reads.
import { DIALECTS } from "./dialects.js";
import { byId } from "./elements.js";
import { isComplete } from "./lisp-mode.js";
import { scrollToEnd, show } from "./transcript.js";

/** @typedef {"idle" | "running" | "reading"} Activity */

const ACTIVITIES = {
  idle: "",
  running: "Running…",
  reading: "The program waits for a line. Ctrl+D ends its input.",
};

export class Prompt {
  /** @type {Activity} */
  activity = "idle";
  #dialect = "yal";
  /** @type {string[]} */
  #history = [];
  #recalled = 0;
  #unsent = "";

  /**
   * @param {(entry: string) => void} evaluate
   * @param {(line: string | null) => void} type gives a program a line, or the end of its input
   */
  constructor(evaluate, type) {
    /** @type {CodeMirror.Editor} */
    this.entry = CodeMirror(byId("entry"), {
      matchBrackets: true,
      lineWrapping: true,
      viewportMargin: Number.POSITIVE_INFINITY,
      screenReaderLabel: "Prompt",
      extraKeys: {
        Enter: () => this.#enter(evaluate, type),
        "Shift-Enter": "newlineAndIndent",
        "Ctrl-D": () => this.activity === "reading" && type(null),
        Up: () => (this.entry.getCursor().line === 0 ? this.#recall(-1) : CodeMirror.Pass),
        Down: () =>
          this.entry.getCursor().line === this.entry.lastLine() ? this.#recall(1) : CodeMirror.Pass,
        Tab: false,
        "Shift-Tab": false,
      },
    });
    this.entry.on("changes", scrollToEnd);
    byId("scroller").onclick = (event) => {
      if (!event.defaultPrevented && getSelection()?.isCollapsed) this.entry.focus();
    };
  }

  /** @param {string} dialect */
  setDialect(dialect) {
    this.#dialect = dialect;
    this.entry.setOption("mode", dialect);
    this.setActivity(this.activity);
  }

  /** @param {Activity} activity */
  setActivity(activity) {
    this.activity = activity;
    byId("activity").textContent = ACTIVITIES[activity];
    byId("prompt").textContent = activity === "idle" ? DIALECTS[this.#dialect].prompt : "";
    this.entry.refresh();
    if (activity === "reading") this.entry.focus();
  }

  /** @type {(evaluate: (entry: string) => void, type: (line: string) => void) => void} */
  #enter(evaluate, type) {
    const text = this.entry.getValue();
    if (this.activity === "reading") {
      this.entry.setValue("");
      show("entry", `${text}\n`);
      type(text);
    } else if (!isComplete(this.entry)) {
      this.entry.execCommand("newlineAndIndent");
    } else if (this.activity === "idle" && text.trim()) {
      const { prompt } = DIALECTS[this.#dialect];
      if (text !== this.#history.at(-1)) this.#history.push(text);
      this.#recalled = this.#history.length;
      this.entry.setValue("");
      show("entry", prompt + text.replaceAll("\n", `\n${" ".repeat(prompt.length)}`));
      evaluate(text);
    }
  }

  /** @param {number} change */
  #recall(change) {
    const wanted = this.#recalled + change;
    if (wanted < 0 || wanted > this.#history.length) return;
    if (this.#recalled === this.#history.length) this.#unsent = this.entry.getValue();
    this.#recalled = wanted;
    this.entry.setValue(this.#history[wanted] ?? this.#unsent);
    this.entry.execCommand("goDocEnd");
  }
}
