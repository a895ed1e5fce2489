// Is added to the stepper's page. The editor takes the place of that page's source pane, so it is
// told what the pane marks. The frame has an origin of its own, and can only send messages.
const sourcePane = /** @type {HTMLElement} */ (document.getElementById("source"));

function tellPlace() {
  const mark = sourcePane.querySelector("mark");
  const start = mark?.previousSibling?.textContent?.length ?? 0;
  const length = mark?.textContent?.length ?? 0;
  parent.postMessage({ place: length ? [start, start + length] : [] }, "*");
}

new MutationObserver(tellPlace).observe(sourcePane, { childList: true });
// Reading the program may already have collected. A student is looking for the first step.
go(moments.findIndex((moment) => moment.kind === "step"));

// The workbench's own keys work here too.
addEventListener("keydown", (event) => {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  if (key === "Escape" || (key === "Enter" && (ctrlKey || metaKey))) {
    event.preventDefault();
    parent.postMessage({ press: { key, ctrlKey, metaKey, shiftKey } }, "*");
  }
});
