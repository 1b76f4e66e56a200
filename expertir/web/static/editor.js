// A plain text area over a coloured copy of its text, with line numbers and each problem at its line.

const KEYWORDS =
  "IF|THEN|ELSE|END|CANNOT TELL|(?:SUB)?(?:FUNCTIONALITY|MATERIAL)|EXAMPLE|PRIOR|WEIGH|ASSIGN|" +
  "SET|ADD|SUBTRACT|MULTIPLY|AND|OR|NOT";
const NUMBER = String.raw`[+-]?\d*\.?\d+`;
const word = (pattern) => String.raw`(?<![\w-])(${pattern})(?![\w-])`;
const TOKENS = new RegExp(`("[^"]*")|([*#].*)|${word(`${NUMBER}(?:-${NUMBER})?`)}|${word(KEYWORDS)}`, "g");
const TOKEN_CLASSES = ["text", "comment", "number", "keyword"];

function coloured(text) {
  const line = document.createElement("div");
  let end = 0;
  for (const match of text.matchAll(TOKENS)) {
    const className = TOKEN_CLASSES[match.slice(1).findIndex(Boolean)];
    const token = Object.assign(document.createElement("span"), { className, textContent: match[0] });
    line.append(text.slice(end, match.index), token);
    end = match.index + match[0].length;
  }
  line.append(text.slice(end));
  return line;
}

class RuleEditor extends HTMLElement {
  static observedAttributes = ["data-flags", "data-start"];
  #lines = [];

  connectedCallback() {
    this.area = this.querySelector("textarea");
    this.copy = this.querySelector(".copy");
    this.area.addEventListener("input", () => this.#colour());
    this.area.addEventListener("keydown", (event) => this.#keepIndent(event));
    this.area.addEventListener("keydown", (event) => this.#indent(event));
    this.#colour();
    this.#flag();
    requestAnimationFrame(() => this.#scrollToStart());
  }

  attributeChangedCallback(name) {
    if (!this.area) return;
    if (name === "data-flags") this.#flag();
    else if (document.activeElement !== this.area) this.#scrollToStart();
  }

  goTo(number) {
    const before = this.#lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const caret = before + Math.max(this.#lines[number - 1]?.search(/\S/) ?? 0, 0);
    this.area.setSelectionRange(caret, caret);
    this.area.focus({ preventScroll: true });
    this.querySelector(".sought")?.classList.remove("sought");
    this.copy.children[number - 1]?.classList.add("sought");
    this.#scrollTo(number, this.clientHeight / 3);
  }

  #scrollToStart() {
    this.#scrollTo(Math.max(Number(this.dataset.start.split(" ")[0]) - 4, 1), 8);
  }

  #scrollTo(number, margin) {
    this.scrollTop = (this.copy.children[number - 1]?.offsetTop ?? 0) - margin;
  }

  /** Only the lines between the unchanged start and the unchanged end are drawn again. */
  #colour() {
    const [old, now] = [this.#lines, this.area.value.split("\n")];
    const shorter = Math.min(old.length, now.length);
    let [first, last] = [0, 0];
    while (first < shorter && old[first] === now[first]) first++;
    while (first + last < shorter && old.at(-1 - last) === now.at(-1 - last)) last++;
    const rows = [...this.copy.children];
    const fresh = document.createDocumentFragment();
    for (const line of now.slice(first, now.length - last)) fresh.append(coloured(line));
    for (const row of rows.slice(first, old.length - last)) row.remove();
    this.copy.insertBefore(fresh, rows[old.length - last] ?? null);
    this.#lines = now;
  }

  #flag() {
    for (const row of this.querySelectorAll("[data-problem]")) {
      delete row.dataset.problem;
      row.className = "";
    }
    for (const [number, message, warning] of JSON.parse(this.dataset.flags)) {
      const row = this.copy.children[number - 1] ?? this.copy.lastChild;
      if (row.className === "error") continue;
      row.dataset.problem = message;
      row.className = warning ? "warning" : "error";
    }
  }

  /** Ctrl+] and Ctrl+[ move the chosen lines. Tab is left to the browser, so that it always leads out. */
  #indent(event) {
    if (!(event.ctrlKey || event.metaKey) || !["[", "]"].includes(event.key)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.area;
    const start = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
    const end = `${value}\n`.indexOf("\n", Math.max(selectionEnd - 1, selectionStart));
    const moved = value.slice(start, end).replace(event.key === "]" ? /^/gm : /^ {1,2}/gm, event.key === "]" ? "  " : "");
    this.area.setSelectionRange(start, end);
    document.execCommand("insertText", false, moved);
    this.area.setSelectionRange(start, start + moved.length);
  }

  #keepIndent(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = this.area.value.slice(0, this.area.selectionStart).split("\n").at(-1);
    event.preventDefault();
    document.execCommand("insertText", false, `\n${line.match(/^[ \t]*/)[0]}`); // this keeps the undo history
  }
}

customElements.define("rule-editor", RuleEditor);

document.addEventListener("click", ({ target }) => {
  const line = target.closest("[data-line]")?.dataset.line;
  if (line) document.querySelector("rule-editor").goTo(Number(line));
});
