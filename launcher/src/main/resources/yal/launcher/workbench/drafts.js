// Keeps the user's texts. Each goes to the server soon after an edit, and until the server has
// it, a copy stays in the browser's storage.
import { reasonOf } from "./elements.js";
import { addressOf, ask } from "./server.js";

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} revision what the server last had of it; empty if it has had nothing
 * @property {string} dialect
 * @property {string} collector
 * @property {string} text
 */

const SAVE_MILLIS = 300;
const RETRY_MILLIS = 3000;
/** The number is the version of what is stored under it. */
const KEY = "yal-workbench 1 unsaved ";

/** @type {(text: string, dialect: string, collector: string) => Draft} */
export const newDraft = (text, dialect, collector) => ({
  id: crypto.randomUUID(),
  revision: "",
  dialect,
  collector,
  text,
});

/**
 * The browser may have no storage, or no room in it. The server's copy does not depend on that.
 * @template T
 * @param {() => T} use
 */
export function withStorage(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export class Drafts {
  /** Why the last save failed, if it did. */
  problem = "";
  /** @type {Set<Draft>} */
  unsaved = new Set();
  #timer = 0;
  #saving = Promise.resolve();
  #onChange;
  #onFork;

  /**
   * @param {() => void} onChange
   * @param {() => void} onFork called when a text was saved as a new one, to spare another's edits
   */
  constructor(onChange, onFork) {
    this.#onChange = onChange;
    this.#onFork = onFork;
    for (const key of withStorage(() => Object.keys(localStorage)) ?? []) {
      const draft = key.startsWith(KEY) && withStorage(() => JSON.parse(localStorage[key]));
      if (typeof draft?.text === "string") this.unsaved.add(draft);
    }
  }

  /** @param {Draft} draft */
  noteEdit(draft) {
    this.unsaved.add(draft);
    withStorage(() => localStorage.setItem(KEY + draft.id, JSON.stringify(draft)));
    this.#timer ||= setTimeout(() => this.save(), SAVE_MILLIS);
    this.#onChange();
  }

  save() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#saving = this.#saving.then(() => this.#saveAll());
    return this.#saving;
  }

  /** For a page that is closing, and cannot wait for an answer. */
  saveOnLeaving() {
    for (const { text, ...sent } of this.unsaved)
      navigator.sendBeacon(addressOf("save", sent), text);
  }

  async #saveAll() {
    let problem = "";
    for (const draft of [...this.unsaved]) {
      await this.#saveOne(draft).catch((error) => {
        problem = reasonOf(error);
      });
    }
    this.problem = problem;
    if (problem) this.#timer ||= setTimeout(() => this.save(), RETRY_MILLIS);
    this.#onChange();
  }

  /** @param {Draft} draft */
  async #saveOne(draft) {
    const { text, ...sent } = draft;
    const [{ id, revision }] = await ask("save", sent, text);
    const isEdited =
      text !== draft.text || sent.dialect !== draft.dialect || sent.collector !== draft.collector;
    Object.assign(draft, { id, revision });
    withStorage(() => localStorage.removeItem(KEY + sent.id));
    if (isEdited) this.noteEdit(draft);
    else this.unsaved.delete(draft);
    if (id !== sent.id) this.#onFork();
  }
}
