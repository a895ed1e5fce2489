// The dialog from which an example or an earlier text is opened.
import { DIALECTS } from "./dialects.js";
import { byId, element } from "./elements.js";

/**
 * @typedef {object} Choice
 * @property {string} group
 * @property {string} name
 * @property {string} dialect
 * @property {string} text
 * @property {() => void} open
 */

const LONGEST_SUMMARY = 200;

const dialog = /** @type {HTMLDialogElement} */ (byId("menu"));

/** The first line, which in an example is a comment that says what it shows. */
const summaryOf = (/** @type {string} */ text) =>
  (text.match(/\S.*/)?.[0] ?? "").replace(/^[;%*]+\s*|\s{3,}\w+$/g, "").slice(0, LONGEST_SUMMARY);

export const closeMenu = () => dialog.close();

/** @type {(title: string, choices: Choice[]) => void} */
export const showMenu = (title, choices) => {
  const rows = choices.flatMap(({ group, name, dialect, text, open }, index) => {
    const row = element("button", "");
    row.append(
      element("b", name),
      element("span", summaryOf(text)),
      element("small", DIALECTS[dialect]?.title ?? dialect),
    );
    row.onclick = () => {
      closeMenu();
      open();
    };
    return group && group !== choices[index - 1]?.group ? [element("h3", group), row] : [row];
  });
  byId("menu-title").textContent = title;
  byId("choices").replaceChildren(
    ...(rows.length
      ? rows
      : [element("p", "All that you write is kept, and will be listed here.")]),
  );
  dialog.showModal();
  byId("choices").querySelector("button")?.focus();
};

byId("close-menu").onclick = closeMenu;
