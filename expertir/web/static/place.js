// Keeps the user's place: Back and Forward move between views, and a reload returns to where each list was scrolled.

const SCROLLED = ".scroll[id], rule-editor, main[id]";
const nameOf = (element) => element.id || `editor ${element.closest("form").id}`;

/** Adds the place to the browser's history, or with `replacing` puts it in place of the current one. */
export function remember(place, replacing) {
  const address = `#${new URLSearchParams(place)}`;
  if (address !== location.hash) history[replacing ? "replaceState" : "pushState"](null, "", address);
}

export function placeInAddress() {
  return new URLSearchParams(location.hash.slice(1));
}

export function restoreScrolling() {
  const { page = 0, parts = {} } = JSON.parse(sessionStorage.getItem("scrolled") ?? "{}");
  for (const element of document.querySelectorAll(SCROLLED)) element.scrollTop = parts[nameOf(element)] ?? element.scrollTop;
  window.scrollTo(0, page);
}

window.addEventListener("pagehide", () => {
  const parts = [...document.querySelectorAll(SCROLLED)].map((element) => [nameOf(element), element.scrollTop]);
  sessionStorage.setItem("scrolled", JSON.stringify({ page: window.scrollY, parts: Object.fromEntries(parts) }));
});
