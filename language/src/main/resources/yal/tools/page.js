/** @typedef {{text: string, start: number, end: number}} Line a form, with a part marked */
/**
 * @typedef {object} Moment
 * @property {"step" | "allocation" | "collection"} kind
 * @property {string} caption
 * @property {HeapEvent[]} events
 * @property {"start" | "rewrite" | "error"} [sort]
 * @property {Line} [before]
 * @property {Line} [after]
 * @property {number} [valueAt] the moment at which the marked part has its value
 * @property {string[]} [variables]
 * @property {number} [drawing]
 * @property {number[]} [place] the source's number, the start and the end
 */
/**
 * @typedef {object} Run
 * @property {string} collector
 * @property {number} cutAt
 * @property {boolean} hasStrings
 * @property {string} variablesTitle empty in a dialect without variables
 * @property {Moment[]} moments
 * @property {string[]} drawings
 * @property {{name: string, text: string}[]} sources
 */

const PLAY_MILLIS = 600;
const JUMP = 20;
const ROW = 16;
const MOST_CELLS = 4096;
const LINES_KEPT = 60;
/** @type {[RegExp, string][]} */
const EXPLANATIONS = [
  [/^macro /, "The call becomes its expansion, before any part of it is evaluated."],
  [/ (MAP\w*|REDUCE|EVERY|SOME|\w+-IF(-NOT)?)$/, "The calls of its function are written out."],
  [/^(EXPR |LAMBDA$|Lambda$|the definition of )/, "The call becomes the function's body."],
  [/^FEXPR /, "Its body gets the forms of the arguments, and the a-list."],
  [/^FUNARG$/, "The function is applied under the a-list that it has kept."],
  [/^FSUBR FUNCTION$/, "A closure keeps the a-list. Only the pairs that it can use are written."],
  [/^the value of the head/, "A head that is no function is evaluated, and the arguments stay."],
];
/** @type {[Look, string][]} */
const LEGEND = [
  ["free", "free"],
  ["used", "in use"],
  ["new", "new"],
  ["marked", "marked"],
  ["freed", "freed"],
  ["left", "moved from"],
  ["arrived", "moved to"],
];

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Run} */
const run = JSON.parse(byId("run").textContent ?? "");
const { moments } = run;
const scrub = /** @type {HTMLInputElement} */ (byId("scrub"));
let now = 0;
let player = 0;

/** @type {(tag: string, text: string, className?: string) => HTMLElement} */
const element = (tag, text, className = "") =>
  Object.assign(document.createElement(tag), { textContent: text, className });

/** @type {(inner: HTMLElement, pane: HTMLElement) => void} */
const reveal = (inner, pane) => {
  pane.scrollTop = inner.offsetTop - pane.clientHeight / 2;
};

/** @param {Moment | undefined} step */
function showSource(step) {
  const [number = -1, start, end] = step?.place ?? [];
  const { name, text } = run.sources[number] ?? run.sources[0] ?? { name: "", text: "" };
  const mark = element("mark", number < 0 ? "" : text.slice(start, end), "redex");
  byId("file").textContent = name;
  byId("source").replaceChildren(number < 0 ? "" : text.slice(0, start), mark, text.slice(end));
  reveal(mark, byId("source"));
}

/** How many characters fit on a line of the reduction. */
function columns() {
  const pane = byId("reduction");
  const ruler = pane.appendChild(element("span", "0".repeat(100), "ruler"));
  const character = ruler.offsetWidth / 100;
  ruler.remove();
  return character ? Math.floor(pane.clientWidth / character) - 6 : 80;
}

/** @type {(line: Line | undefined, width: number, markClass: string) => HTMLElement} */
const formOf = ({ text, start, end } = { text: "", start: 0, end: 0 }, width, markClass) => {
  const breaks = lineBreaks(text, width, run.hasStrings);
  /** @type {(from: number, to: number) => string} */
  const piece = (from, to) =>
    text.slice(from, to).replace(/ /g, (blank, at) => {
      const indent = breaks.get(from + at);
      return indent === undefined ? blank : `\n${" ".repeat(indent)}`;
    });
  const form = element("code", piece(0, start));
  const marked = piece(start, end);
  form.append(markClass && marked ? element("mark", marked, markClass) : marked);
  form.append(piece(end, text.length));
  return form;
};

