// The program's editor, and the marks that errors and steps put in it.
import { byId, element } from "./elements.js";
import "./lisp-mode.js";

/** A place in a report: its line, and its column in characters. */
export const PLACE = /\bprogram:(\d+):(\d+)/;

const MARGIN_PIXELS = 80;
const MOST_LINES_MARKED = 60;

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
/** @type {CodeMirror.Mark[]} */
let stepMarks = [];

/** @type {(place: RegExpMatchArray) => CodeMirror.Position} */
const positionOf = ([, line, column]) => {
  const characters = [...(editor.getLine(Number(line) - 1) ?? "")];
  return { line: Number(line) - 1, ch: characters.slice(0, Number(column) - 1).join("").length };
};

/**
 * A line at a time, so that the indentation is not coloured.
 * @type {(from: CodeMirror.Position, to: CodeMirror.Position, className: string) => CodeMirror.Mark[]}
 */
const markForm = (from, to, className) =>
  Array.from({ length: Math.min(to.line - from.line + 1, MOST_LINES_MARKED) }, (_, index) => {
    const line = from.line + index;
    const text = editor.getLine(line) ?? "";
    const start = index ? text.length - text.trimStart().length : from.ch;
    const end = line === to.line ? to.ch : text.length;
    return editor.markText({ line, ch: start }, { line, ch: end }, { className });
  });

/** @type {(from: CodeMirror.Position, to: CodeMirror.Position, remark: string) => void} */
const markMistake = (from, to, remark) => {
  errorMarks.push(
    ...markForm(from, to, "mistake"),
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
  for (const mark of stepMarks.splice(0)) mark.clear();
  if (end === undefined) return;
  const from = editor.posFromIndex(start);
  stepMarks = markForm(from, editor.posFromIndex(end), "stepped");
  editor.scrollIntoView(from, MARGIN_PIXELS);
}

/** @param {RegExpMatchArray} place */
export function goTo(place) {
  editor.setCursor(positionOf(place));
  editor.focus();
}
