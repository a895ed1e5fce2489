// The text in the editor with its dialect and collector: where it comes from, and its saving.
import { DIALECTS } from "./dialects.js";
import { Drafts, newDraft, withStorage } from "./drafts.js";
import { editor } from "./editor.js";
import { byId, element, reasonOf } from "./elements.js";
import { closeMenu, showMenu } from "./menu.js";
import { ask } from "./server.js";
import { show } from "./transcript.js";

/** @typedef {import("./drafts.js").Draft} Draft */
/** @typedef {import("./server.js").Message} Message */

/** What this tab shows, for a reload. The number is the version of what is stored under it. */
const SHOWN = "yal-workbench 1 shown";

const dialects = /** @type {HTMLSelectElement} */ (byId("dialect"));
const collectors = /** @type {HTMLSelectElement} */ (byId("collector"));
const filePicker = /** @type {HTMLInputElement} */ (byId("file"));

/** Has the event "change", for an edit, another text or another choice. */
export const program = new EventTarget();

const drafts = new Drafts(showSaving, () =>
  show("note", "This text was also changed elsewhere. Both versions are in My texts."),
);
let draft = newDraft("", "yal", collectors.value);
/** The name of the example that is shown. With its first edit it becomes one of the user's texts. */
let example = "";

export const currentSetup = () => ({ dialect: draft.dialect, collector: collectors.value });

const isKept = () => draft.revision !== "" || drafts.unsaved.has(draft);

function showSaving() {
  const { id, dialect, collector } = draft;
  const saving = drafts.problem ? "not saved" : "saving…";
  byId("saved").textContent = drafts.unsaved.has(draft) ? saving : isKept() ? "saved" : example;
  byId("unsaved").hidden = !drafts.problem;
  byId("unsaved").textContent =
    `Your text is not saved: ${drafts.problem}. Download keeps a copy of it.`;
  withStorage(() =>
    sessionStorage.setItem(SHOWN, JSON.stringify({ id, example, dialect, collector })),
  );
}

function announce() {
  const only = DIALECTS[draft.dialect].collector;
  dialects.value = draft.dialect;
  collectors.value = only ?? draft.collector;
  collectors.disabled = only !== undefined;
  showSaving();
  program.dispatchEvent(new Event("change"));
}

/** @type {(opened: Draft, name?: string) => void} */
const open = (opened, name = "") => {
  const isOffered = [...collectors.options].some(({ value }) => value === opened.collector);
  if (!isOffered) opened.collector = draft.collector;
  if (!Object.hasOwn(DIALECTS, opened.dialect)) opened.dialect = draft.dialect;
  draft = opened;
  example = name;
  // A new document has no history, so Undo cannot put the last text into this one.
  editor.swapDoc(CodeMirror.Doc(draft.text, draft.dialect));
  editor.setOption("mode", draft.dialect);
  editor.focus();
  announce();
};

/** @type {(message: Message) => void} */
const openExample = ({ text, dialect, name }) =>
  open(newDraft(text, dialect, draft.collector), name);

/** @type {(messages: Message[], kind: string) => Message[]} */
const only = (messages, kind) => messages.filter((message) => message.kind === kind);

/** @type {(texts: Message[]) => (Draft & {time?: string})[]} the latest first */
const draftsAmong = (texts) => [
  ...[...drafts.unsaved].reverse(),
  ...only(texts, "draft")
    .filter(({ id }) => ![...drafts.unsaved].some((unsaved) => unsaved.id === id))
    .map(({ id, revision, dialect, collector, text, time }) => ({
      id,
      revision,
      dialect,
      collector,
      text,
      time,
    })),
];

async function fetchTexts() {
  await drafts.save();
  return ask("texts").catch((error) => {
    show("error", `Nothing can be opened: ${reasonOf(error)}.`);
    return [];
  });
}

async function showExamples() {
  const choices = only(await fetchTexts(), "example").map((each) => {
    const { group, name, dialect, text } = each;
    return { group, name, dialect, text, open: () => openExample(each) };
  });
  if (choices.length) showMenu("Examples", choices);
}

async function showTexts() {
  const times = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
  const choices = draftsAmong(await fetchTexts())
    .filter(({ text }) => text.trim())
    .map((each) => ({
      ...each,
      group: "",
      name: drafts.unsaved.has(each) ? "not saved" : times.format(new Date(each.time ?? 0)),
      open: () => open(each),
    }));
  showMenu("My texts", choices);
}

async function openFile() {
  const [file] = filePicker.files ?? [];
  if (!file) return;
  closeMenu();
  const extension = file.name.toLowerCase().replace(/.*\./, "");
  const dialect = Object.keys(DIALECTS).find((id) => DIALECTS[id].extensions.includes(extension));
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    open(newDraft(text, dialect ?? draft.dialect, draft.collector));
    drafts.noteEdit(draft);
  } catch {
    show("error", `${file.name} cannot be read as UTF-8. yal --serve FILE reads other encodings.`);
  }
  filePicker.value = "";
}

function download() {
  const link = /** @type {HTMLAnchorElement} */ (element("a", ""));
  link.href = URL.createObjectURL(new Blob([editor.getValue()]));
  link.download = `program.${DIALECTS[draft.dialect].extensions[0]}`;
  link.click();
}

/** @param {Partial<Draft>} choice */
function choose(choice) {
  Object.assign(draft, choice);
  editor.setOption("mode", draft.dialect);
  if (isKept()) drafts.noteEdit(draft);
  announce();
}

/** Opens what this tab showed before a reload, or else the latest text, or else an example. */
export async function openFirstText() {
  /** @type {Partial<Record<string, string>>} */
  const shown = withStorage(() => JSON.parse(sessionStorage[SHOWN])) ?? {};
  const rescued = [...drafts.unsaved].find(({ id }) => id === shown.id);
  const texts = await fetchTexts();
  for (const { text } of only(texts, "note")) show("note", text);
  const wanted = only(texts, "start")[0]?.dialect;
  const suits = (/** @type {{dialect?: string}} */ text) => !wanted || text.dialect === wanted;
  const kept = draftsAmong(texts);
  const examples = only(texts, "example");
  const sameDraft = kept.find(({ id }) => id === (rescued ?? shown).id);
  const sameExample = examples.find(({ name }) => name === shown.example);
  const latest = kept.find((each) => suits(each) && each.text.trim());
  const first = examples.find(suits);
  if (sameDraft) open(sameDraft);
  else if (sameExample) {
    const { dialect = sameExample.dialect, collector = draft.collector } = shown;
    open(newDraft(sameExample.text, dialect, collector), sameExample.name);
  } else if (latest) open(latest);
  else if (first) openExample(first);
  else open(newDraft("", wanted ?? draft.dialect, draft.collector));
}

dialects.append(...Object.entries(DIALECTS).map(([id, { title }]) => new Option(title, id)));
dialects.onchange = () => choose({ dialect: dialects.value });
collectors.onchange = () => choose({ collector: collectors.value });
editor.on("changes", () => {
  draft.text = editor.getValue();
  example = "";
  drafts.noteEdit(draft);
  announce();
});
byId("new").onclick = () => open(newDraft("", draft.dialect, draft.collector));
byId("download").onclick = download;
byId("show-examples").onclick = showExamples;
byId("show-texts").onclick = showTexts;
byId("open-file").onclick = () => filePicker.click();
filePicker.onchange = openFile;
addEventListener("beforeunload", (event) => drafts.problem && event.preventDefault());
// A tab that is closed within a moment of the last edit still delivers it.
addEventListener("pagehide", () => drafts.saveOnLeaving());