/** @type {(line: Line) => Line} */
const markedPart = ({ text, start, end }) => ({
  text: `… ${text.slice(start, end)} …`,
  start: 2,
  end: 2 + end - start,
});

/**
 * The forms since the top-level form began. The last two are those of the present step.
 * @param {Moment[]} steps
 */
function showReduction(steps) {
  const pane = byId("reduction");
  const first = steps.map((step) => step.sort).lastIndexOf("start");
  const shown = steps.slice(Math.max(0, first)).slice(-LINES_KEPT);
  const width = columns();
  const lines = shown.map((step, i) => {
    const line = element("li", "", step.sort);
    const form = formOf(step.after, width, i === shown.length - 1 ? "result" : "");
    line.append(form, element("small", step.caption));
    return line;
  });
  pane.replaceChildren(...(lines.length ? lines : ["The program is being read into cells."]));
  const [step, current, before] = [shown.at(-1), lines.at(-1), lines.at(-2)];
  current?.classList.add("current");
  if (step?.before && current && before) {
    before.classList.add("before");
    /** @type {(line: HTMLElement, form: HTMLElement) => void} */
    const show = (line, form) => line.firstChild?.replaceWith(form);
    const overflows = () => before.offsetHeight + current.offsetHeight > pane.clientHeight;
    show(before, formOf(step.before, width, "redex"));
    // Both marks must be in sight. First the indentation gives way, and then the older form.
    if (overflows()) show(before, formOf(step.before, Number.POSITIVE_INFINITY, "redex"));
    if (overflows()) show(current, formOf(step.after, Number.POSITIVE_INFINITY, "result"));
    if (overflows()) show(before, formOf(markedPart(step.before), width, "redex"));
  }
  pane.scrollTop = pane.scrollHeight;
  const result = current?.querySelector("mark");
  if (result && result.offsetTop < pane.scrollTop) reveal(result, pane);
}

/** @param {Moment[]} steps */
function showVariables(steps) {
  const before = steps.at(-2)?.variables ?? [];
  const pairs = (steps.at(-1)?.variables ?? []).map((pair) =>
    element("li", pair, before.includes(pair) ? "" : "result"),
  );
  byId("alist").replaceChildren(...(pairs.length ? pairs : [element("li", "empty", "none")]));
}

/** @param {Moment[]} steps */
function showValue(steps) {
  const svg = run.drawings[steps.filter((step) => step.drawing !== -1).at(-1)?.drawing ?? -1];
  const picture = svg && new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  byId("value").replaceChildren(picture ?? "");
}

/** How many cells the grid needs for the whole run. */
const extent = moments
  .flatMap((moment) => moment.events)
  .filter(([event]) => event !== "CLEARED")
  .reduce(
    (most, [event, cell, other]) => Math.max(most, cell, event === "COUNTED" ? 0 : other),
    ROW - 1,
  );

/** @type {(id: string, cells: Map<number, Look>, counts: Map<number, number>, from: number, to: number) => void} */
const showGrid = (id, cells, counts, from, to) => {
  const squares = [];
  const end = Math.min(MOST_CELLS, ROW * Math.ceil(to / ROW));
  for (let cell = ROW * Math.floor(from / ROW); cell < end; cell++) {
    const look = cells.get(cell) ?? "free";
    const count = look === "free" || look === "freed" ? "" : (counts.get(cell) ?? "");
    squares.push(element("div", String(count), `cell ${look}`));
  }
  byId(id).replaceChildren(...squares);
};

function showHeap() {
  const heap = new HeapModel();
  for (const moment of moments.slice(0, now + 1)) {
    heap.age(moment.kind === "collection", run.collector === "realtime");
    for (const event of moment.events) heap.apply(event);
  }
  const aside = [...heap.aside.keys()];
  showGrid("heap", heap.cells, heap.counts, 0, extent + 1);
  showGrid("aside", heap.aside, heap.counts, Math.min(...aside), Math.max(...aside) + 1);
  byId("aside-title").hidden = aside.length === 0;
}

