// Sends actions one at a time, in order, and shows what comes back.
import { morph } from "./morph.js";
import { remember, restoreScrolling } from "./place.js";

const PAUSE_MS = 350;
const PATIENCE_MS = 500;
const [app, message, error, waiting] = ["app", "message", "error", "waiting"].map((id) => document.getElementById(id));

const queue = [];
let tab = sessionStorage.getItem("tab") ?? "";
export let uploadLimit = Infinity;
let running = false;
let typing = null; // a form whose latest text the server has not been sent
let editLost = false;
let inHand = null; // the request that the server is working on

export function fieldsOf(button, ...forms) {
  const fields = new FormData();
  for (const form of forms.filter(Boolean)) for (const entry of new FormData(form)) fields.append(...entry);
  for (const entry of Object.entries(JSON.parse(button?.dataset.with ?? "{}"))) fields.set(...entry);
  return fields;
}

/**
 * With `replacing`, it takes the place of a request for the same action that is still waiting.
 * `progress` says how far a run of requests has come. One that is `unasked` leaves the last message standing.
 */
export function send(action, fields, { replacing = false, progress = null, unasked = false } = {}) {
  sendTyping();
  const file = fields.get("file");
  if (file?.size > uploadLimit) {
    const size = (file.size / 1e6).toFixed(1);
    return tell({ error: `${file.name}: ${size} MB is over the workbench's limit of ${uploadLimit / 1e6} MB` });
  }
  if (replacing && queue.at(-1)?.action === action) queue.pop();
  queue.push({ action, fields, progress, unasked });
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
  let answer;
  while (queue.length) {
    const { action, fields, progress, unasked } = (inHand = queue.shift());
    answer = await post(`/do/${action}`, fields);
    if (answer.tab) sessionStorage.setItem("tab", (tab = answer.tab));
    if (fields.has("text")) editLost = !answer.html;
    if (answer.download) download(answer.download);
    if (answer.place) remember(answer.place, action === "page.load" || action === "page.place");
    uploadLimit = answer.upload_limit ?? uploadLimit;
    html = answer.html ?? html;
    if (answer.message || answer.error || !(unasked || progress?.done)) tell(answer);
  }
  if (html) morph(app, html);
  if (inHand.action === "page.load") requestAnimationFrame(restoreScrolling);
  clearInterval(watch);
  running = false;
  waiting.hidden = true;
  app.ariaBusy = String(Boolean(typing));
  const next = app.querySelector("[data-next]");
  if (next && !(answer.error && inHand.unasked)) send(next.dataset.next, new FormData(), { unasked: true });
}

async function post(address, body) {
  try {
    const response = await fetch(address, { method: "POST", body, headers: { Tab: tab } });
    if (response.ok) return await response.json();
    return { error: `The workbench could not do that (error ${response.status}); its terminal may say why.` };
  } catch {
    return { error: "The workbench does not answer. Start expertir serve again; it takes up your work where it stopped." };
  }
}

function tell(answer) {
  message.textContent = answer.message ?? "";
  error.textContent = answer.error ?? "";
}

async function showProgress() {
  const { label, done, total } = inHand?.progress ?? (await post("/progress"));
  const [text, bar, stop] = waiting.children;
  waiting.hidden = !running || inHand.unasked;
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

waiting.querySelector("button").addEventListener("click", () => {
  queue.splice(0, queue.length, ...queue.filter(({ progress }) => !progress));
  post("/progress", new URLSearchParams("stop=1"));
});

window.addEventListener("beforeunload", (event) => {
  if (typing || editLost || queue.some(({ fields }) => fields.has("text") || fields.has("file"))) event.preventDefault();
  sendTyping();
});
