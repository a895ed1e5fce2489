// The frame that holds the stepper's page, and the dividers that give it room.
import { editor, markStep } from "./editor.js";
import { byId } from "./elements.js";
import { currentSetup, program } from "./program.js";
import { addressOf } from "./server.js";

const LEAST_PERCENT = 15;

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const frame = /** @type {HTMLIFrameElement} */ (byId("timeline"));
let recorded = "";

/** All that a recording depends on. */
export const snapshot = () => JSON.stringify([currentSetup(), editor.getValue()]);

/** @param {boolean} isShown */
function reveal(isShown) {
  main.classList.toggle("with-steps", isShown);
  markStep([]);
  editor.refresh();
}

function showStaleness() {
  byId("stale").hidden = recorded === snapshot();
  markStep([]);
}

/** @param {string} of the snapshot that was recorded */
export function showTimeline(of) {
  recorded = of;
  // Unlike a new src, this leaves the browser's Back button alone.
  frame.contentWindow?.location.replace(addressOf("timeline", { at: String(Date.now()) }));
  reveal(true);
  showStaleness();
}

/** @type {(id: string, property: string, share: (event: PointerEvent, box: DOMRect) => number) => void} */
const makeDraggable = (id, property, share) => {
  const divider = byId(id);
  divider.onpointerdown = (event) => divider.setPointerCapture(event.pointerId);
  divider.onpointermove = (event) => {
    if (!divider.hasPointerCapture(event.pointerId)) return;
    const percent = 100 * share(event, main.getBoundingClientRect());
    const bounded = Math.min(100 - LEAST_PERCENT, Math.max(LEAST_PERCENT, percent));
    main.style.setProperty(property, `${bounded}%`);
    editor.refresh();
  };
};

makeDraggable("between-columns", "--width", (event, box) => (event.x - box.x) / box.width);
makeDraggable("between-rows", "--height", (event, box) => (event.y - box.y) / box.height);
byId("close-steps").onclick = () => reveal(false);
program.addEventListener("change", showStaleness);
// The arrow keys then step at once, unless the user has gone on writing.
frame.onload = () => byId("stale").hidden && recorded && frame.focus();
addEventListener("message", ({ source, data }) => {
  if (source !== frame.contentWindow) return;
  if (data.press) dispatchEvent(new KeyboardEvent("keydown", data.press));
  else if (byId("stale").hidden && frame.offsetParent) markStep(data.place);
});
