// A student's work: their name and draw, their answers, keeping them in the browser, and the results file.

const data = JSON.parse(byId("data").textContent);
const labels = new Map(data.choices);
const STORED_AS = `expertir ${data.set} ${data.exam ? "exam" : "practice"}`;
const FINISH = -1;

let work; // { version, student, sitting, place, answers: { number: { groups, bands, structure, hints, marked } } }
let view;
let tutor; // null in an examination

function freshWork() {
  const sitting = [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16)).join("");
  return { version: 1, student: "", sitting, place: 0, answers: {} };
}

/** A course site may deny storage to the page. The tab's history still outlasts a reload. */
function loadWork() {
  let kept = null;
  try {
    kept = JSON.parse(localStorage.getItem(STORED_AS));
  } catch {}
  kept ??= history.state?.[STORED_AS];
  return kept?.version === 1 ? kept : freshWork();
}

function keepWork() {
  try {
    localStorage.setItem(STORED_AS, JSON.stringify(work));
  } catch {
    byId("no-storage").hidden = false;
    history.replaceState({ [STORED_AS]: work }, "");
  }
}

const tidyName = (text) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();
const isName = (text) => /[\p{L}\p{N}]/u.test(text);
const NO_NAME = "Type your name or student number first.";

/** One exercise from each run of neighbours, as ExerciseSet.drawn_for chooses them. */
function myExercises() {
  if (!data.draw) return data.exercises;
  const name = tidyName(work.student.normalize("NFKC").toLowerCase());
  const edge = (place) => Math.floor((data.exercises.length * place) / data.draw);
  return Array.from({ length: data.draw }, (_, place) => {
    let hash = 0x811c9dc5;
    for (const byte of new TextEncoder().encode(`${data.set} ${place} ${name}....`)) hash = Math.imul(hash ^ byte, 0x01000193);
    return data.exercises[edge(place) + ((hash >>> 8) % (edge(place + 1) - edge(place)))];
  });
}

function answerTo(exercise) {
  return (work.answers[exercise.number] ??= { groups: [], bands: {}, structure: null, hints: 0, marked: false });
}

/** Returns how much of the exercise is answered: "none", "part" or "all". */
function progressOf(exercise) {
  const { groups, bands, structure } = answerTo(exercise);
  const parts = [groups.length || structure, ...exercise.bands.map((at) => bands[at])];
  return parts.every(Boolean) ? "all" : parts.some(Boolean) ? "part" : "none";
}

/** Keeps and shows a change. The control with the same id gets the focus back. */
function changed(focus = document.activeElement?.id) {
  keepWork();
  render();
  byId(focus)?.focus({ preventScroll: true });
}

function go(place) {
  work.place = place;
  changed(place === FINISH ? "finish-heading" : "heading");
  scrollTo(0, 0);
}

function render() {
  const waiting = !work.student && (data.exam || data.draw);
  const shown = waiting ? "welcome" : work.place === FINISH ? "finish" : "exercise";
  for (const id of ["welcome", "exercise", "finish"]) byId(id).hidden = id !== shown;
  byId("nav").replaceChildren(...(waiting ? [] : navigation()));
  if (shown === "exercise") renderExercise(myExercises()[work.place]);
  if (shown === "finish") renderFinish();
}

function navigation() {
  const current = (place) => (place === work.place ? "page" : null);
  const steps = myExercises().map((exercise, place) => {
    const progress = progressOf(exercise);
    const score = tutor?.score(exercise);
    const sign = score ? `(${score})` : { none: "", part: "◐", all: "●" }[progress];
    return button([`${place + 1}`, sign && element("small", {}, ` ${sign}`)], () => go(place), {
      className: progress === "all" ? "done" : "",
      "aria-current": current(place),
      "aria-label": `Exercise ${place + 1}`,
    });
  });
  return [...steps, button("Hand in", () => go(FINISH), { "aria-current": current(FINISH) })];
}

function renderExercise(exercise) {
  const answer = answerTo(exercise);
  const count = myExercises().length;
  byId("heading").replaceChildren(`Exercise ${work.place + 1} of ${count} `, element("small", {}, exercise.given));
  view.show(exercise, Object.fromEntries(Object.entries(answer.bands).map(([at, name]) => [at, labels.get(name)])));
  const last = work.place + 1 === count;
  const onward = button(last ? "Finish" : "Next exercise", () => go(last ? FINISH : work.place + 1), {
    className: tutor && !answer.marked ? "" : "primary",
  });
  const question = exercise.options.length ? structureQuestion : groupQuestion;
  const form = [question(exercise, answer), bandQuestion(exercise, answer)];
  const parts = tutor ? tutor.pane(exercise, form, onward) : [...form, element("div", { className: "bar" }, onward)];
  byId("work").replaceChildren(...parts.filter(Boolean));
}

function fieldset(legend, className, children) {
  return element("fieldset", {}, element("legend", {}, legend), element("div", { className }, children));
}

function groupQuestion(exercise, answer) {
  const ticks = data.choices.map(([name, label]) => {
    const onchange = (event) => {
      answer.groups = answer.groups.filter((other) => other !== name).concat(event.target.checked ? [name] : []);
      changed(event.target.id);
    };
    const box = element("input", { type: "checkbox", id: `group ${name}`, checked: answer.groups.includes(name), onchange });
    return element("label", {}, box, label);
  });
  return fieldset("Which groups does the compound have?", "ticks", ticks);
}