/** @param {Moment | undefined} moment */
function showCaption(moment) {
  const caption = byId("caption");
  caption.className = moment?.sort === "error" ? "error" : (moment?.kind ?? "");
  if (!moment) caption.textContent = "The program evaluated nothing but definitions.";
  else if (moment.kind !== "step") caption.textContent = moment.caption;
  else if (moment.sort === "start") caption.textContent = "A new top-level form is evaluated.";
  else if (moment.sort === "error") caption.textContent = moment.after?.text ?? "";
  else {
    const [, explanation = ""] = EXPLANATIONS.find(([rule]) => rule.test(moment.caption)) ?? [];
    const isUnrolled = moment.valueAt !== now || !explanation.startsWith("The calls");
    caption.replaceChildren(
      element("b", moment.caption),
      element("span", isUnrolled ? explanation : ""),
    );
  }
}

/** @param {number} moment */
function go(moment) {
  now = Math.max(0, Math.min(moments.length - 1, moment));
  const steps = moments.slice(0, now + 1).filter((each) => each.kind === "step");
  scrub.value = String(now);
  byId("count").textContent = `${Math.min(now + 1, moments.length)} of ${moments.length}`;
  showCaption(moments[now]);
  byId("collection").toggleAttribute("disabled", nextCollection() < 0);
  showSource(steps.at(-1));
  showReduction(steps);
  showVariables(steps);
  showValue(steps);
  showHeap();
}

function nextCollection() {
  return moments.findIndex(
    (moment, i) => i > now && moment.kind === "collection" && moments[i - 1]?.kind !== "collection",
  );
}

/** Goes to where the marked part has its value. If it has that already, the next one is taken. */
function stepOver() {
  const step = moments.find((moment, i) => i >= now && (moment.valueAt ?? -1) > now);
  go(step?.valueAt ?? moments.length);
}

function togglePlay() {
  clearInterval(player);
  if (!player && now === moments.length - 1) go(0);
  player = player
    ? 0
    : setInterval(() => (now < moments.length - 1 ? go(now + 1) : togglePlay()), PLAY_MILLIS);
  byId("play").textContent = player ? "Pause" : "Play";
}

function drawTicks() {
  const canvas = /** @type {HTMLCanvasElement} */ (byId("ticks"));
  const pen = canvas.getContext("2d");
  canvas.width = moments.length;
  if (pen) pen.fillStyle = "#f0a323";
  moments.forEach((moment, i) => {
    if (moment.kind === "collection") pen?.fillRect(i, 0, 1, canvas.height);
  });
}

const goToCollection = () => go(Math.max(now, nextCollection()));

/** @type {Record<string, () => void>} */
const KEYS = {
  ArrowLeft: () => go(now - 1),
  ArrowRight: () => go(now + 1),
  PageUp: () => go(now - JUMP),
  PageDown: () => go(now + JUMP),
  Home: () => go(0),
  End: () => go(moments.length),
  " ": togglePlay,
  o: stepOver,
  O: stepOver,
  g: goToCollection,
  G: goToCollection,
};

document.addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  const action = KEYS[event.key];
  if (action && !pressesButton && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
byId("back").onclick = () => go(now - 1);
byId("forward").onclick = () => go(now + 1);
byId("over").onclick = stepOver;
byId("play").onclick = togglePlay;
byId("collection").onclick = goToCollection;
scrub.oninput = () => go(Number(scrub.value));
scrub.max = String(moments.length - 1);

const numbers = run.collector === "refcount" ? ", a number is a count" : "";
const shown = extent < MOST_CELLS ? "" : `, the first ${MOST_CELLS} are shown`;
byId("collector").textContent = `${run.collector}: a square is a cell${numbers}${shown}`;
byId("cut").hidden = !run.cutAt;
byId("cut").textContent = `The run went on, but the recording was cut after ${run.cutAt} moments.`;
for (const [look, meaning] of LEGEND) {
  const entry = element("li", meaning);
  entry.prepend(element("span", "", `cell ${look}`));
  byId("legend").append(entry);
}
byId("variables-title").textContent = run.variablesTitle;
byId("bindings").hidden = !run.variablesTitle;
window.addEventListener("resize", () => go(now));
drawTicks();
go(Number(location.hash.slice(1)) - 1 || 0);
