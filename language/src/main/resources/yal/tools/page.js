/**
 * @typedef {object} Moment
 * @property {"step" | "allocation" | "collection"} kind
 * @property {string} caption
 * @property {HeapEvent[]} events
 * @property {string} [expression]
 * @property {string[]} [alist]
 * @property {number} [drawing]
 * @property {number[]} [place] the source's number, the start and the end
 */
/**
 * @typedef {object} Run
 * @property {string} collector
 * @property {number} cutAt
 * @property {Moment[]} moments
 * @property {string[]} drawings
 * @property {{name: string, text: string}[]} sources
 */

const PLAY_MILLIS = 600;
const JUMP = 20;
const ROW = 16;
const MOST_CELLS = 4096;
const LINES_KEPT = 200;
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
  const mark = element("mark", number < 0 ? "" : text.slice(start, end));
  byId("file").textContent = name;
  byId("source").replaceChildren(number < 0 ? "" : text.slice(0, start), mark, text.slice(end));
  reveal(mark, byId("source"));
}

/** @param {Moment[]} steps */
function showReduction(steps) {
  const first = steps.map((step) => step.caption).lastIndexOf("");
  const lines = steps
    .slice(Math.max(0, first))
    .slice(-LINES_KEPT)
    .map((step) => {
      const line = element("li", "");
      const arrow = step.caption ? "⇒ " : "";
      line.append(element("span", arrow + step.expression), element("small", step.caption));
      return line;
    });
  lines.at(-1)?.classList.add("current");
  byId("reduction").replaceChildren(
    ...(lines.length ? lines : ["The program is being read into cells."]),
  );
  byId("reduction").scrollTop = byId("reduction").scrollHeight;
}

/** @param {Moment[]} steps */
function showAlist(steps) {
  const before = steps.at(-2)?.alist ?? [];
  const pairs = (steps.at(-1)?.alist ?? []).map((pair) =>
    element("li", pair, before.includes(pair) ? "" : "current"),
  );
  byId("alist").replaceChildren(...(pairs.length ? pairs : [element("li", "NIL")]));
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

/** @param {Moment} moment */
function captionOf({ kind, caption }) {
  if (kind !== "step") return caption;
  return caption ? `Rule: ${caption}` : "A new top-level form is evaluated.";
}

/** @param {number} moment */
function go(moment) {
  now = Math.max(0, Math.min(moments.length - 1, moment));
  const steps = moments.slice(0, now + 1).filter((each) => each.kind === "step");
  scrub.value = String(now);
  byId("count").textContent = `${Math.min(now + 1, moments.length)} of ${moments.length}`;
  byId("caption").textContent = moments[now]
    ? captionOf(moments[now])
    : "The program evaluated nothing but definitions.";
  byId("caption").className = moments[now]?.kind ?? "";
  byId("collection").toggleAttribute("disabled", nextCollection() < 0);
  showSource(steps.at(-1));
  showReduction(steps);
  showAlist(steps);
  showValue(steps);
  showHeap();
}

function nextCollection() {
  return moments.findIndex(
    (moment, i) => i > now && moment.kind === "collection" && moments[i - 1]?.kind !== "collection",
  );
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
drawTicks();
go(Number(location.hash.slice(1)) - 1 || 0);
