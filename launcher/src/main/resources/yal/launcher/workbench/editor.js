// The program's editor, and the marks that errors and steps put in it.
import { byId, element } from "./elements.js";
import "./lisp-mode.js";

/** A place in a report: its line, and its column in characters. */
export const PLACE = /\bprogram:(\d+):(\d+)/;

const MARGIN_PIXELS = 80;

export const editor = CodeMirror(byId("editor"), {
  lineNumbers: true,
  matchBrackets: true,
  tabSize: 8,
  placeholder: "Write a program here, or open one of the examples.",
  screenReaderLabel: "Program",
  extraKeys: { Tab: "indentAuto", "Shift-Tab": false },
});

/** @type {CodeMirror.Mark[]} */
let errorMarks = [];
/** @type {CodeMirror.Mark | undefined} */
let stepMark;

/** @type {(place: RegExpMatchArray) => CodeMirror.Position} */
const positionOf = ([, line, column]) => {
  const characters = [...(editor.getLine(Number(line) - 1) ?? "")];
  return { line: Number(line) - 1, ch: characters.slice(0, Number(column) - 1).join("").length };
};

/** @type {(from: CodeMirror.Position, to: CodeMirror.Position, remark: string) => void} */
const markMistake = (from, to, remark) => {
  errorMarks.push(
    editor.markText(from, to, { className: "mistake" }),
    editor.addLineWidget(from.line, element("div", remark, "remark")),
  );
  editor.scrollIntoView(from, MARGIN_PIXELS);
};

export function clearError() {
  for (const mark of errorMarks) mark.clear();
  errorMarks = [];
}

/**
 * Puts the message and the advice under the place. Advice with a place of its own goes there.
 * @param {string} report
 * @param {number} start
 * @param {number} end
 */
export function markError(report, start, end) {
  const caret = report.search(/\n\s+\^(\n|$)/);
  const message = report.slice(0, caret < 0 ? undefined : report.lastIndexOf("\n", caret - 1));
  const advice = report.match(/\^\n {2}(?!in |at )(\S.*)/)?.[1] ?? "";
  const guess = advice.match(PLACE);
  /** @type {(text: string) => string} */
  const withoutPlace = (text) => text.replace(/^program:\d+:\d+: /, "");
  clearError();
  markMistake(
    editor.posFromIndex(start),
    editor.posFromIndex(end),
    withoutPlace(advice && !guess ? `${message}\n${advice}` : message),
  );
  if (guess) {
    const { line, ch } = positionOf(guess);
    markMistake({ line, ch: Math.max(0, ch - 1) }, { line, ch: ch + 1 }, withoutPlace(advice));
  }
}

/** @param {number[]} place the start and the end of the form, or nothing */
export function markStep([start, end]) {
  stepMark?.clear();
  if (end === undefined) return;
  const from = editor.posFromIndex(start);
  stepMark = editor.markText(from, editor.posFromIndex(end), { className: "stepped" });
  editor.scrollIntoView(from, MARGIN_PIXELS);
}

/** @param {RegExpMatchArray} place */
export function goTo(place) {
  editor.setCursor(positionOf(place));
  editor.focus();
}
