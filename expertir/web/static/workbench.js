// Turns clicks, forms, keys and dropped files into actions.
//   data-do="view.action"  on a button, form or file input names the action; data-with holds extra fields as JSON.
//   data-live              on a form sends it on every "change", on every "input", or after a "pause" in typing.
//   data-key               on a button presses it on Ctrl and that key.
//   data-confirm           on a button asks that question first.
//   data-filter            on a field hides those elements of its selector that lack the text typed.
//   data-next              on any element names an action to send as soon as the page is idle.
import { sendFiles } from "./drops.js";
import { placeInAddress } from "./place.js";
import { fieldsOf, send, sendAfterPause } from "./requests.js";
import "./editor.js";
import "./plot.js";

function press(target) {
  const button = target.closest("[type=button][data-do]");
  if (!button || (button.dataset.confirm && !confirm(button.dataset.confirm))) return;
  send(button.dataset.do, fieldsOf(button, document.getElementById(button.dataset.form)));
}

document.addEventListener("click", ({ target }) => press(target));

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const fields = fieldsOf(event.submitter, form, document.getElementById(form.dataset.form));
  if (form.dataset.do) send(form.dataset.do, fields);
});

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    sendFiles(target.dataset.do, [...target.files]);
    target.value = "";
  } else if (target.form?.dataset.live === "change" && target.form.checkValidity()) {
    send(target.form.dataset.do, fieldsOf(null, target.form));
    if ("once" in target.dataset) target.value = "";
  }
});

document.addEventListener("input", ({ target: { form, dataset, value } }) => {
  for (const one of dataset.filter ? document.querySelectorAll(dataset.filter) : []) {
    one.hidden = !one.textContent.toLowerCase().includes(value.trim().toLowerCase());
  }
  if (form?.dataset.live === "input") send(form.dataset.do, fieldsOf(null, form), { replacing: true });
  if (form?.dataset.live === "pause") sendAfterPause(form);
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if ((event.ctrlKey || event.metaKey) && !event.shiftKey && /^[a-z]$/.test(key)) {
    const button = document.querySelector(`[data-key="${key}"]`);
    if (!button || (key === "z" && target.matches("input, textarea"))) return;
    event.preventDefault();
    button.click();
  } else if ((key === "Enter" || key === " ") && target.matches("svg [role=button]")) {
    event.preventDefault();
    press(target);
  } else if ((key === "ArrowDown" || key === "ArrowUp") && target.matches("button.row")) {
    const rows = [...target.closest("table, ol").querySelectorAll("button.row")];
    const next = rows[rows.indexOf(target) + (key === "ArrowDown" ? 1 : -1)];
    event.preventDefault();
    next?.focus();
    next?.click();
  }
});

for (const type of ["pointerover", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    const { query, positions } = target.closest?.("[data-query], [data-positions]")?.dataset ?? {};
    document.querySelector("spectrum-plot")?.pointAt(query, positions);
  });
}

window.addEventListener("popstate", () => send("page.place", placeInAddress(), { replacing: true }));

// A duplicated tab inherits the first one's id, so only a reloaded page may keep it.
const reloaded = performance.getEntriesByType("navigation")[0]?.type === "reload";
send("page.load", new URLSearchParams(reloaded ? "reloaded=1" : ""));
