// The spectrum: zoom by dragging, pinching or buttons, and a tag under each band to assign.

const MARGIN = { left: 42, right: 10, top: 10, bottom: 42 };
const NARROWEST_CM = 60;
const DRAG_FROM_PX = 8;
const NEAR_PX = 16;
const TAG_PX = 60;

class SpectrumView {
  /** `grid` gives the first wavenumber and the step of every curve; `onBand` hears the position of a clicked band. */
  constructor(grid, absorbance, onBand) {
    Object.assign(this, { grid, absorbance, onBand, plot: byId("plot"), lit: [], pointers: new Map() });
    this.readout = element("output");
    this.unit = button("", () => {
      this.absorbance = !this.absorbance;
      this.draw();
    });
    byId("tools").append(
      button("+", () => this.zoom(0.5), { "aria-label": "Zoom in" }),
      button("−", () => this.zoom(2), { "aria-label": "Zoom out" }),
      button("←", () => this.pan(0.3), { "aria-label": "Higher wavenumbers" }),
      button("→", () => this.pan(-0.3), { "aria-label": "Lower wavenumbers" }),
      button("All", () => this.setRange(...this.extent), { "aria-label": "All wavenumbers" }),
      this.unit,
      this.readout,
    );
    this.listen();
    new ResizeObserver(() => this.draw()).observe(this.plot);
  }

  /** `labels` maps the position of each band to what the student has assigned to it. */
  show(exercise, labels) {
    if (exercise !== this.exercise) {
      const seen = exercise.curve.flatMap((y, at) => (y === null ? [] : [this.grid.first + at * this.grid.step]));
      this.extent = this.range = seen.length > 1 ? [seen[0], seen[seen.length - 1]] : [400, 4000];
      this.top = Math.max(100, ...exercise.curve) / 1000;
      this.lit = [];
      this.readout.textContent = matchMedia("(pointer: coarse)").matches ? "Pinch to zoom" : "Drag across to zoom";
    }
    Object.assign(this, { exercise, labels });
    this.draw();
  }

  /** Shades these wavenumbers. */
  light(positions) {
    this.lit = positions;
    this.draw();
  }

  setRange(low, high) {
    const [least, most] = this.extent;
    const width = Math.min(Math.max(high - low, NARROWEST_CM), most - least);
    const start = Math.min(Math.max((low + high - width) / 2, least), most - width);
    this.range = [start, start + width];
    this.draw();
  }

  zoom(factor, around = (this.range[0] + this.range[1]) / 2) {
    this.setRange(...this.range.map((end) => around + (end - around) * factor));
  }

  pan(share) {
    const shift = share * (this.range[1] - this.range[0]);
    this.setRange(...this.range.map((end) => end + shift));
  }

  get width() {
    return this.plot.clientWidth - MARGIN.left - MARGIN.right;
  }

  pixelOf(wavenumber) {
    return MARGIN.left + ((this.range[1] - wavenumber) / (this.range[1] - this.range[0])) * this.width;
  }

  wavenumberAt(pixel) {
    return this.range[1] - ((pixel - MARGIN.left) / this.width) * (this.range[1] - this.range[0]);
  }

  get visibleBands() {
    return this.exercise.bands.filter((at) => at >= this.range[0] && at <= this.range[1]);
  }

