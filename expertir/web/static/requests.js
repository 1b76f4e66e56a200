// Sends actions one at a time, in order, and shows what comes back.
import { morph } from "./morph.js";

const PAUSE_MS = 350;
const PATIENCE_MS = 500;
const [app, message, error, waiting] = ["app", "message", "error", "waiting"].map((id) => document.getElementById(id));

const queue = [];
let tab = sessionStorage.getItem("tab") ?? "";
let uploadLimit = Infinity;
let running = false;
let typing = null; // a form whose latest text the server has not been sent
let editLost = false;

export function fieldsOf(button, ...forms) {
  const fields = new FormData();
  for (const form of forms.filter(Boolean)) for (const entry of new FormData(form)) fields.append(...entry);
  for (const entry of Object.entries(JSON.parse(button?.dataset.with ?? "{}"))) fields.set(...entry);
  return fields;
}

/** With `replacing`, it takes the place of a request for the same action that is still waiting. */
export function send(action, fields, { replacing = false } = {}) {
  sendTyping();
  const file = fields.get("file");
  if (file?.size > uploadLimit) {
    const size = (file.size / 1e6).toFixed(1);
    return tell({ error: `${file.name}: ${size} MB is over the workbench's limit of ${uploadLimit / 1e6} MB` });
  }
  if (replacing && queue.at(-1)?.action === action) queue.pop();
  queue.push({ action, fields });
  if (!running) run();
}

export function sendAfterPause(form) {
  if (typing?.form !== form) sendTyping();
  clearTimeout(typing?.timer);
  typing = { form, timer: setTimeout(sendTyping, PAUSE_MS) };
  app.ariaBusy = "true";
}

function sendTyping() {
  if (!typing) return;
  const { form, timer } = typing;
  clearTimeout(timer);
  typing = null;
  send(form.dataset.do, fieldsOf(null, form), { replacing: true });
}

async function run() {
  running = true;
  app.ariaBusy = "true";
  const watch = setInterval(showProgress, PATIENCE_MS);
  let html;
  while (queue.length) {
    const { action, fields } = queue.shift();
    const answer = await post(`/do/${action}`, fields);
    if (answer.tab) sessionStorage.setItem("tab", (tab = answer.tab));
    if (fields.has("text")) editLost = !answer.html;
    if (answer.download) download(answer.download);
    uploadLimit = answer.upload_limit ?? uploadLimit;
    html = answer.html ?? html;
    tell(answer);
  }
  if (html) morph(app, html);
  clearInterval(watch);
  running = false;
  waiting.hidden = true;
  app.ariaBusy = String(Boolean(typing));
}

async function post(address, body) {
  try {
    const response = await fetch(address, { method: "POST", body, headers: { Tab: tab } });
    if (response.ok) return await response.json();
    return { error: `The workbench could not do that (error ${response.status}); its terminal may say why.` };
  } catch {
    return { error: "The workbench does not answer. Start expertir serve again; what you typed is still here." };
  }
}

function tell(answer) {
  message.textContent = answer.message ?? "";
  error.textContent = answer.error ?? "";
}

async function showProgress() {
  const { label, done, total } = await post("/progress");
  const [text, bar, stop] = waiting.children;
  waiting.hidden = !running;
  stop.hidden = !label;
  text.textContent = label ? `${label}: ${done}${total ? ` of ${total}` : ""}` : "Working";
  if (label && total) bar.value = done / total;
  else bar.removeAttribute("value");
}

function download({ name, text }) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

waiting.querySelector("button").addEventListener("click", () => post("/progress", new URLSearchParams("stop=1")));

window.addEventListener("beforeunload", (event) => {
  if (typing || editLost || queue.some(({ fields }) => fields.has("text"))) event.preventDefault();
  sendTyping();
});
