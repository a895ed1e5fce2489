// Run, Step and Stop, and the start of the page.
import { DIALECTS } from "./dialects.js";
import { clearError, editor, markError } from "./editor.js";
import { byId, reasonOf } from "./elements.js";
import { currentSetup, openFirstText, program } from "./program.js";
import { Prompt } from "./prompt.js";
import { addressOf, ask, messagesOf, send } from "./server.js";
import { showTimeline, snapshot } from "./timeline.js";
import { clearTranscript, show } from "./transcript.js";

const WELCOME =
  "Run evaluates the program, and its definitions can then be used here. " +
  "Step shows how each value comes about.";

const prompt = new Prompt(enter, type);

/** The text that this tab's Lisp has run. The places of errors are places in it. */
let runText = "";
let hasLisp = false;
let warnsOfEdits = false;
/** @type {Promise<unknown>} settles when the server knows of the latest evaluation */
let accepted = Promise.resolve();
let evaluations = 0;

/** @param {import("./prompt.js").Activity} activity */
function setActivity(activity) {
  prompt.setActivity(activity);
  byId("stop").toggleAttribute("disabled", activity === "idle");
}

/** @type {(message: import("./server.js").Message, started: string) => void} */
const obey = ({ kind, text, from, to }, started) => {
  if (text !== undefined) show(kind, text);
  if (from && editor.getValue() === runText) markError(text, Number(from), Number(to));
  if (kind === "reading") setActivity("reading");
  if (kind === "timeline") showTimeline(started);
  if (kind === "fresh" && hasLisp) {
    const { title } = DIALECTS[currentSetup().dialect];
    show("note", `This is a fresh ${title}. Run gives it the program's definitions.`);
  }
};

/**
 * A run takes the place of whatever is running, which the server stops.
 * @param {"run" | "step" | "enter"} route
 * @param {string} text
 */
async function evaluate(route, text) {
  const number = ++evaluations;
  const started = snapshot();
  const setup = currentSetup();
  const response = accepted.then(() => send(route, setup, text));
  accepted = response.catch(() => {});
  clearError();
  setActivity("running");
  try {
    for await (const message of messagesOf(await response)) {
      if (number === evaluations) obey(message, started);
    }
    hasLisp = true;
  } catch (error) {
    if (number === evaluations) show("error", `This could not be run: ${reasonOf(error)}.`);
  }
  if (number === evaluations) setActivity("idle");
}

/** @param {"run" | "step"} route */
function run(route) {
  runText = editor.getValue();
  warnsOfEdits = true;
  clearTranscript();
  evaluate(route, runText);
}

/** @param {string} entry */
function enter(entry) {
  if (warnsOfEdits && editor.getValue() !== runText) {
    warnsOfEdits = false;
    show("note", "The program has changed. Until it is run again, its old definitions hold here.");
  }
  evaluate("enter", entry);
}

/** @type {(route: string, body: string) => Promise<unknown>} */
const tell = (route, body) =>
  accepted
    .then(() => ask(route, {}, body))
    .catch((error) => show("error", `This did not reach the program: ${reasonOf(error)}.`));

/** @param {string | null} line */
function type(line) {
  setActivity("running");
  tell(line === null ? "end-input" : "type", line ?? "");
}

const stop = () => tell("stop", "");

/** @param {KeyboardEvent} event */
function actionOf({ key, ctrlKey, metaKey, shiftKey }) {
  if (document.querySelector("dialog[open]")) return undefined;
  if (key === "Enter" && (ctrlKey || metaKey)) return () => run(shiftKey ? "step" : "run");
  if (key === "Escape") return prompt.activity === "idle" ? () => prompt.entry.focus() : stop;
  return undefined;
}

/** @param {KeyboardEvent} event */
function press(event) {
  const action = event.isComposing ? undefined : actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}

byId("run").onclick = () => run("run");
byId("step").onclick = () => run("step");
byId("stop").onclick = stop;
byId("clear").onclick = clearTranscript;
addEventListener("keydown", press, { capture: true });
addEventListener("pagehide", () => navigator.sendBeacon(addressOf("close")));
program.addEventListener("change", () => {
  clearError();
  prompt.setDialect(currentSetup().dialect);
});

show("note", WELCOME);
await openFirstText();
document.body.classList.add("ready");