  draw() {
    if (!this.exercise || !this.plot.clientWidth) return;
    const { clientWidth: width, clientHeight: height } = this.plot;
    const { grid, range, absorbance } = this;
    const [bottom, right] = [height - MARGIN.bottom, width - MARGIN.right];
    const full = absorbance ? this.top * 1.03 : 100;
    const level = (value) => bottom - (value / full) * (bottom - MARGIN.top);
    const levelOf = (y) => level(absorbance ? y / 1000 : 100 * 10 ** (-y / 1000));
    const parts = [];
    const text = (x, y, words, more = {}) => parts.push(shape("text", { x, y, "text-anchor": "middle", ...more }, words));

    const step = [10, 20, 50, 100, 200, 500, 1000].find((cm) => (cm / (range[1] - range[0])) * this.width >= 40) ?? 2000;
    for (let at = Math.ceil(range[0] / step) * step; at <= range[1]; at += step) {
      parts.push(shape("path", { class: "grid", d: `M${this.pixelOf(at)} ${MARGIN.top}V${bottom}` }));
      text(Math.min(this.pixelOf(at), width - 16), bottom + 15, at);
    }
    for (let value = 0; value <= full; value += absorbance ? (full > 1.3 ? 0.5 : 0.2) : 20) {
      parts.push(shape("path", { class: "grid", d: `M${MARGIN.left} ${level(value)}H${right}` }));
      text(MARGIN.left - 4, level(value) + 4, value.toFixed(absorbance ? 1 : 0), { "text-anchor": "end" });
    }
    text(-bottom / 2, 11, absorbance ? "absorbance" : "transmittance / %", { transform: "rotate(-90)" });
    text(MARGIN.left - 4, bottom + 29, "cm⁻¹", { "text-anchor": "end" });

    const shade = (x, across) => parts.push(shape("rect", { class: "lit", x, width: across, y: MARGIN.top, height: bottom - MARGIN.top }));
    for (const at of this.lit) if (at >= range[0] && at <= range[1]) shade(this.pixelOf(at) - 6, 12);
    if (this.selection) shade(Math.min(...this.selection), Math.abs(this.selection[0] - this.selection[1]));

    let [path, joined] = ["", false];
    this.exercise.curve.forEach((y, index) => {
      const at = grid.first + index * grid.step;
      const inside = y !== null && at >= range[0] && at <= range[1];
      if (inside) path += `${joined ? "L" : "M"}${this.pixelOf(at).toFixed(1)} ${levelOf(y).toFixed(1)}`;
      joined = inside;
    });
    parts.push(shape("path", { class: "curve", d: path }));

    const bands = this.visibleBands;
    const spots = spread(bands.map((at) => this.pixelOf(at)), width);
    const tags = bands.map((at, place) => {
      const [x, y] = [this.pixelOf(at), levelOf(this.exercise.curve[Math.round((at - grid.first) / grid.step)] ?? 0)];
      const leader = `M${x} ${y}V${bottom}M${x} ${bottom + 19}L${spots[place]} ${height}`;
      parts.push(shape("path", { class: "leader", d: leader }), shape("circle", { class: "dot", cx: x, cy: y, r: 4 }));
      const label = this.labels[at];
      const tag = button([`${at}`, element("small", {}, label ?? "?")], () => this.onBand(at), {
        className: label ? "done" : "",
        tabIndex: -1, // the list beside the plot serves the keyboard
      });
      tag.style.left = `${spots[place] - TAG_PX / 2}px`;
      return tag;
    });
    // The svg element itself stays: a touch that began on a removed element would be cut off.
    if (!this.plot.firstChild) this.plot.append(shape("svg", { width: "100%", height: "100%" }));
    this.plot.firstChild.replaceChildren(shape("g", { "pointer-events": "none" }, ...parts));
    byId("tags").replaceChildren(...tags);
    this.unit.textContent = absorbance ? "Transmittance" : "Absorbance";
  }

  /** A mouse drags out a range. One finger pans, and two pinch. A click near a marked band chooses it. */
  listen() {
    const { plot, pointers } = this;
    const pixel = (event) => event.clientX - plot.getBoundingClientRect().left;
    let [from, moved] = [0, false];
    plot.onpointerdown = (event) => {
      if (event.button) return;
      pointers.set(event.pointerId, pixel(event));
      [from, moved] = [pixel(event), pointers.size > 1];
      plot.setPointerCapture(event.pointerId);
    };
    plot.onpointermove = (event) => {
      const [before, now] = [pointers.get(event.pointerId), pixel(event)];
      this.readout.textContent = `${this.wavenumberAt(now).toFixed(0)} cm⁻¹`;
      if (before === undefined || !(moved ||= Math.abs(now - from) >= DRAG_FROM_PX)) return;
      pointers.set(event.pointerId, now);
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      if (other !== undefined) {
        const gap = (x) => Math.max(Math.abs(x - other), 2 * NEAR_PX);
        this.zoom(gap(before) / gap(now), this.wavenumberAt(other));
      } else if (event.pointerType === "touch") {
        this.pan((now - before) / this.width);
      } else {
        this.selection = [from, now];
        this.draw();
      }
    };
    plot.onpointerup = plot.onpointercancel = (event) => {
      pointers.delete(event.pointerId);
      if (!this.selection) return;
      const ends = this.selection.map((x) => this.wavenumberAt(x));
      this.selection = null;
      this.setRange(Math.min(...ends), Math.max(...ends));
    };
    plot.onclick = (event) => {
      if (moved) return;
      const distance = (at) => Math.abs(this.pixelOf(at) - pixel(event));
      const [nearest] = this.visibleBands.filter((at) => distance(at) <= NEAR_PX).sort((a, b) => distance(a) - distance(b));
      this.readout.textContent = `${(nearest ?? this.wavenumberAt(pixel(event))).toFixed(0)} cm⁻¹`;
      if (nearest) this.onBand(nearest);
    };
    plot.onwheel = (event) => {
      if (!event.ctrlKey) return; // a touchpad's pinch comes as Ctrl and the wheel; the plain wheel scrolls the page
      event.preventDefault();
      this.zoom(Math.exp(event.deltaY / 200), this.wavenumberAt(pixel(event)));
    };
  }
}

/** Returns places near the rising `pixels` that are a tag apart and within `width`. */
function spread(pixels, width) {
  const spots = [...pixels];
  for (let at = 0; at < spots.length; at++) spots[at] = Math.max(spots[at], at ? spots[at - 1] + TAG_PX : TAG_PX / 2);
  for (let at = spots.length - 1; at >= 0; at--) spots[at] = Math.min(spots[at], (spots[at + 1] ?? width + TAG_PX / 2) - TAG_PX);
  return spots;
}
