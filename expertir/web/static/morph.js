// Brings the page up to date in place, so that focus, scrolling, zoom and half-typed text survive.

export function morph(root, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const hadFocus = root.contains(document.activeElement);
  updateChildren(root, template.content);
  if (hadFocus && !root.contains(document.activeElement)) {
    (root.querySelector("[data-focus]") ?? root.querySelector("main")).focus({ preventScroll: true });
  }
}

function updateChildren(parent, model) {
  const wanted = [...model.childNodes];
  const ids = new Set(wanted.map((node) => node.id).filter(Boolean));
  for (const child of [...parent.children]) if (child.id && !ids.has(child.id)) child.remove();
  let place = parent.firstChild;
  for (const node of wanted) {
    const known = node.id ? [...parent.children].find((child) => child.id === node.id) : place;
    if (known?.nodeName === node.nodeName && known.id === node.id) {
      while (place !== known) place = removed(place);
      update(known, node);
      place = known.nextSibling;
    } else {
      parent.insertBefore(node, place);
      if (place && !place.id && !node.id) place = removed(place);
    }
  }
  while (place) place = removed(place);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function update(node, model) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== model.nodeValue) node.nodeValue = model.nodeValue;
    return;
  }
  for (const name of new Set([...node.getAttributeNames(), ...model.getAttributeNames()])) {
    const value = model.getAttribute(name);
    if (name === "open" || node.getAttribute(name) === value) continue;
    if (value === null) node.removeAttribute(name);
    else node.setAttribute(name, value);
    // A field follows the server when the server's value changes; a slider that is being moved does not.
    const held = node.type === "range" && node === document.activeElement;
    if (name === "value" && node.matches("input") && !held) node.value = value ?? "";
    if (name === "checked" || name === "selected") node[name] = value !== null;
  }
  if (!node.matches("spectrum-plot, rule-editor, textarea")) updateChildren(node, model);
}
