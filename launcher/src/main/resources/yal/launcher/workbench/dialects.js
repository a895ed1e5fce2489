/**
 * @typedef {object} Dialect
 * @property {string} title
 * @property {string} prompt
 * @property {string[]} extensions the first is for a download
 * @property {string} [collector] its only one
 * @property {RegExp} comment
 * @property {RegExp} name
 * @property {string} brackets those that open
 * @property {boolean} isAlgebraic whether a function stands before its brackets
 */

/** @type {Record<string, Dialect>} */
export const DIALECTS = {
  yal: {
    title: "YAL",
    prompt: "yal> ",
    extensions: ["yal"],
    comment: /^;.*/,
    name: /^[^\s()[\]'`,;"|]+/,
    brackets: "([",
    isAlgebraic: false,
  },
  lisp15: {
    title: "LISP 1.5",
    prompt: "yal> ",
    extensions: ["deck", "job"],
    comment: /^\*\s{2}.*/,
    name: /^(\$\$(.).*?\2|[^\s(),]+)/,
    brackets: "(",
    isAlgebraic: false,
  },
  mexpr: {
    title: "M-expressions",
    prompt: "yal> ",
    extensions: ["mexpr"],
    comment: /^;.*/,
    name: /^(\$\$(.).*?\2|[\wλ]+(-\w+)*)/,
    brackets: "([",
    isAlgebraic: true,
  },
  common: {
    title: "Common Lisp",
    prompt: "> ",
    extensions: ["lisp", "lsp", "cl"],
    comment: /^;.*/,
    name: /^(\\.|[^\s()'`,;"|])+/,
    brackets: "(",
    isAlgebraic: false,
  },
  hyper: {
    title: "Hyperlisp",
    prompt: "hyper> ",
    extensions: ["hl"],
    collector: "mark-sweep",
    comment: /^%.*/,
    name: /^#?\w+/,
    brackets: "([",
    isAlgebraic: true,
  },
};
