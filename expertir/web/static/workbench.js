// Turns clicks, forms, keys and dropped files into actions.
//   data-do="view.action"  on a button, form or file input names the action; data-with holds extra fields as JSON.
//   data-live              on a form sends it on every "change", on every "input", or after a "pause" in typing.
//   data-key               on a button presses it on Ctrl and that key.
import { fieldsOf, send, sendAfterPause } from "./requests.js";
import "./editor.js";
import "./plot.js";

function sendFile(action, file) {
  const fields = fieldsOf(null, document.getElementById("reading"));
  fields.set("file", file);
  send(action, fields);
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button[type=button][data-do]");
  if (button) send(button.dataset.do, fieldsOf(button, document.getElementById(button.dataset.form)));
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const fields = fieldsOf(event.submitter, form, document.getElementById(form.dataset.form));
  if (form.dataset.do) send(form.dataset.do, fields);
});

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    if (target.files.length) sendFile(target.dataset.do, target.files[0]);
    target.value = "";
  } else if (target.form?.dataset.live === "change" && target.form.checkValidity()) {
    send(target.form.dataset.do, fieldsOf(null, target.form));
    if ("once" in target.dataset) target.value = "";
  }
});

document.addEventListener("input", ({ target: { form } }) => {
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
    document.querySelector("spectrum-plot")?.pointAt(target.closest?.("[data-query]")?.dataset.query);
  });
}

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") for (const file of event.dataTransfer.files) sendFile("opening.upload", file);
  });
}

send("page.load", new FormData());
