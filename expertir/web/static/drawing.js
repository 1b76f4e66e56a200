// Draws a plot as SVG. Sizes follow the font size, so that a projector gets the same picture, larger.
import { markNear, marked } from "./labels.js";
import { shape } from "./svg.js";

const SIGNS = { found: "✓", missing: "✗", unknown: "?", asked: "?", compared: "" };
const SHADE_NAMES = { found: "band found", missing: "band missing", unknown: "cannot tell", asked: "asked about" };
const MID_INFRARED = [400, 4000];
const STYLES = 5;
const MOST_LANES = 3;

/** The part of the mid-infrared that was measured. */
export function extentOf({ x, y, sticks }) {
  const seen = x.filter((position, i) => y[i] !== null && position >= MID_INFRARED[0] && position <= MID_INFRARED[1]);
  return sticks || seen.length < 2 ? MID_INFRARED : [seen[0], seen.at(-1)];
}

function ticks(low, high, most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => (high - low) / size <= most);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(6)));
}

function heightAt({ x, y }, position) {
  const next = x.findIndex((value) => value >= position - 0.05);
  if (next < 0) return 0;
  return (next > 0 && position - x[next - 1] < x[next] - position ? y[next - 1] : y[next]) ?? 0;
}

/** The scales, fitted to what is in view. Room is left on the peaks' side for their labels. */
function frameOf(plot, view, stage, lanes) {
  const em = parseFloat(getComputedStyle(stage).fontSize);
  const [width, height, [low, high]] = [stage.clientWidth, stage.clientHeight, view.range];
  const [left, right, top, bottom] = [3.8 * em, width - 1.2 * em, (0.3 + 1.1 * lanes) * em, height - 2.7 * em];
  const value = (absorbance) => (view.transmittance ? 100 * 10 ** -absorbance : absorbance);
  const inView = plot.curves.flatMap(({ x, y }) =>
    y.filter((level, i) => level !== null && x[i] >= low && x[i] <= high),
  );
  const least = Math.min(0, ...inView);
  const [base, tip] = [value(least), value(Math.max(least + 0.002, ...inView))];
  const room = Math.min((plot.marks.length ? 2.9 : 0.6) * em, (bottom - top) / 3);
  const [from, to] = view.transmittance ? [top + em / 2, bottom - room] : [bottom - em / 3, top + room];
  const level = (shown) => from + ((shown - base) / (tip - base)) * (to - from);
  return {
    ...{ em, width, height, left, right, top, bottom, low, high, level },
    levels: [Math.min(base, tip), Math.max(base, tip) * 1.001],
    up: view.transmittance ? 1 : -1,
    x: (wavenumber) => left + ((high - wavenumber) / (high - low)) * (right - left),
    y: (absorbance) => level(value(absorbance)),
  };
}

function axes(frame, title) {
  const { em, left, right, top, bottom } = frame;
  const group = shape("g", { class: "axes" }, shape("path", { d: `M${left} ${top}V${bottom}H${right}` }));
  for (const tick of ticks(frame.low, frame.high, Math.max((right - left) / (4.5 * em), 2))) {
    const x = frame.x(tick);
    group.append(shape("path", { d: `M${x} ${bottom}v${em / 3}` }), shape("text", { x, y: bottom + 1.25 * em }, tick));
  }
  for (const tick of ticks(...frame.levels, Math.max((bottom - top) / (3 * em), 2))) {
    const y = frame.level(tick);
    const text = shape("text", { class: "level", x: left - em / 2, y: y + em / 3 }, tick);
    group.append(shape("path", { class: "rule", d: `M${left} ${y}H${right}` }), text);
  }
  group.append(
    shape("text", { x: (left + right) / 2, y: frame.height - em / 4 }, "wavenumber / cm⁻¹"),
    shape("text", { transform: `translate(${0.9 * em} ${(top + bottom) / 2}) rotate(-90)` }, title),
  );
  return group;
}

function pathOf(curve, frame) {
  const zero = frame.y(0).toFixed(1);
  const stretches = [[]];
  curve.x.forEach((x, index) => {
    const outside = curve.x[index + 1] < frame.low || curve.x[index - 1] > frame.high;
    if (curve.y[index] === null) stretches.push([]);
    else if (!outside) stretches.at(-1).push([frame.x(x).toFixed(1), frame.y(curve.y[index]).toFixed(1)]);
  });
  if (curve.sticks)
    return stretches
      .flat()
      .map(([x, y]) => `M${x} ${zero}V${y}`)
      .join("");
  const closed = (points) => (curve.filled ? [[points[0][0], zero], ...points, [points.at(-1)[0], zero]] : points);
  return stretches
    .filter((points) => points.length)
    .map((points) => `M${closed(points).join("L")}`)
    .join("");
}

