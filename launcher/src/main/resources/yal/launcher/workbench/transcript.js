// What has been typed at the prompt, and all that has been printed.
import { goTo, PLACE } from "./editor.js";
import { byId, element } from "./elements.js";

const MOST_CHARACTERS = 300_000;
/** Boxes, and the steps that STEP prints, are unreadable once their lines wrap. */
const DIAGRAM = /[┌│└]|^=> /m;

const transcript = byId("transcript");
let characters = 0;
let isScrollDue = false;

export function scrollToEnd() {
  if (isScrollDue) return;
  isScrollDue = true;
  requestAnimationFrame(() => {
    isScrollDue = false;
    byId("scroller").scrollTo(0, byId("scroller").scrollHeight);
  });
}

/** @type {(report: string) => (string | HTMLElement)[]} */
const withLinks = (report) =>
  report.split(/(\bprogram:\d+:\d+)/).map((part, index) => {
    const place = index % 2 ? part.match(PLACE) : null;
    if (!place) return part;
    const link = Object.assign(element("a", part), { href: "#" });
    link.onclick = (event) => {
      event.preventDefault();
      goTo(place);
    };
    return link;
  });

/**
 * @param {string} kind output, warning, entry, error, stopped or note
 * @param {string} text
 */
export function show(kind, text) {
  const last = transcript.lastElementChild;
  const continues = (kind === "output" || kind === "warning") && last?.classList.contains(kind);
  const block = last && continues ? last : transcript.appendChild(element("div", "", kind));
  if (block.lastChild instanceof Text) block.lastChild.appendData(text);
  else block.append(...(kind === "error" ? withLinks(text) : [text]));
  if (kind === "output" && DIAGRAM.test(text)) block.classList.add("diagram");
  characters += text.length;
  while (characters > MOST_CHARACTERS && transcript.firstChild !== block) {
    characters -= transcript.firstChild?.textContent?.length ?? 0;
    transcript.firstChild?.remove();
  }
  scrollToEnd();
}

export function clearTranscript() {
  transcript.replaceChildren();
  characters = 0;
}
