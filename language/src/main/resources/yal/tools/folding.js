/** @typedef {{start: number, end: number, parts: Bracket[], inside: number}} Bracket */

const WITH_STRINGS = /#\\.[^\s()]*|"(?:\\.|[^"\\])*"|\|(?:\\.|[^|\\])*\||./gsu;
const WITHOUT_STRINGS = /./gsu;
/** The heads whose bodies are indented, and not set under their first argument. */
const WITH_BODY = /^(LET|LAMBDA|FLET|LABELS|PROG|BLOCK|WHEN|UNLESS|WHILE|CASE|DO\w*|.{9,})\*?$/i;

/**
 * Cuts a text into items at its blanks. An item has the items of its last brackets as parts.
 * @param {string} text
 * @param {boolean} hasStrings
 */
function itemsOf(text, hasStrings) {
  /** @type {(start: number) => Bracket} */
  const itemAt = (start) => ({ start, end: start, parts: [], inside: start });
  const open = [itemAt(0)];
  let isBetween = true;
  for (const { 0: token, index } of text.matchAll(hasStrings ? WITH_STRINGS : WITHOUT_STRINGS)) {
    const closes = ")]".includes(token) && open.length > 1;
    if (closes) open.pop();
    const { parts } = /** @type {Bracket} */ (open.at(-1));
    // In Hyperlisp, the colon of a clause stays with its test.
    if (token === " " && text.slice(index, index + 3) !== " : ") {
      isBetween = true;
      continue;
    }
    if (isBetween && !closes) parts.push(itemAt(index));
    const item = /** @type {Bracket} */ (parts.at(-1));
    item.end = index + token.length;
    isBetween = "([".includes(token);
    if (isBetween) open.push(Object.assign(item, { parts: [], inside: item.end }));
  }
  return open[0]?.parts ?? [];
}

/**
 * Where to break a form so that it fits a width: the indentation for each blank that ends a line.
 * @param {string} text
 * @param {number} width in characters
 * @param {boolean} hasStrings
 */
// biome-ignore lint/correctness/noUnusedVariables: page.js uses it, in the same script element.
function lineBreaks(text, width, hasStrings) {
  /** @type {Map<number, number>} */
  const breaks = new Map();

  /** @type {(item: Bracket) => number} its length, with the brackets that close right after it */
  const room = ({ start, end }) =>
    end - start + (text.slice(end, end + 99).match(/^(?:[)\],;]| …)*/)?.[0].length ?? 0);

  /** @type {(item: Bracket, column: number) => number} the column at which it ends */
  const place = (item, column) => {
    const [head] = item.parts;
    if (!head || column + room(item) <= width) return column + item.end - item.start;
    const first = column + item.inside - item.start;
    const name = text.slice(head.start, head.end);
    const isCall = hasStrings && !head.parts.length;
    const underArgument = first + name.length + 1;
    const isIndented = WITH_BODY.test(name) || underArgument > width / 2;
    const indent = !isCall ? first : isIndented ? first + 1 : underArgument;
    let end = place(head, first);
    let isPlain = !head.parts.length;
    item.parts.slice(1).forEach((part, i) => {
      const before = /** @type {Bracket} */ (item.parts[i]);
      const fits = end + 1 + room(part) <= width;
      const isConsequent = text[before.end - 1] === ":" && !hasStrings;
      const stays =
        (isCall && i === 0 && (fits || end < width / 2)) ||
        text[part.start] === "…" ||
        (fits && (isConsequent || (!part.parts.length && !before.parts.length))) ||
        (isPlain && !isIndented && end < width / 3 && i === item.parts.length - 2);
      const column = stays ? end + 1 : indent + (isConsequent ? 2 : 0);
      if (!stays) breaks.set(part.start - 1, column);
      isPlain &&= !part.parts.length;
      end = place(part, column);
    });
    return end + item.end - (item.parts.at(-1)?.end ?? item.end);
  };

  itemsOf(text, hasStrings).reduce((column, item) => place(item, column) + 1, 0);
  return breaks;
}