/** Windows that overlap go in different lanes above the plot; one that finds no free lane is only shaded. */
function inLanes(shades, margin) {
  const lanes = Array.from({ length: MOST_LANES }, () => []);
  const distinct = new Map(shades.map((shade) => [`${shade.low} ${shade.high} ${shade.kind}`, shade]));
  return [...distinct.values()].map((shade) => {
    const lane = lanes.findIndex((taken) =>
      taken.every((one) => one.high + margin < shade.low || shade.high + margin < one.low),
    );
    lanes[lane]?.push(shade);
    return { ...shade, lane };
  });
}

function shaded(shade, frame) {
  const { em } = frame;
  const [x, end] = [frame.x(Math.min(shade.high, frame.high)), frame.x(Math.max(shade.low, frame.low))];
  const [width, y, middle] = [Math.max(end - x, 2), 1.1 * em * Math.max(shade.lane, 0) + 1, (x + end) / 2];
  const title = shape("title", {}, `${shade.low}-${shade.high} ${shade.name}`);
  const group = shape(
    "g",
    { class: `shade ${shade.kind}` },
    title,
    shape("rect", { x, y, width, height: frame.bottom - y }),
  );
  if (shade.lane >= 0) {
    const wide = Math.max(width, em);
    group.append(
      shape("rect", { class: "flag", x: middle - wide / 2, y, width: wide, height: em, rx: em / 5 }),
      shape("text", { x: middle, y: y + 0.78 * em }, SIGNS[shade.kind]),
    );
  }
  return group;
}

function beam(position, { x, em, top, bottom }) {
  const place = { x: x(position) - em / 3, y: top, width: (2 * em) / 3, height: Math.max(bottom - top, 0) };
  return shape("rect", { class: "lit", "data-at": position, ...place });
}

function legendKey(...content) {
  return shape("svg", { viewBox: "0 0 28 14", "aria-hidden": true }, ...content);
}

function legend(curves, styles, shades) {
  const kinds = Object.keys(SHADE_NAMES).filter((kind) => shades.some((shade) => shade.kind === kind));
  const flag = (kind) =>
    shape(
      "g",
      { class: `shade ${kind}` },
      shape("rect", { class: "flag", x: 4, y: 0.5, width: 20, height: 13, rx: 3 }),
      shape("text", { x: 14, y: 11 }, SIGNS[kind]),
    );
  return [
    ...curves.map((curve, index) => [legendKey(shape("path", { class: styles[index], d: "M0 7H28" })), curve.name]),
    ...kinds.map((kind) => [legendKey(flag(kind)), SHADE_NAMES[kind]]),
  ];
}

function definitions({ left, right, bottom }) {
  const tile = { id: "stripes", width: 7, height: 7, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  const inside = shape("rect", { x: left, width: Math.max(right - left, 0), height: Math.max(bottom, 0) });
  return shape(
    "defs",
    {},
    shape("pattern", tile, shape("path", { d: "M1 0V7" })),
    shape("clipPath", { id: "inside" }, inside),
  );
}

export function draw(plot, view, stage) {
  const [low, high] = view.range;
  const margin = ((high - low) * 10) / stage.clientWidth;
  const inView = (shades) =>
    inLanes(
      shades.filter((shade) => shade.high > low && shade.low < high),
      margin,
    );
  const usual = plot.shades.filter((shade) => shade.always);
  const lanes = Math.max(plot.shades.length && 1, ...inView(usual).map((shade) => shade.lane + 1));
  const frame = frameOf(plot, view, stage, lanes);
  const [main] = plot.curves;
  const quantity = view.transmittance ? "transmittance / %" : main.sticks ? "intensity" : "absorbance";
  let others = 0;
  const styles = plot.curves.map(
    (curve) => `curve ${curve.style || `other${others++ % STYLES}`}${curve.filled ? " filled" : ""}`,
  );
  const paths = plot.curves.map((curve, index) => shape("path", { class: styles[index], d: pathOf(curve, frame) }));
  const marks = plot.marks
    .filter((mark) => mark.x >= low && mark.x <= high)
    .map((mark) => ({ ...mark, px: frame.x(mark.x), py: frame.y(heightAt(main, mark.x)) }))
    .map((mark) => ({ ...mark, chosen: mark.chosen || view.lit.some((x) => Math.abs(x - mark.x) < 0.5) }));
  const svg = shape(
    "svg",
    { width: frame.width, height: frame.height, "aria-hidden": true },
    definitions(frame),
    ...inView(view.pointed.length ? view.pointed : usual).map((shade) => shaded(shade, frame)),
    axes(frame, main.relative ? `relative ${quantity}` : quantity),
    shape(
      "g",
      { "clip-path": "url(#inside)" },
      ...paths.toSorted((a, b) => b.matches(".filled") - a.matches(".filled")),
    ),
    ...view.lit.filter((x) => x >= low && x <= high).map((x) => beam(x, frame)),
    marked(marks, frame, view.cursor),
  );
  return {
    svg,
    legend: legend(plot.curves, styles, usual),
    wavenumberAt: (x) => high - ((x - frame.left) / (frame.right - frame.left)) * (high - low),
    markNear: (x, y) => markNear(marks, x, y),
  };
}