function structureQuestion(exercise, answer) {
  const options = exercise.options.map((src, place) => {
    const letter = data.letters[place];
    const onchange = (event) => {
      answer.structure = letter;
      changed(event.target.id);
    };
    const radio = element("input", { type: "radio", name: "structure", id: `structure ${letter}`, onchange });
    radio.checked = answer.structure === letter;
    return element("label", {}, radio, `Structure ${letter}`, element("img", { src, alt: "" }));
  });
  return fieldset("Which of these structures is it?", "ticks options", options);
}

function bandQuestion(exercise, answer) {
  const rows = exercise.bands.map((at) => {
    const given = labels.get(answer.bands[at]);
    const words = [`${at} `, given ? element("b", {}, given) : element("small", {}, "choose…")];
    return button(words, () => chooseGroup(at), { id: `band ${at}`, "aria-label": `Band at ${at}: ${given ?? "choose"}` });
  });
  return rows.length ? fieldset("Which group gives each marked band?", "bands", rows) : null;
}

function chooseGroup(at) {
  const answer = answerTo(myExercises()[work.place]);
  if (answer.marked) return;
  const dialog = byId("chooser");
  const assign = (name) => {
    if (name) answer.bands[at] = name;
    else delete answer.bands[at];
    dialog.close();
    changed(`band ${at}`);
  };
  const choices = data.choices.map(([name, label]) =>
    button(label, () => assign(name), { "aria-pressed": answer.bands[at] === name }),
  );
  const heading = element("h2", { id: "chooser-heading", tabIndex: -1 }, `Which group gives the band at ${at}\u00a0cm⁻¹?`);
  const leave = element("div", { className: "bar" }, button("Leave blank", () => assign(null)), button("Cancel", () => dialog.close()));
  dialog.replaceChildren(element("div", { className: "stack" }, heading, element("div", { className: "ticks" }, choices), leave));
  view.light([at]);
  if (matchMedia("(max-width: 56rem)").matches) scrollBy(0, Math.max(byId("plot").getBoundingClientRect().top, 0));
  dialog.showModal();
  heading.focus();
}

function renderFinish() {
  const words = { none: "not answered", part: "partly answered", all: "answered" };
  const rows = myExercises().map((exercise, place) => {
    const [progress, score] = [progressOf(exercise), tutor?.score(exercise)];
    const state = element("td", { className: score || progress === "all" ? "" : "bad" }, score ? `${score} points` : words[progress]);
    return element("tr", {}, element("td", {}, `Exercise ${place + 1}`), state);
  });
  byId("summary").replaceChildren(...rows);
  byId("name").value = work.student;
  byId("saved").textContent = "";
  renderResults();
}

function renderResults() {
  byId("results").value = isName(work.student) ? resultsText() : NO_NAME;
}

/** The form that hand_ins.py reads. */
function resultsText() {
  const answers = myExercises().map((exercise) => ({ exercise: exercise.number, ...answerTo(exercise) }));
  const { set, title, exam } = data;
  const { student, sitting } = work;
  return JSON.stringify({ ...data.header, set, title, student, exam, sitting, saved: new Date().toISOString(), answers }, null, 1);
}

function saveResults() {
  byId("finish-error").textContent = isName(work.student) ? "" : NO_NAME;
  if (!isName(work.student)) return byId("name").focus();
  const stem = (text) => [...text.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "")].slice(0, 40).join("");
  const download = `${[stem(data.title), stem(work.student), "results"].filter(Boolean).join("-")}.json`;
  const href = URL.createObjectURL(new Blob([resultsText()], { type: "application/json" }));
  element("a", { href, download }).click();
  byId("saved").textContent = `Look for ${download} among your downloads.`;
}

async function resume(event) {
  const problem = byId(byId("welcome").hidden ? "finish-error" : "begin-error");
  try {
    const file = JSON.parse(await event.target.files[0].text());
    const { format, version } = data.header;
    if (file.format !== format || file.version > version || file.set !== data.set || !isName(file.student)) throw new Error();
    const answers = file.answers.map(({ exercise, groups, bands, structure, hints, marked }) => [
      exercise,
      { groups: [...groups], bands: { ...bands }, structure, hints, marked: !data.exam && Boolean(marked) },
    ]);
    work = { ...freshWork(), student: tidyName(file.student), sitting: file.sitting, answers: Object.fromEntries(answers) };
    problem.textContent = "";
    go(0);
  } catch {
    problem.textContent = "That is not a results file of these exercises. Nothing was changed.";
  }
  event.target.value = "";
}

function begin(event) {
  event.preventDefault();
  const name = tidyName(byId("first-name").value);
  byId("begin-error").textContent = isName(name) ? "" : NO_NAME;
  if (!isName(name)) return;
  work.student = name;
  go(0);
}

function start(withTutor) {
  tutor = withTutor;
  work = loadWork();
  view = new SpectrumView(data.grid, data.absorbance, chooseGroup);
  byId("no-script").hidden = true;
  // No form is submitted: a course site's frame may forbid that.
  byId("begin-button").onclick = begin;
  byId("first-name").onkeydown = (event) => void (event.key === "Enter" && !event.isComposing && begin(event));
  byId("name").oninput = (event) => {
    work.student = tidyName(event.target.value);
    keepWork();
    renderResults();
  };
  byId("save").onclick = saveResults;
  byId("erase").onclick = () => {
    work = freshWork();
    byId("first-name").value = "";
    go(0);
  };
  for (const input of document.querySelectorAll(".resume")) input.onchange = resume;
  byId("chooser").onclose = () => view.light([]);
  byId("chooser").onclick = (event) => void (event.target === event.currentTarget && event.target.close());
  addEventListener("storage", (event) => {
    if (event.key !== STORED_AS) return; // the same page, open in another tab
    work = { ...loadWork(), place: work.place };
    byId("chooser").close();
    render();
  });
  changed();
}
