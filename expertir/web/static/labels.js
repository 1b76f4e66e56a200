// Each peak gets a dot. Numbers and names go to the most telling first, wherever they cover nothing else.
import { shape } from "./svg.js";

const NUMBERED_FROM = 0.04; // of the strongest peak in view
const HIGHEST_STEP = 7; // lines that a label may be moved away from its peak
const LONGEST_NAME = 30;
const NEAR_PX = 12;

const box = (left, right, one, other) => ({ left, right, top: Math.min(one, other), bottom: Math.max(one, other) });
const apart = (a, b) => a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top;

/** Where a label could go, the best first: with its name before without, near before far, centred before aside. */
function* places(mark, kind, { em, up }) {
  const number = mark.x.toFixed(0);
  const name = mark.label?.length > LONGEST_NAME ? `${mark.label.slice(0, LONGEST_NAME - 1)}…` : mark.label;
  for (const lines of name === "?" ? [[`${number} ?`]] : name ? [[number, name], [number]] : [[number]]) {
    const width = em * Math.max(0.56 * lines[0].length, 0.47 * (lines[1]?.length ?? 0));
    for (let step = 0; step <= (kind === "plain" ? 0 : HIGHEST_STEP); step++) {
      for (const side of [0, -1, 1]) {
        const [x, near] = [mark.px - side * 0.3 * em, mark.py + up * (0.4 + step) * em];
        const left = x - (width * (1 - side)) / 2;
        const leader = box(mark.px, mark.px, mark.py, near);
        yield { lines, step, side, x, leader, ...box(left, left + width, near, near + up * lines.length * em) };
      }
    }
  }
}

export function marked(marks, frame, cursor) {
  const { em, up } = frame;
  const kindOf = (mark) => (mark.chosen || mark.x === cursor ? "chosen" : mark.label !== null ? "key" : "plain");
  const rank = (mark) => ({ chosen: 100, key: 20, plain: 0 })[kindOf(mark)] + mark.weight;
  const strongest = Math.max(...marks.map((mark) => mark.weight));
  const stems = marks.map(({ px, py }) => box(px - 1, px + 1, py, py - up * frame.height));
  const labels = [];
  const inside = (place) =>
    place.left > frame.left &&
    place.right < frame.width &&
    place.top > frame.top - 2 &&
    place.bottom < frame.bottom + 2;
  const free = (place) =>
    inside(place) &&
    stems.every((stem) => apart(place, stem)) &&
    labels.every((other) => apart(place, other) && apart(place.leader, other) && apart(place, other.leader));
  const group = shape("g");
  for (const mark of marks.toSorted((a, b) => rank(b) - rank(a))) {
    const kind = kindOf(mark);
    const dot = shape("circle", { cx: mark.px, cy: mark.py, r: em / (kind === "plain" ? 8 : 4) });
    const one = shape("g", { class: `peak ${kind}` }, dot);
    group.prepend(one);
    if (kind === "plain" && mark.weight < NUMBERED_FROM * strongest) continue;
    const options = [...places(mark, kind, frame)];
    const place = options.find(free) ?? (kind === "chosen" || mark.label === "?" ? options[0] : null);
    if (!place) continue;
    labels.push((mark.place = place));
    if (place.step) one.append(shape("path", { d: `M${mark.px} ${place.leader.top}V${place.leader.bottom}` }));
    for (const [row, line] of place.lines.entries()) {
      one.append(shape("text", { x: place.x, y: place.top + (row + 0.8) * em, class: `side${place.side}` }, line));
    }
  }
  return group;
}

/** The peak whose dot or label is at that point, if any. */
export function markNear(marks, x, y) {
  const onLabel = ({ place }) => place && !apart(place, box(x, x, y, y));
  const distance = (mark) =>
    Math.min(onLabel(mark) ? NEAR_PX / 3 : Infinity, Math.hypot(mark.px - x, (mark.py - y) / 3));
  return marks.filter((mark) => distance(mark) < NEAR_PX).sort((a, b) => distance(a) - distance(b))[0];
}
