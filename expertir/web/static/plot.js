// <spectrum-plot data-plot="JSON from web/plots.py">: zoom, units and the choice of a peak, by pointer or keyboard.
import { draw, extentOf } from "./drawing.js";
import { send } from "./requests.js";

const NARROWEST_CM = 20;
const DRAG_FROM_PX = 6;
const HELP = "Left and right arrows move between peaks, and Enter chooses one. Plus and minus zoom; 0 shows all.";

// These hold from one view to the next, and over a reload. Until the user chooses a unit, each plot names its own.
let { transmittance = null, zoom = { key: null, range: null } } = JSON.parse(sessionStorage.getItem("plot") ?? "{}");
window.addEventListener("pagehide", () => sessionStorage.setItem("plot", JSON.stringify({ transmittance, zoom })));

function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

class SpectrumPlot extends HTMLElement {
  static observedAttributes = ["data-plot"];
  #query;
  #positions; // of the bands to light, with spaces between them
  #cursor; // the wavenumber of the peak that the arrow keys have reached
  #dragFrom = null;

  attributeChangedCallback() {
    this.plot = JSON.parse(this.dataset.plot);
    this.#positions = undefined; // the line that was pointed at may no longer rest on them
    if (this.stage) this.#draw();
  }

  connectedCallback() {
    const button = (text, onclick, ariaLabel = null) => element("button", { type: "button", onclick, ariaLabel }, text);
    const unit = (text, value) => button(text, () => this.#draw((transmittance = value)));
    this.units = element("span", { className: "choice" }, unit("Absorbance", false), unit("Transmittance", true));
    this.legend = element("ul", { className: "legend" });
    this.readout = element("output");
    this.stage = element("div", {
      className: "stage",
      tabIndex: 0,
      role: "application",
      ariaLabel: `Spectrum. ${HELP}`,
    });
    this.band = element("div", { className: "band", hidden: true });
    const zooming = element(
      "span",
      { className: "choice" },
      button("+", () => this.#scale(0.5), "Zoom in"),
      button("−", () => this.#scale(2), "Zoom out"),
      button("All", () => this.#show(null), "All wavenumbers"),
    );
    const enlarge = button("Enlarge", () =>
      document.fullscreenElement ? document.exitFullscreen() : this.requestFullscreen(),
    );
    const tools = element("div", { className: "tools" }, this.units, zooming, this.readout, enlarge);
    this.replaceChildren(tools, this.stage, this.legend);
    this.#listen();
    this.observer = new ResizeObserver(() => this.#draw());
    this.observer.observe(this.stage);
  }

  disconnectedCallback() {
    this.observer.disconnect();
  }

  /** Shows the windows of one query alone, and lights the bands at these positions. */
  pointAt(query, positions) {
    if (query === this.#query && positions === this.#positions) return;
    [this.#query, this.#positions] = [query, positions];
    this.#draw();
  }

  get #range() {
    return (zoom.key === this.plot.key && zoom.range) || extentOf(this.plot.curves[0]);
  }

  #draw() {
    const chosen = transmittance ?? Boolean(this.plot.transmittance);
    const inTransmittance = chosen && !this.plot.absorbanceOnly;
    this.units.hidden = Boolean(this.plot.absorbanceOnly);
    [...this.units.children].forEach((button, second) => (button.ariaPressed = Boolean(second) === chosen));
    const pointed = this.plot.shades.filter((shade) => shade.query === this.#query);
    const lit = this.#positions ? this.#positions.split(" ").map(Number) : [];
    const view = { range: this.#range, transmittance: inTransmittance, pointed, lit, cursor: this.#cursor };
    this.drawing = draw(this.plot, view, this.stage);
    if (this.stage.firstChild) this.stage.firstChild.replaceWith(this.drawing.svg);
    else this.stage.append(this.drawing.svg, this.band);
    this.legend.replaceChildren(...this.drawing.legend.map(([key, name]) => element("li", {}, key, name)));
  }

  #show(range) {
    const [least, most] = extentOf(this.plot.curves[0]);
    const width = range && Math.min(Math.max(range[1] - range[0], NARROWEST_CM), most - least);
    const low = range && Math.min(Math.max((range[0] + range[1] - width) / 2, least), most - width);
    zoom = { key: this.plot.key, range: range && [low, low + width] };
    this.#draw();
  }

  #scale(factor, around) {
    const [low, high] = this.#range;
    const chosen = this.#cursor ?? this.plot.marks.find((mark) => mark.chosen)?.x;
    around ??= chosen >= low && chosen <= high ? chosen : (low + high) / 2;
    this.#show([around + (low - around) * factor, around + (high - around) * factor]);
  }

  #act(action, position) {
    if (action) send(action, new URLSearchParams({ position }));
  }

  #listen() {
    const { stage, band } = this;
    const pixel = (event) => event.clientX - stage.getBoundingClientRect().left;
    const at = (event) => this.drawing.wavenumberAt(pixel(event));
    const markAt = (event) => this.drawing.markNear(pixel(event), event.clientY - stage.getBoundingClientRect().top);
    stage.onpointerdown = (event) => {
      if (event.button) return;
      this.#dragFrom = pixel(event);
      stage.setPointerCapture(event.pointerId);
    };
    stage.onpointermove = (event) => {
      const mark = markAt(event);
      this.readout.textContent = mark ? `peak ${mark.title}` : `${at(event).toFixed(0)} cm⁻¹`;
      stage.classList.toggle("on-peak", Boolean(mark && this.plot.onPeak));
      if (this.#dragFrom === null) return;
      const width = Math.abs(pixel(event) - this.#dragFrom);
      band.hidden = width < DRAG_FROM_PX;
      Object.assign(band.style, { left: `${Math.min(this.#dragFrom, pixel(event))}px`, width: `${width}px` });
    };
    stage.onpointerup = (event) => {
      if (this.#dragFrom === null) return;
      const ends = [this.drawing.wavenumberAt(this.#dragFrom), at(event)].sort((a, b) => a - b);
      if (!band.hidden) this.#show(ends);
      else if (markAt(event)) this.#act(this.plot.onPeak, markAt(event).x);
      [this.#dragFrom, band.hidden] = [null, true];
    };
    stage.onpointercancel = () => ([this.#dragFrom, band.hidden] = [null, true]);
    stage.onpointerleave = () => (this.readout.textContent = "");
    stage.ondblclick = (event) => markAt(event) || this.#act(this.plot.onPlace, Math.round(at(event)));
    stage.onwheel = (event) => {
      event.preventDefault();
      this.#scale(Math.exp(event.deltaY / 500), at(event));
    };
    stage.onkeydown = (event) => this.#press(event);
    stage.onblur = () => this.#draw((this.#cursor = undefined));
  }

  #press(event) {
    const keys = {
      ArrowLeft: () => this.#move(1),
      ArrowRight: () => this.#move(-1),
      Enter: () => this.#cursor && this.#act(this.plot.onPeak, this.#cursor),
      "+": () => this.#scale(0.5),
      "=": () => this.#scale(0.5),
      "-": () => this.#scale(2),
      0: () => this.#show(null),
    };
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  }

  /** To the next peak; with no peaks, a quarter of the range further. */
  #move(direction) {
    const [low, high] = this.#range;
    const from = this.#cursor ?? (direction > 0 ? low : high);
    const ahead = this.plot.marks.filter((mark) => (mark.x - from) * direction > 0);
    const next = ahead.sort((a, b) => (a.x - b.x) * direction)[0];
    if (next) [this.#cursor, this.readout.textContent] = [next.x, `peak ${next.title}`];
    const shift = !next
      ? (direction * (high - low)) / 4
      : next.x < low || next.x > high
        ? next.x - (low + high) / 2
        : 0;
    this.#show([low + shift, high + shift]);
  }
}

customElements.define("spectrum-plot", SpectrumPlot);
