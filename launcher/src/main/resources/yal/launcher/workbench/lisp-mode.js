// Colours and indentation: a CodeMirror mode for each dialect, named as the dialect is.
import { DIALECTS } from "./dialects.js";

/**
 * @typedef {object} List one that is open
 * @property {string} bracket
 * @property {number} column
 * @property {string} head in small letters; empty if it is no name, or the list is quoted
 * @property {number[]} starts the columns of the first two elements
 * @property {number} count of its elements so far
 * @property {boolean} isData
 */
/**
 * @typedef {object} State
 * @property {List[]} lists
 * @property {string} delimiter of the string or name that is open
 * @property {number} comments how many block comments are open
 * @property {string} prefix the quote or comma that the next element has
 */

/** @type {(count: number, names: string) => [string, number][]} */
const withBodyAfter = (count, names) => names.split(/\s+/).map((name) => [name, count]);

/** The forms that have a body, and how many arguments come before it. */
const BODIES = new Map([
  ...withBodyAfter(0, "progn ignore-errors"),
  ...withBodyAfter(
    1,
    `lambda nlambda llambda flambda mlambda label let let* flet labels macrolet when unless while
     dolist dotimes case ecase typecase prog prog1 block catch handler-case handler-bind
     unwind-protect defstruct defvar defparameter defconstant`,
  ),
  ...withBodyAfter(
    2,
    "de df defun ndefun ldefun fdefun defmacro do do* destructuring-bind multiple-value-bind",
  ),
]);
const OTHER_SPECIAL_FORMS = /^(cond|if|and|or|quote|function|setq|setf|loop|go|return|define|λ)$/;
const DEFINERS = /^(de|df|[nlf]?def\w+)$/;
const LOCAL_DEFINERS = /^(flet|labels|macrolet)$/;
const NUMBER = /^[-+]?(\d+([./]\d*)?|\.\d+)([edq][-+]?\d*)?$/;

/** @type {(head: string) => number | undefined} */
const argumentsBeforeBody = (head) => BODIES.get(head) ?? (/^with-/.test(head) ? 1 : undefined);

/** @type {(name: string) => boolean} */
const isSpecial = (name) =>
  argumentsBeforeBody(name) !== undefined || OTHER_SPECIAL_FORMS.test(name);

/** @type {(state: State, stream: CodeMirror.Stream) => void} */
const beginElement = (state, stream) => {
  const list = state.lists.at(-1);
  if (list && !state.prefix && list.count++ < 2) list.starts = [...list.starts, stream.column()];
  state.prefix = "";
};

/** @type {(state: State) => boolean} */
const isInData = ({ prefix, lists }) =>
  prefix ? prefix === "'" || prefix === "#" : (lists.at(-1)?.isData ?? false);

/** @type {(stream: CodeMirror.Stream, state: State) => string} */
const inString = (stream, state) => {
  while (state.delimiter && !stream.eol()) {
    const character = stream.next();
    if (character === "\\") stream.next();
    if (character === state.delimiter) state.delimiter = "";
  }
  return "string";
};

/** @type {(stream: CodeMirror.Stream, state: State) => string} */
const inComment = (stream, state) => {
  while (state.comments && !stream.eol()) {
    if (stream.match("|#")) state.comments--;
    else if (stream.match("#|")) state.comments++;
    else stream.next();
  }
  return "comment";
};

/** @type {(name: string, stream: CodeMirror.Stream, state: State, isAlgebraic: boolean) => string | null} */
const takeName = (name, stream, state, isAlgebraic) => {
  const isData = isInData(state);
  const hasPrefix = state.prefix !== "";
  beginElement(state, stream);
  const list = state.lists.at(-1);
  if (NUMBER.test(name)) return "number";
  if (isAlgebraic) return name.startsWith("#") ? "def" : isSpecial(name) ? "keyword" : null;
  if (isData || /^(t|nil|:.*|#\\.*)$/.test(name)) return "atom";
  if (list?.count === 1 && !hasPrefix) {
    list.head = name;
    return isSpecial(name) ? "keyword" : null;
  }
  return list?.count === 2 && DEFINERS.test(list.head) ? "def" : null;
};

/** @type {(id: string, stream: CodeMirror.Stream, state: State) => string | null} */
const takeToken = (id, stream, state) => {
  const { comment, name, brackets, isAlgebraic } = DIALECTS[id];
  const hasQuotes = id === "yal" || id === "common";
  if (state.delimiter) return inString(stream, state);
  if (id === "common" && !state.comments && stream.match("#|")) state.comments++;
  if (state.comments) return inComment(stream, state);
  if (stream.eatSpace()) return null;
  const mayComment = id === "lisp15" ? stream.sol() : id !== "mexpr" || !state.lists.length;
  if (mayComment && stream.match(comment)) return "comment";
  if (hasQuotes && stream.match(id === "common" ? /^(#'|#(?=\()|['`]|,@?)/ : /^(['`]|,@?)/)) {
    beginElement(state, stream);
    state.prefix = stream.current();
    return "atom";
  }
  if (stream.match(name)) {
    return takeName(stream.current().toLowerCase(), stream, state, isAlgebraic);
  }
  const sign = stream.next() ?? "";
  if (sign === ")" || sign === "]") {
    // YAL's ] closes every list back to its [.
    let closed = state.lists.pop();
    while (id === "yal" && sign === "]" && closed?.bracket === "(") closed = state.lists.pop();
    state.prefix = "";
    return "bracket";
  }
  const isData = isInData(state);
  if (sign !== ",") beginElement(state, stream);
  if (brackets.includes(sign)) {
    const column = stream.column();
    state.lists.push({ bracket: sign, column, head: "", starts: [], count: 0, isData });
    return "bracket";
  }
  if (!hasQuotes) return null;
  state.delimiter = sign;
  return inString(stream, state);
};

/** @type {(lists: List[], isAlgebraic: boolean) => number} */
const indentation = (lists, isAlgebraic) => {
  const list = lists.at(-1);
  if (!list) return 0;
  const { column, head, starts, count } = list;
  if (isAlgebraic || !head) return starts[0] ?? column + 1;
  const owner = lists.at(-3);
  const isLocalFunction = owner?.count === 2 && LOCAL_DEFINERS.test(owner.head);
  const before = isLocalFunction ? 1 : argumentsBeforeBody(head);
  if (before === undefined) return starts[1] ?? column + (head === "loop" ? 2 : 1);
  return count > before ? column + 2 : (starts[1] ?? column + 4);
};

for (const [id, { isAlgebraic }] of Object.entries(DIALECTS)) {
  CodeMirror.defineMode(id, () => ({
    /** @returns {State} */
    startState: () => ({ lists: [], delimiter: "", comments: 0, prefix: "" }),
    copyState: (state) => ({ ...state, lists: state.lists.map((list) => ({ ...list })) }),
    token: (stream, state) => takeToken(id, stream, state),
    indent: (state) =>
      state.delimiter || state.comments ? CodeMirror.Pass : indentation(state.lists, isAlgebraic),
  }));
}

/**
 * Whether nothing is left open at the end of an editor's text.
 * @param {CodeMirror.Editor} editor
 */
export function isComplete(editor) {
  const state = /** @type {State} */ (editor.getStateAfter(editor.lastLine(), true));
  return !state.lists.length && !state.delimiter && !state.comments;
}
